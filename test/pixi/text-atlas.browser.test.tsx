import { signal, type Bindable, type Style } from 'hudframe';
import { beforeAll, expect, test } from 'vitest';
import { FAMILY, loadSampleFonts } from '../../stories/text/scripts.js';
import { mount } from '../game.js';
import { Shot } from '../shot.js';

const MEGABYTE = 1024 * 1024;
const SENTENCE = 'Critical hit for 1,470 damage';

beforeAll(loadSampleFonts);

const sentence = (style: Style) => <text style={[{ fontFamily: FAMILY, fontSize: 12 }, style]}>{SENTENCE}</text>;

test('text is drawn afresh when the ratio or uiScale changes', async () => {
  const fresh = (
    await mount(sentence({ uiScale: 1.5, size: [120, 40] }), { resolution: 2, root: { onWarning() {} } })
  ).frame();
  const uiScale = signal(1);
  const { app, frame } = await mount(sentence({ uiScale, size: [120, 40] }), { root: { onWarning() {} } });
  frame();
  app.renderer.resolution = 2;
  frame();
  uiScale.value = 1.5;
  expect(frame().differences(fresh)).toBe(0);
});

test.each<[string, (zoom: Bindable<number>, size: Bindable<number>) => React.JSX.Element]>([
  ['renderScale', (renderScale) => sentence({ renderScale })],
  ['fontSize', (_, fontSize) => sentence({ fontSize })],
  ["span's fontSize", (_, fontSize) => <text>A {sentence({ fontSize })}</text>],
])('a tweened %s fills little of the atlas, and ends sharp', async (_, hud) => {
  const [zoom, size] = [signal(1), signal(12)];
  const { root, render, frame } = await mount(hud(zoom, size), { width: 600, root: { onWarning() {} } });
  for (let step = 0; step <= 480; step++) {
    zoom.value = 1 + step / 240;
    size.value = 12 * zoom.value;
    root.update(1 / 60);
  }
  expect(root.stats.atlasBytes).toBeLessThanOrEqual(4 * MEGABYTE);
  const moving = frame();
  for (let step = 0; step < 5; step++) root.update(1 / 60);
  const rested = frame();
  render(<box>{hud(3, 36)}</box>);
  expect(rested.differences(frame())).toBe(0);
  expect(moving.bounds(128)).toEqual(
    rested.bounds(128)!.map((value) => expect.toSatisfy((got) => Math.abs(got - value) <= 2)),
  );
});

test('a chat of 20,000 different Chinese characters stays within the budget, with no wrong glyph', async () => {
  const [columns, rows, size] = [40, 10, 16];
  const fontFamily = '"Noto Sans SC Variable"';
  const lines = Array.from({ length: 20_000 / columns }, (_, line) =>
    String.fromCodePoint(...Array.from({ length: columns }, (_, i) => 0x4e00 + line * columns + i)),
  );
  await document.fonts.load(`${size}px ${fontFamily}`, lines.join(''));
  const [width, height] = [columns * size, rows * 24];
  const { root, render, frame } = await mount(null, { width, height, root: { atlasBudget: MEGABYTE, onWarning() {} } });
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  })!;
  Object.assign(context, { font: `${size}px ${fontFamily}`, fillStyle: 'white' });
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('x');

  // The first line stays through every eviction, and each of the others through a few frames.
  for (let first = 1; first < lines.length; first += rows - 2) {
    const shown = [lines[0], ...lines.slice(first, first + rows - 1)];
    render(
      <box style={{ layout: { type: 'list' }, fontFamily, fontSize: size, lineHeight: 1.5 }}>
        {shown.map((line) => (
          <text key={line} style={{ textAlign: 'left' }}>
            {line}
          </text>
        ))}
      </box>,
    );
    context.clearRect(0, 0, width, height);
    shown.forEach((line, row) =>
      context.fillText(line, 0, row * 24 + ascent + Math.floor((24 - ascent - descent) / 2)),
    );
    const expected = new Shot(context.getImageData(0, 0, width, height));
    const { data } = expected.image;
    for (let i = 0; i < data.length; i++) data[i] = data[i | 3];
    expect(frame().differences(expected, 70), `from line ${first}`).toBe(0);
    expect(root.stats.atlasBytes).toBeLessThanOrEqual(MEGABYTE);
  }
});

test('what is on screen is drawn even when it needs more than the budget', async () => {
  const letters = [...'ABCDEFGHIJKLMNOP'].map((letter, i) => (
    <text key={letter} style={{ fontFamily: FAMILY, fontSize: 400, opacity: 0.2, position: [i, 0] }}>
      {letter}
    </text>
  ));
  const [tight, roomy] = [
    await mount(letters, { root: { atlasBudget: MEGABYTE, onWarning() {} } }),
    await mount(letters, { root: { onWarning() {} } }),
  ];
  expect(tight.frame().differences(roomy.frame())).toBe(0);
  expect(tight.root.stats.atlasBytes).toBeGreaterThan(MEGABYTE);
});
