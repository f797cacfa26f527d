import { Screen, signal, type Style } from 'hudframe';
import { expect, test } from 'vitest';
import { mount } from '../game.js';
import { BLACK, BLUE, RED, WHITE } from '../shot.js';

test('a scroll bar shows the share in view and how far it has scrolled, over the content', async () => {
  const show = (style: Style, fill?: string) => (
    <box style={{ size: [100, 100], scroll: 'xy', scrollBar: { color: 'white' }, ...style }}>
      <box style={{ backgroundColor: fill, size: ['100%', '100%'] }} />
    </box>
  );
  const { frame, render } = await mount(show({}));
  const barOf = (style: Style) => (render(show(style)), frame().bounds(100));
  expect(barOf({})).toBeNull();
  expect(barOf({ canvasSize: [0, 200] })).toEqual([92, 2, 6, 48]);
  expect(barOf({ canvasSize: [0, 200], scrollPosition: [0, 100] })).toEqual([92, 50, 6, 48]);
  expect(barOf({ canvasSize: [0, 99_999] })).toEqual([92, 2, 6, 20]);
  expect(barOf({ canvasSize: [0, 200], dir: 'rtl' })).toEqual([2, 2, 6, 48]);
  expect(barOf({ canvasSize: [400, 0] })).toEqual([2, 92, 24, 6]);
  expect(barOf({ canvasSize: [400, 0], scrollBar: { thickness: 0 } })).toBeNull();
  render(show({ canvasSize: [0, 200] }, 'red'));
  expect([frame().at(95, 20), frame().at(95, 80)]).toEqual([WHITE, RED]);
});

test('screens draw by order, over any zIndex and outside any clip, and hide with their ancestors', async () => {
  const show = (order: number, visible = true) => (
    <>
      <box style={{ size: [10, 10], clip: true, visible }}>
        <Screen name="Menu" order={order} style={{ backgroundColor: 'red' }} />
      </box>
      <box name="Bar" style={{ zIndex: 99, backgroundColor: 'blue' }} />
    </>
  );
  const { frame, render, root } = await mount(show(1));
  expect(frame().at(150, 50)).toEqual(RED);
  expect(root.container.children.map(({ label }) => label)).toEqual(['box', 'Bar', 'Menu']);
  render(show(-1));
  expect(frame().at(150, 50)).toEqual(BLUE);
  render(show(1, false));
  expect(frame().at(150, 50)).toEqual(BLUE);
});

test('render transforms move the pixels of an element and its children, and hidden draws neither', async () => {
  const { frame, render } = await mount(null);
  const boundsOf = (style: Style) => {
    render(
      <box
        style={{ position: [80, 40], size: [40, 20], ...style }}
        children={<box style={{ backgroundColor: 'red' }} />}
      />,
    );
    return frame().bounds(128);
  };
  expect(boundsOf({ renderScale: 2 })).toEqual([60, 30, 80, 40]);
  expect(boundsOf({ renderScale: [-1, 0.5], pivot: [0, 0] })).toEqual([40, 40, 40, 10]);
  expect(boundsOf({ renderOffset: ['50%', -10] })).toEqual([100, 30, 40, 20]);
  expect(boundsOf({ rotation: 90 })).toEqual([90, 30, 20, 40]);
  boundsOf({ renderSkew: [45, 0] });
  expect([frame().at(75, 41), frame().at(83, 58)]).toEqual([RED, BLACK]);
  expect(boundsOf({ renderScale: 0 })).toBeNull();
  expect(boundsOf({ visibility: 'hidden' })).toBeNull();
});

test('root scale and device ratio both enlarge boxes and clips', async () => {
  const uiScale = signal(1);
  const { frame } = await mount(
    <box style={{ position: [10, 5], size: [20, 10], clip: true }}>
      <box style={{ size: [99, 99], backgroundColor: 'red' }} />
    </box>,
    { resolution: 2, root: { design: { width: 100, height: 50 }, uiScale } },
  );
  expect(frame().bounds()).toEqual([40, 20, 80, 40]);
  uiScale.value = 0.5;
  expect(frame().bounds()).toEqual([20, 10, 40, 20]);
});
