import { UDim2, Vec2, Vec3, type Style } from 'hudframe';
import { expect, test } from 'vitest';
import { mount, pictureOf } from '../game.js';
import { BLACK, BLUE, GREEN, near, RED, WHITE } from '../shot.js';

const panel: Style = { position: [20, 20], size: [100, 60] };
const draw = (style: Style, resolution = 1) => pictureOf(<box style={[panel, style]} />, { resolution });

test('a box fills exactly its rectangle', async () => {
  const shot = await draw({ backgroundColor: 'red' });
  expect(shot.bounds(0)).toEqual([20, 20, 100, 60]);
  expect([shot.at(20, 20), shot.at(119, 79)]).toEqual([RED, RED]);
});

test('a box with no background draws nothing', async () => {
  expect((await draw({})).bounds(0)).toBeNull();
});

test('every form of colour, position and size draws the same', async () => {
  const { render, frame } = await mount(<box style={{ ...panel, backgroundColor: '#0080ff' }} />);
  const expected = frame();
  expect(expected.at(50, 50)).toEqual([0, 128, 255]);
  const styles: Style[] = [
    { ...panel, backgroundColor: 0x0080ff },
    { ...panel, backgroundColor: 'rgb(0 128 255)' },
    { ...panel, backgroundColor: 'hsl(210, 100%, 50%)' },
    { position: ['10%', '20%'], size: UDim2.fromScale(0.5, 0.6), backgroundColor: { r: 0, g: 128, b: 255 } },
    {
      position: { offset: Vec2.create({ x: 20, y: 20 }) },
      size: { offset: Vec2.create({ x: 100, y: 60 }) },
      backgroundColor: Vec3.create({ r: 0, g: 128, b: 255 }),
    },
  ];
  for (const style of styles) {
    render(<box style={style} />);
    expect(frame().differences(expected, 1)).toBe(0);
  }
});

test.each([1, 1.5, 2])('edges between pixels stay sharp at ratio %d', async (ratio) => {
  const shot = await draw({ position: [20.3, 20.4], backgroundColor: 'white' }, ratio);
  const [x, y] = [Math.round(20.3 * ratio), Math.round(20.4 * ratio)];
  expect([shot.at(x, y), shot.at(x - 1, y), shot.at(x, y - 1)]).toEqual([WHITE, BLACK, BLACK]);
});

test('a hairline is one pixel thick', async () => {
  expect((await draw({ size: [100, 0.2], backgroundColor: 'white' })).bounds()).toEqual([20, 20, 100, 1]);
});

test('corners are round and smooth, and the edges between them sharp', async () => {
  const shot = await draw({ backgroundColor: 'white', cornerRadius: 20 });
  expect([shot.at(24, 24), shot.at(27, 27), shot.at(60, 20), shot.at(60, 19)]).toEqual([BLACK, WHITE, WHITE, BLACK]);
  expect(shot.at(25, 26)).toEqual(near([180, 180, 180], 30));
});

test('a radius in percent is of the shorter side, and at most half of it', async () => {
  const pill = await draw({ backgroundColor: 'white', cornerRadius: 30 });
  expect((await draw({ backgroundColor: 'white', cornerRadius: '50%' })).differences(pill)).toBe(0);
  expect((await draw({ backgroundColor: 'white', cornerRadius: 999 })).differences(pill)).toBe(0);
});

test('a stroke lies outside the box, or inside on request', async () => {
  const outside = await draw({ backgroundColor: 'red', stroke: { color: 'lime', thickness: 4 } });
  expect(outside.bounds()).toEqual([16, 16, 108, 68]);
  expect([outside.at(19, 50), outside.at(20, 50)]).toEqual([GREEN, RED]);
  const inside = await draw({
    backgroundColor: 'red',
    stroke: { color: 'blue', thickness: 4, opacity: 0.5, position: 'inside' },
  });
  expect(inside.bounds()).toEqual([20, 20, 100, 60]);
  expect([inside.at(23, 50), inside.at(24, 50)]).toEqual([near([127, 0, 128]), RED]);
});

test('a gradient runs through its stops at its angle', async () => {
  const shot = await draw({ gradient: { angle: 90, stops: ['red', 'lime', 'blue'] } });
  expect([shot.at(20, 50), shot.at(45, 50), shot.at(70, 30), shot.at(119, 50)]).toEqual([
    near(RED),
    near([125, 130, 0]),
    near(GREEN),
    near(BLUE),
  ]);
});

test('opacity multiplies down the tree', async () => {
  const { frame } = await mount(
    <box style={{ opacity: 0.5 }}>
      <box style={{ opacity: 0.5, backgroundColor: 'white' }} />
    </box>,
  );
  expect(frame().at(50, 50)).toEqual(near([64, 64, 64], 1));
});

test('rotation turns a box and its children clockwise about its centre', async () => {
  const { frame } = await mount(
    <box style={{ position: [60, 40], size: [80, 20], rotation: 90, backgroundColor: 'red' }}>
      <box style={{ size: [20, 20], backgroundColor: 'lime' }} />
    </box>,
  );
  const shot = frame();
  expect(shot.bounds()).toEqual([90, 10, 20, 80]);
  expect([shot.at(100, 15), shot.at(100, 85)]).toEqual([GREEN, RED]);
});

test('children draw over their parent, and siblings by zIndex and then JSX order', async () => {
  const { frame } = await mount(
    <box style={{ backgroundColor: 'white' }}>
      <box style={{ size: [20, 100], zIndex: 1, backgroundColor: 'red' }} />
      <box style={{ size: [60, 100], backgroundColor: 'lime' }} />
      <box style={{ size: [40, 100], backgroundColor: 'blue' }}>
        <box style={{ size: [10, 100], zIndex: 9, backgroundColor: 'black' }} />
      </box>
      <box style={{ size: [80, 100], zIndex: -1, backgroundColor: 'black' }} />
    </box>,
  );
  const shot = frame();
  expect([5, 30, 50, 70, 90].map((x) => shot.at(x, 50))).toEqual([RED, BLUE, GREEN, BLACK, WHITE]);
});
