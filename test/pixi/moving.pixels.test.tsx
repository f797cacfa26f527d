import fc from 'fast-check';
import { signal, type Style } from 'hudframe';
import { expect, test } from 'vitest';
import { mount, preload, svgOf, textureOf, urlOf } from '../game.js';
import { BLACK, BLUE, GREEN, RED } from '../shot.js';

const quiet = { onWarning() {} };
const DOT = svgOf('width="8" height="8"', '<circle cx="4" cy="4" r="4" fill="#fc0"/>');

test('a panel that moves repacks nothing in it', async () => {
  await preload(DOT);
  const offset = signal<[number, number]>([0, 0]);
  const { frame, root } = await mount(
    <box style={{ size: [60, 40], renderOffset: offset, backgroundColor: 'red', shadow: { blur: 4 } }}>
      <text style={{ size: [60, 20], textStroke: { color: 'blue' } }}>HP 100</text>
      <image src={DOT} style={{ position: [0, 20], size: [16, 16] }} />
    </box>,
  );
  const before = frame().crop(0, 0, 60, 40);
  offset.value = [100.3, 29.8];
  expect(frame().crop(100, 30, 60, 40).differences(before)).toBe(0);
  expect(root.stats.repacks).toBe(0);
});

test('a panel that is hidden and shown again repacks only what changed meanwhile', async () => {
  const [visible, color] = [signal(true), signal('red')];
  const { frame, root } = await mount(
    <box style={{ visible }}>
      <box style={{ size: [10, 10], backgroundColor: color }} />
      <box style={{ position: [10, 0], size: [10, 10], backgroundColor: 'blue' }} />
    </box>,
  );
  expect(frame().at(5, 5)).toEqual(RED);
  visible.value = false;
  color.value = 'lime';
  expect(frame().at(15, 5)).toEqual(BLACK);
  expect(root.stats).toMatchObject({ repacks: 0, quads: 0 });
  visible.value = true;
  const shot = frame();
  expect([shot.at(5, 5), shot.at(15, 5)]).toEqual([GREEN, BLUE]);
  expect(root.stats.repacks).toBe(1);
});

test('what moves out of view is no longer drawn, and comes back whole', async () => {
  const offset = signal<[number, number]>([0, 0]);
  const { frame, root } = await mount(<box style={{ size: [10, 10], renderOffset: offset, backgroundColor: 'red' }} />);
  frame();
  offset.value = [-10, 0];
  frame();
  expect(root.stats.quads).toBe(0);
  offset.value = [-5, 0];
  expect(frame().bounds()).toEqual([0, 0, 5, 10]);
});

test.for([1, 1.5])(
  'after any moving and hiding at ratio %s, the picture is that of a fresh mount',
  async (resolution) => {
    const url = urlOf('teal');
    await preload(DOT, url);
    const texture = textureOf('red', 'blue');
    const length = fc.integer({ min: -300, max: 900 }).map((eighths) => eighths / 8);
    const move = fc.record({
      position: fc.tuple(length, length),
      scroll: fc.tuple(length, length),
      visible: fc.constantFrom(true, true, false),
      label: fc.constantFrom('12', '12', 'a b c d e f g h i j k l'),
      look: fc.constantFrom<Style>({}, {}, {}, { clip: true }, { uiScale: 2 }, { rotation: 30 }, { opacity: 0.5 }),
    });
    const show = ({
      position,
      scroll,
      visible,
      label,
      look,
    }: typeof move extends fc.Arbitrary<infer M> ? M : never) => (
      <box
        style={{ position: [10, 10], size: [180, 80], scroll: 'xy', canvasSize: [300, 200], scrollPosition: scroll }}
      >
        <box style={{ position, visible, size: [70, 50], cornerRadius: 8, stroke: { color: 'white' }, ...look }}>
          <box style={{ size: [20.5, 10.25], backgroundColor: 'red' }} />
          <box
            style={{ position: [24, 0], size: [20, 10], gradient: { stops: ['red', 'blue'] }, shadow: { blur: 3 } }}
          />
          <box style={{ position: [48, 0], size: [20, 10], backgroundColor: 'lime', radialFill: 0.6 }} />
          <text style={{ position: [0, 12], size: [70, 16], textShadow: { offset: [1, 1], color: 'blue' } }}>
            {label}
          </text>
          <image src={DOT} style={{ position: [0, 30], size: [16, 16] }} />
          <image src={url} style={{ position: [20, 30], size: [16, 16], cornerRadius: 6 }} />
          <image src={texture} style={{ position: [40, 30], size: [30, 16], slice: 3 }} />
        </box>
      </box>
    );
    const options = { resolution, root: quiet };
    const [moved, fresh] = [await mount(null, options), await mount(null, options)];
    const property = fc.property(move, (next) => {
      moved.render(show(next));
      fresh.render(null);
      fresh.render(show(next));
      // Text whose size has just changed several times is drawn coarsely until it rests.
      for (let i = 0; i < 5; i++) moved.root.update(0);
      expect(moved.frame().differences(fresh.frame(), 1)).toBe(0);
    });
    fc.assert(property, { seed: 1, numRuns: 50, endOnFailure: true });
  },
);
