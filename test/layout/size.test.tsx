import type { Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { createElement, type ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { boxes, boxOf, parentOf, rectsIn, type Child } from './rects.js';

const holds = boxes([60, 30]);

test.each<[string, Child, number[]]>([
  ['an aspect ratio fits inside a wide size', { size: [100, 20], aspectRatio: 2 }, [0, 0, 40, 20]],
  ['an aspect ratio fits inside a tall size', { size: [30, 90], aspectRatio: 2 }, [0, 0, 30, 15]],
  ['by parent, the width is kept', { size: [100, 20], aspectRatio: 2, aspectMode: 'parent' }, [0, 0, 100, 50]],
  [
    'by parent, it shrinks to fit the parent',
    { size: [150, 1], aspectRatio: 1, aspectMode: 'parent' },
    [0, 0, 100, 100],
  ],
  ['the ratio comes after the limits', { size: [10, 10], minSize: [80, 20], aspectRatio: 1 }, [0, 0, 20, 20]],
  ['the anchor comes after the ratio', { aspectRatio: 1, position: ['100%', 0], anchor: [1, 0] }, [100, 0, 100, 100]],
  ['sizeBasis xx takes both scales of the width', { size: ['10%', '20%'], sizeBasis: 'xx' }, [0, 0, 20, 40]],
  ['sizeBasis yy takes both scales of the height', { size: ['10%', '20%'], sizeBasis: 'yy' }, [0, 0, 10, 20]],
  [
    'uiScale is about the anchor',
    { size: [20, 10], position: [100, 50], anchor: [0.5, 1], uiScale: 2 },
    [80, 30, 40, 20],
  ],
  ['uiScale comes after the limits', { maxSize: [10, 10], uiScale: 3 }, [0, 0, 30, 30]],
  ['autoSize takes the content, with padding', { autoSize: 'xy', padding: 5, holds }, [0, 0, 70, 40]],
  ['autoSize on one axis leaves the other to fill', { autoSize: 'y', holds }, [0, 0, 200, 30]],
  ['under autoSize, size is the minimum', { autoSize: 'xy', size: ['50%', 10], holds }, [0, 0, 100, 30]],
  ['the limits come after autoSize', { autoSize: 'xy', maxSize: [50, 99], minSize: [0, 35], holds }, [0, 0, 50, 35]],
  ['growth respects the anchor', { autoSize: 'xy', position: [100, 100], anchor: [0.5, 1], holds }, [70, 70, 60, 30]],
  ['autoSize may outgrow the parent', { autoSize: 'xy', holds: boxes([300, 300]) }, [0, 0, 300, 300]],
  ['percent padding is of the grown size', { autoSize: 'xy', padding: '20%', holds }, [0, 0, 100, 50]],
  ['with nothing in it, autoSize is the padding', { autoSize: 'xy', padding: 4 }, [0, 0, 8, 8]],
])('%s', (_, child, rect) => expect(rectsIn({}, child)).toEqual([rect]));

test('uiScale scales all that is inside', () => {
  expect(rectsIn({ uiScale: 2, padding: 5 }, { position: [10, 0], size: ['50%', 10] })).toEqual([[30, 10, 190, 20]]);
});

describe('an auto-sized parent', () => {
  const auto: Style = { size: [0, 0], autoSize: 'xy' };

  test('reaches to the far edge of each child, scaled', () => {
    const parent = parentOf(auto, { position: [30, 0], size: [10, 5] }, { size: [10, 10], uiScale: 2 });
    expect(boxOf(parent)).toEqual([0, 0, 40, 20]);
  });

  test('does not measure a child that is sized by scale, which then resolves against the result', () => {
    expect(rectsIn(auto, [60, 30], { size: [{ scale: 2, offset: 10 }, 40] })[1]).toEqual([0, 0, 130, 40]);
  });

  test('leaves out what is collapsed or ignores layout, but not what is hidden', () => {
    const size = [99, 99] as const;
    const parent = parentOf(
      auto,
      { size, visible: false },
      { size, ignoreLayout: true },
      { size: [5, 6], visibility: 'hidden' },
    );
    expect(boxOf(parent)).toEqual([0, 0, 5, 6]);
  });

  test('measures a child with no size by its content, which then fills the result', () => {
    expect(rectsIn(auto, { holds }, [10, 50])[0]).toEqual([0, 0, 60, 50]);
  });

  test('fits a bare text, and follows it', () => {
    const show = (label: string) => <box name="It" style={{ ...auto, fontSize: 10 }} children={<text>{label}</text>} />;
    const hud = renderHud(show('Gold'));
    expect(boxOf(hud.getByName('It'))).toEqual([0, 0, 20, 12]);
    hud.rerender(show('Silver'));
    expect(boxOf(hud.getByName('It'))).toEqual([0, 0, 30, 12]);
  });
});

describe.each<Style['layout']>([
  null,
  { type: 'list', wrap: true, alignX: 'fill', alignY: 'spaceEvenly' },
  { type: 'list', direction: 'horizontal', alignX: 'fill', gap: 50 },
  { type: 'grid', cellSize: [0, -5], alignX: 'fill' },
  { type: 'table', fillColumns: true, fillRows: true },
  { type: 'page', circular: true },
])('in the layout %j', (layout) => {
  test.each<Style>([
    { size: [0, 0] },
    { size: [-10, '-5%'] },
    { uiScale: 0 },
    { size: [0, 0], padding: '60%', autoSize: 'xy' },
  ])('a parent of %j holds empty children, never NaN', (style) => {
    const children: Child[] = [[-5, -5], { size: ['50%', '50%'], aspectRatio: 2 }, { uiScale: 0, flex: { grow: 1 } }];
    for (const rect of rectsIn({ layout, ...style }, ...children)) {
      expect(rect).toEqual([expect.toSatisfy(Number.isFinite), expect.toSatisfy(Number.isFinite), 0, 0]);
    }
  });
});

describe('nesting', () => {
  function nest(depth: number) {
    let tree: ReactNode = <box name="Core" style={{ size: [10, 10], backgroundColor: 'red' }} />;
    const style = { autoSize: 'xy', layout: { type: 'list' }, padding: 1, clip: true };
    for (let level = depth - 1; level > 0; level--) tree = createElement('box', { name: `L${level}`, style }, tree);
    return tree;
  }

  test('256 levels lay out', () => {
    const hud = renderHud(nest(256));
    expect(boxOf(hud.getByName('L1'))).toEqual([0, 0, 520, 520]);
    expect(hud.root.hitTest(260, 260)?.name).toBe('Core');
  });

  test.each([257, 10_000])('%i levels are refused by name', (depth) => {
    expect(() => renderHud(nest(depth))).toThrow(/^\[too-deep\] L1\/L2\/.*: elements are nested more than 256 levels/);
  });
});
