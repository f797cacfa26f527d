import fc from 'fast-check';
import { signal } from 'hudframe';
import { Container, Sprite, Texture } from 'pixi.js';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { countDrawCalls, mount, textureOf } from '../game.js';
import { BLACK, BLUE, GREEN, RED } from '../shot.js';

const cell = (i: number) => ({ position: [(i % 20) * 10, Math.floor(i / 20) * 10], size: [10, 10] }) as const;
/** These texts overflow their boxes, which is beside the point here. */
const quiet = { root: { onWarning() {} } };
const range = (length: number) => Array.from({ length }, (_, i) => i);

test('boxes, text and eight textures are one draw call', async () => {
  const textures = range(8).map((i) => textureOf(`rgb(${100 + i * 20} 0 0)`));
  const { frame, root } = await mount(
    range(40).map((i) => (
      <box key={i} style={{ ...cell(i), cornerRadius: 2, gradient: { stops: ['red', 'blue'] }, stroke: {} }}>
        <text>{i}</text>
        <image src={textures[i % 8]} />
      </box>
    )),
    quiet,
  );
  expect(countDrawCalls(frame)).toBe(1);
  expect(root.stats.drawCalls).toBe(1);
  expect(frame().at(75, 5)).toEqual([240, 0, 0]);
});

test('more textures than one call can sample split the batch, and each still shows its own', async () => {
  const textures = range(30).map((i) => textureOf(`rgb(0 ${i * 8} 0)`));
  const show = (count: number) => range(count).map((i) => <image key={i} src={textures[i]} style={cell(i)} />);
  const { frame, render } = await mount(show(30));
  expect(countDrawCalls(frame)).toBe(3);
  const shot = frame();
  for (const i of range(30)) expect(shot.at(cell(i).position[0] + 5, cell(i).position[1] + 5)).toEqual([0, i * 8, 0]);
  render(show(30).slice(22));
  expect(countDrawCalls(frame)).toBe(1);
  expect(frame().at(95, 15)).toEqual([0, 29 * 8, 0]);
});

test('an idle frame lays out, repacks and uploads nothing', async () => {
  const { frame, root } = await mount(<text style={{ backgroundColor: 'red' }}>HP 100</text>);
  frame();
  expect(root.stats.repacks).toBe(1);
  expect(frame().at(1, 1)).toEqual(RED);
  expect(root.stats).toMatchObject({ layouts: 0, repacks: 0, uploadedBytes: 0 });
});

test('mounting, removing or reordering an element repacks no other', async () => {
  const show = (ids: number[]) =>
    ids.map((i) => <text key={i} style={{ ...cell(i), backgroundColor: 'red' }} children="·" />);
  const { frame, render, root } = await mount(show(range(100)), quiet);
  frame();
  render(show([150, ...range(100)]));
  expect(frame().at(100, 79)).toEqual(RED);
  expect(root.stats).toMatchObject({ layouts: 1, repacks: 1 });
  render(show(range(100)));
  expect(frame().at(100, 79)).toEqual(BLACK);
  expect(root.stats).toMatchObject({ layouts: 0, repacks: 0 });
  render(show(range(100).reverse()));
  frame();
  expect(root.stats).toMatchObject({ layouts: 0, repacks: 0 });
});

test('a colour signal repacks one element, runs no layout and uploads a sliver', async () => {
  const color = signal('red');
  const { frame, root } = await mount(
    range(2000).map((i) => <box key={i} style={{ ...cell(i % 200), backgroundColor: i === 1999 ? color : 'blue' }} />),
  );
  expect(frame().at(195, 95)).toEqual(RED);
  color.value = 'lime';
  const shot = frame();
  expect([shot.at(195, 95), shot.at(5, 5)]).toEqual([GREEN, BLUE]);
  expect(root.stats).toMatchObject({ layouts: 0, repacks: 1, uploadedBytes: 1024 });
});

test('a re-render that changes nothing repacks nothing', async () => {
  const hud = () => (
    <text style={[{ size: ['50%', { offset: 20 }] }, { gradient: { stops: ['red', 'blue'] } }]}>HP {100}</text>
  );
  const { frame, render, root } = await mount(hud());
  const before = frame();
  render(hud());
  expect(frame().differences(before)).toBe(0);
  expect(root.stats).toMatchObject({ layouts: 0, repacks: 0, uploadedBytes: 0 });
});

test('a keyed reorder changes the draw order and keeps state', async () => {
  function Card({ color }: { color: string }) {
    const [first] = useState(color);
    return <box name={first} style={{ backgroundColor: first }} />;
  }
  const { frame, render, root } = await mount([<Card key="a" color="red" />, <Card key="b" color="blue" />]);
  expect(frame().at(5, 5)).toEqual(BLUE);
  render([<Card key="b" color="white" />, <Card key="a" color="white" />]);
  expect(frame().at(5, 5)).toEqual(RED);
  expect(root.container.children.map((child) => child.label)).toEqual(['blue', 'red']);
});

test('after any edits, the picture is that of a fresh mount', async () => {
  const texture = textureOf('cyan', 'magenta');
  const item = fc.record({
    id: fc.nat(12),
    tag: fc.constantFrom('box', 'text', 'image'),
    label: fc.nat(99999),
    style: fc.record(
      {
        position: fc.tuple(fc.nat(150), fc.nat(70)),
        size: fc.tuple(fc.nat(80), fc.nat(40)),
        zIndex: fc.integer({ min: -1, max: 1 }),
        visible: fc.boolean(),
        rotation: fc.nat(90),
        groupOpacity: fc.constantFrom(0, 0.5, 1),
        blendMode: fc.constantFrom('normal', 'add'),
        radialFill: fc.constantFrom(0, 0.4, 1),
        cornerRadius: fc.nat(20),
        shadow: fc.record({ color: fc.nat(0xffffff), blur: fc.nat(10) }),
        backgroundColor: fc.nat(0xffffff),
        gradient: fc.record({ stops: fc.array(fc.nat(0xffffff), { minLength: 2, maxLength: 4 }) }),
      },
      { requiredKeys: [] },
    ),
  });
  const show = (items: (typeof item extends fc.Arbitrary<infer Item> ? Item : never)[]) =>
    items.map(({ id, tag, label, style }) => {
      if (tag === 'text') return <text key={id} style={style} children={label} />;
      return tag === 'box' ? <box key={id} style={style} /> : <image key={id} style={style} src={texture} />;
    });
  const [edited, fresh] = [await mount(null, quiet), await mount(null, quiet)];
  const property = fc.property(fc.uniqueArray(item, { selector: ({ id }) => id }), (items) => {
    edited.render(show(items));
    fresh.render(null);
    fresh.render(show(items));
    expect(edited.frame().differences(fresh.frame(), 1)).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a busy scene does not make the HUD rebuild, nor a busy HUD the scene', async () => {
  const boxes = (count: number) =>
    Array.from({ length: count }, (_, i) => <box key={i} style={{ backgroundColor: 'red' }} />);
  const { app, root, render, frame } = await mount(boxes(3), { ownApp: true });
  const scene = app.stage.addChildAt(new Container(), 0);
  frame();
  const [ofHud, ofScene] = [root.container, scene].map((container) => vi.spyOn(container, 'collectRenderablesSimple'));
  scene.addChild(new Sprite(Texture.WHITE));
  frame();
  expect([ofHud.mock.calls.length, ofScene.mock.calls.length, root.stats.uploadedBytes]).toEqual([0, 1, 0]);
  render(boxes(4));
  frame();
  expect([ofScene.mock.calls.length, root.stats.repacks]).toEqual([1, 1]);
});
