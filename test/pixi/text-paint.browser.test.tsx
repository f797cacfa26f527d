import { signal, type Style, type TextProps } from 'hudframe';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { FAMILY, loadSampleFonts } from '../../stories/text/scripts.js';
import { countDrawCalls, mount } from '../game.js';
import { BLACK, BLUE, GREEN, near, RED, WHITE, type Pixel, type Shot } from '../shot.js';

beforeAll(loadSampleFonts);

/** Mounts once, and returns a function that draws a text 40 pixels high at (20, 20). */
async function painter() {
  const { render, frame, app } = await mount(null, { root: { onWarning: () => {} } });
  const base: Style = { padding: 20, fontFamily: FAMILY, fontSize: 40, textAlign: 'left', textAlignY: 'top' };
  let key = 0;
  const draw = (children: TextProps['children'], style: Style = {}, props: TextProps = {}) => {
    render(
      <text key={key++} style={[base, style]} {...props}>
        {children}
      </text>,
    );
    return frame();
  };
  return { draw, app };
}

/** The smallest `[left, top, right, bottom]` around the pixels that pass. */
function boxOf(shot: Shot, passes: (pixel: Pixel) => boolean) {
  const { width, height } = shot.image;
  const found = Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)]).filter(([x, y]) =>
    passes(shot.at(x, y)),
  );
  const [xs, ys] = [found.map(([x]) => x), found.map(([, y]) => y)];
  return found.length === 0 ? null : [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

const boxOfColor = (shot: Shot, color: Pixel) =>
  boxOf(shot, (pixel) => pixel.every((value, i) => Math.abs(value - color[i]) < 100));
const within = (box: number[], tolerance = 1) => near(box as Pixel, tolerance);

/** Whether the ink leaves no column empty from its left to its right. */
function isUnbroken(shot: Shot) {
  const [left, top, width, height] = shot.bounds()!;
  const hasInk = (x: number) =>
    Array.from({ length: height }, (_, y) => shot.at(x, top + y)[0]).some((red) => red > 100);
  return Array.from({ length: width - 2 }, (_, x) => hasInk(left + 1 + x)).every(Boolean);
}

test('scripts keep their order, their joins and their colours', async () => {
  const { draw } = await painter();
  const mixed = draw(
    '<font color="red">אב</font> <font color="lime">1</font><font color="blue">2</font>',
    {},
    { richText: true },
  );
  const lefts = [GREEN, BLUE, RED].map((color) => boxOfColor(mixed, color)![0]);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));

  const word = draw('سبيكة');
  expect(isUnbroken(word)).toBe(true);
  const inSpans = draw(
    <>
      سب<text>يك</text>ة
    </>,
  );
  expect(isUnbroken(inSpans)).toBe(true);
  expect(inSpans.bounds()).toEqual(within(word.bounds()!));

  const emoji = draw('🍀');
  expect(boxOf(emoji, ([red, green, blue]) => green > red + 40 && green > blue + 40)).not.toBeNull();
  expect(draw('🍀', { textColor: 'red' }).differences(emoji)).toBe(0);

  for (const broken of ['\ud83d', `a${'\u0301'.repeat(5000)}`]) expect(draw(broken).bounds()).not.toBeNull();
});

test('text takes its colour in a browser that reads its canvas back a little off, as Firefox does', async () => {
  const { getImageData } = CanvasRenderingContext2D.prototype;
  const spy = vi.spyOn(CanvasRenderingContext2D.prototype, 'getImageData');
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementation(function (this: CanvasRenderingContext2D, ...args) {
    const image = getImageData.apply(this, args);
    for (let i = 0; i < image.data.length; i += 4) if (image.data[i + 3] < 255) image.data[i] ^= 1;
    return image;
  });
  const { draw } = await painter();
  expect(boxOfColor(draw('So', { textColor: '#0f0' }), GREEN)).not.toBeNull();
  expect(boxOfColor(draw('So', { textColor: '#00f' }), BLUE)).not.toBeNull();
});

test('a stroke grows outwards, and a shadow lies behind it, in the same draw call', async () => {
  const { draw, app } = await painter();
  const [left, top, right, bottom] = boxOfColor(draw('H1'), WHITE)!;
  const textStroke = { color: 'red', thickness: 4 };
  const stroked = draw('H1', { textStroke });
  expect(boxOfColor(stroked, WHITE)).toEqual(within([left, top, right, bottom]));
  expect(boxOfColor(stroked, RED)).toEqual(within([left - 4, top - 4, right + 4, bottom + 4]));
  expect(draw('<stroke color="red" thickness="4">H1</stroke>', {}, { richText: true }).differences(stroked)).toBe(0);
  expect(draw('H1', { textStroke, textColor: 'transparent' }).at(left + 1, top + 10)).toEqual(near(BLACK));

  const blurred = draw('H1', { textShadow: { color: 'blue', offset: [0, 0], blur: 10 } });
  const glow = [2, 6, 18].map((distance) => blurred.at(left - distance, top + 15)[2]);
  expect(glow[0]).toBeGreaterThan(glow[1]);
  expect(glow[1]).toBeGreaterThan(glow[2]);

  const shadowed = draw('H1', { textStroke, textShadow: { color: 'blue', offset: [70, 10] } });
  expect(boxOfColor(shadowed, BLUE)).toEqual(within([left + 66, top + 6, right + 74, bottom + 14]));
  expect(countDrawCalls(() => app.render())).toBe(1);
});

test('underlines, strike-throughs and highlights run along their span, spaces included', async () => {
  const { draw } = await painter();
  const rich = (source: string) => draw(source, {}, { richText: true });
  const [, top, , baseline] = boxOfColor(draw('H H'), WHITE)!;
  const underlined = rich('<u>H H</u>');
  expect(isUnbroken(underlined)).toBe(true);
  expect(boxOfColor(underlined, WHITE)![3]).toBeGreaterThan(baseline + 2);
  expect(draw('H H', { textDecoration: 'underline' }).differences(underlined)).toBe(0);

  const struck = rich('<s>H H</s>');
  expect(isUnbroken(struck)).toBe(true);
  expect(boxOfColor(struck, WHITE)).toMatchObject({ 1: top, 3: baseline });
  expect(draw('H H', { textDecoration: 'lineThrough' }).differences(struck)).toBe(0);

  const marked = rich('H<mark color="blue"> H</mark>H');
  expect(boxOfColor(marked, BLUE)).toEqual(within([50, 19, 91, 68]));
  expect(
    draw(
      <>
        H<text style={{ backgroundColor: 'blue' }}> H</text>H
      </>,
    ).differences(marked),
  ).toBe(0);
});

test('textOverflow "clip" stops at the box', async () => {
  const { draw } = await painter();
  const [left, , width] = draw('HHHHHH', { size: [85, 100], textOverflow: 'clip' }).bounds()!;
  expect(left + width).toBeLessThanOrEqual(85);
});

test('maxVisibleGraphemes skips tags, and each step adds ink and moves none', async () => {
  const count = signal(0);
  const { frame, render } = await mount(null);
  for (const [source, graphemes] of [
    ['Hold <u>on</u>🍀 Tower 12', 17],
    ['<u>שער</u> 18 ברזל', 11],
  ] as const) {
    count.value = -1;
    render(
      <text richText style={{ fontFamily: FAMILY, fontSize: 30, textWrap: true, maxVisibleGraphemes: count }}>
        {source}
      </text>,
    );
    const whole = frame();
    const missing = Array.from({ length: graphemes + 1 }, (_, shown) => {
      count.value = shown;
      const shot = frame();
      expect(shot.image.data.some((value, i) => value > whole.image.data[i] + 80)).toBe(false);
      return shot.differences(whole, 80);
    });
    expect(missing).toEqual(missing.toSorted((a, b) => b - a));
    expect(missing.indexOf(0)).toBe(graphemes);
  }
});
