import { Screen, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import type { ReactNode } from 'react';
import { expect, test } from 'vitest';

const solid: Style = { backgroundColor: 'red' };

function hitsIn(children: ReactNode, ...points: [number, number][]) {
  const { root } = renderHud(children);
  return points.map(([x, y]) => root.hitTest(x, y)?.name ?? null);
}

test.each<[Style, (string | null)[], number]>([
  [{ visibility: 'visible' }, ['Child', 'Parent'], 50],
  [{ visibility: 'selfHitTestInvisible' }, ['Child', null], 50],
  [{ visibility: 'hitTestInvisible' }, [null, null], 50],
  [{ visibility: 'hidden' }, [null, null], 50],
  [{ visibility: 'collapsed' }, [null, null], 0],
  [{ visible: false }, [null, null], 0],
])('with %j the pointer finds %j, and the next item starts at %i', (style, hits, next) => {
  const hud = (
    <box style={{ layout: { type: 'list' } }}>
      <box name="Parent" style={{ size: [50, 50], ...solid, ...style }}>
        <box name="Child" style={{ size: [10, 10], visibility: 'visible' }} />
      </box>
      <box name="Next" />
    </box>
  );
  expect(hitsIn(hud, [5, 5], [30, 30])).toEqual(hits);
  expect(renderHud(hud).getByName('Next').rect.y).toBe(next);
});

test.each<[string, ReactNode, string | null]>([
  ['an empty wrapper', <box name="It" />, null],
  ['bare text', <text name="It">HP</text>, null],
  ['a background', <box name="It" style={solid} />, 'It'],
  ['a gradient', <box name="It" style={{ gradient: { stops: ['red', 'blue'] } }} />, 'It'],
  ['an image', <image name="It" src="icon.png" />, 'It'],
  ['a scroller', <box name="It" style={{ scroll: 'y' }} />, 'It'],
  ['an input', <input name="It" />, 'It'],
])('with no visibility, %s stops the pointer only if it is seen or used', (_, element, hit) => {
  expect(hitsIn(element, [5, 5])).toEqual([hit]);
});

test('children come before their parent, and siblings by zIndex and then the last', () => {
  const square = (name: string, size: number, zIndex = 0) => (
    <box key={name} name={name} style={{ ...solid, size: [size, size], zIndex }} />
  );
  const hud = (
    <box
      name="Parent"
      style={solid}
      children={[square('High', 10, 1), square('Low', 30, -1), square('First', 20), square('Last', 20)]}
    />
  );
  expect(hitsIn(hud, [5, 5], [15, 15], [25, 25], [35, 35])).toEqual(['High', 'Last', 'Low', 'Parent']);
});

test('the near edges are inside, and the far edges and rounded corners outside', () => {
  const hud = <box name="It" style={{ ...solid, size: [40, 40], cornerRadius: { bottomRight: 20 } }} />;
  expect(hitsIn(hud, [0, 0], [40, 5], [38, 38], [30, 30])).toEqual(['It', null, null, 'It']);
});

test('the pointer follows render transforms', () => {
  const hud = (
    <box name="It" style={{ ...solid, position: [0, 45], size: [100, 10], rotation: 90, renderOffset: [100, 0] }} />
  );
  expect(hitsIn(hud, [5, 50], [150, 5])).toEqual([null, 'It']);
  expect(hitsIn(<box style={{ ...solid, renderScale: 0 }} />, [640, 360])).toEqual([null]);
});

test('a child is found beyond its parent, unless a clip or the screen cuts it off', () => {
  const hud = (style: Style) => (
    <box style={{ size: [40, 40], ...style }} children={<box name="It" style={{ ...solid, size: [9999, 99] }} />} />
  );
  expect(hitsIn(hud({}), [60, 5], [2000, 5])).toEqual(['It', null]);
  expect(hitsIn(hud({ clip: true, cornerRadius: 20 }), [60, 5], [2, 2], [20, 20])).toEqual([null, null, 'It']);
});

test('hitSlop widens the area', () => {
  const hud = <box name="It" style={{ ...solid, position: [20, 20], size: [10, 10], hitSlop: { left: 5 } }} />;
  expect(hitsIn(hud, [16, 25], [14, 25], [25, 16])).toEqual(['It', null, null]);
});

test.each(['hitTestInvisible', 'hidden', 'collapsed'] as const)(
  'a screen inside what is %s lets the pointer through',
  (visibility) => {
    expect(hitsIn(<box style={{ visibility }} children={<Screen style={solid} />} />, [5, 5])).toEqual([null]);
  },
);
