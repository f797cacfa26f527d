import { signal, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';

const rows = (count: number) => Array.from({ length: count }, (_, i) => <text key={i}>Row {i}</text>);
const column = { type: 'list' } as const;
const row = { type: 'list', direction: 'horizontal' } as const;

function workOf(children: ReactNode, change: () => void) {
  const hud = renderHud(children);
  change();
  hud.advance(0);
  const { layouts, measures } = hud.root.stats;
  return { layouts, measures };
}

test('moving an element lays out nothing else, in it or beside it', () => {
  const position = signal<[number, number]>([0, 0]);
  const hud = [<box key="it" style={{ position, autoSize: 'xy', layout: column }} children={rows(50)} />, rows(50)];
  expect(workOf(hud, () => (position.value = [30, 40]))).toEqual({ layouts: 1, measures: 0 });
});

test('moving an element that a list places lays out nothing', () => {
  const position = signal<[number, number]>([0, 0]);
  const hud = <box style={{ layout: column }} children={[<box key="it" style={{ position }} />, rows(50)]} />;
  expect(workOf(hud, () => (position.value = [30, 40]))).toEqual({ layouts: 0, measures: 0 });
});

test('a change inside a fixed-size panel stays inside it, though the panel is in an auto-sized list', () => {
  const label = signal('1');
  const hud = (
    <box style={{ autoSize: 'xy', layout: column }}>
      {rows(50)}
      <box style={{ size: [200, 100], layout: row }}>
        <text>{label}</text>
        <text>gold</text>
      </box>
      {rows(50)}
    </box>
  );
  expect(workOf(hud, () => (label.value = '1000'))).toEqual({ layouts: 2, measures: 2 });
});

test('new text in a box of fixed size lays out and measures nothing', () => {
  const label = signal('1');
  const hud = <box style={{ autoSize: 'xy' }} children={<text style={{ size: [50, 20] }}>{label}</text>} />;
  expect(workOf(hud, () => (label.value = '1000'))).toEqual({ layouts: 0, measures: 0 });
});

test('an item that grows moves its neighbours without laying out what is in them', () => {
  const size = signal<[number, number]>([10, 10]);
  const hud = (
    <box style={{ layout: column }}>
      <box style={{ size }} />
      <box style={{ layout: column }}>{rows(50)}</box>
    </box>
  );
  expect(workOf(hud, () => (size.value = [10, 30]))).toEqual({ layouts: 2, measures: 0 });
});

test.each<[keyof Style, unknown]>([
  ['backgroundColor', 'red'],
  ['zIndex', 3],
  ['rotation', 30],
  ['pivot', [0, 0]],
  ['renderScale', 2],
  ['renderOffset', [5, 5]],
  ['renderSkew', [5, 5]],
  ['clip', true],
  ['scrollPosition', [0, 100]],
])('%s lays out nothing', (key, value) => {
  const bound = signal<unknown>();
  const item = <box style={{ size: [99, 99], scroll: 'y', layout: column, [key]: bound }} children={rows(50)} />;
  const hud = <box style={{ autoSize: 'xy', layout: column }} children={item} />;
  expect(workOf(hud, () => (bound.value = value))).toEqual({ layouts: 0, measures: 0 });
});

describe('nested autoSize is linear at any depth', () => {
  const auto: Style = { autoSize: 'xy', padding: 1 };
  /** Each level takes the next style of its shape, and holds a label beside the next level. */
  const shapes: Record<string, Style[]> = {
    boxes: [auto],
    'boxes that fill': [auto, { padding: 1 }],
    'widths alone': [{ ...auto, autoSize: 'x' }],
    'heights alone': [{ ...auto, autoSize: 'y', size: ['100%', 0] }],
    'widths and heights in turn': [
      { ...auto, autoSize: 'x', size: [0, '100%'] },
      { ...auto, autoSize: 'y', size: ['100%', 0] },
    ],
    'widths and heights in turn, with no size': [
      { ...auto, autoSize: 'x' },
      { ...auto, autoSize: 'y' },
    ],
    'percent padding': [{ ...auto, padding: '0.1%' }],
    'percent minimums': [{ ...auto, size: ['99%', '99%'] }],
    columns: [{ ...auto, layout: column }],
    rows: [{ ...auto, layout: row }],
    'rows and columns': [
      { ...auto, layout: row },
      { ...auto, layout: column },
    ],
    'wrapped rows': [{ ...auto, layout: { ...row, wrap: true } }],
    'wrapped columns': [{ ...auto, layout: { ...column, wrap: true } }],
    'wrapped columns that fill': [{ ...auto, layout: { ...column, wrap: true, alignX: 'fill', alignY: 'fill' } }],
    'stretched columns': [{ ...auto, layout: { ...column, alignX: 'fill' } }],
    'stretched rows': [{ ...auto, layout: { ...row, alignY: 'fill' } }],
    'flexible rows': [{ ...auto, flex: { grow: 1, shrink: 1 }, layout: { ...row, alignX: 'fill' } }],
    'limited widths': [{ ...auto, maxSize: [300, Infinity], layout: row }],
    scaled: [{ ...auto, uiScale: 0.99, layout: column }],
    'aspect ratios': [{ ...auto, aspectRatio: 2, layout: column }],
    'aspect ratios by width': [{ ...auto, aspectRatio: 2, aspectMode: 'parent', layout: row }],
    'aligned boxes': [{ ...auto, align: { right: 1, centerY: true } }],
    tables: [{ ...auto, layout: { type: 'table', fillColumns: true } }, {}],
    grids: [{ ...auto, layout: { type: 'grid' } }],
    pages: [{ ...auto, layout: { type: 'page' } }],
    scrollers: [{ ...auto, scroll: 'y', layout: column }],
  };

  function workPerElement(shape: Style[], depth: number) {
    let tree: ReactNode = null;
    for (let level = depth - 1; level >= 0; level--) {
      tree = (
        <box style={shape[level % shape.length]}>
          <text>Level</text>
          {tree}
        </box>
      );
    }
    // Some shapes leave a label less room than it needs, which is not what is tested here.
    const { layouts, measures, elements } = renderHud(tree, { onWarning: () => {} }).root.stats;
    return (layouts + measures) / elements;
  }

  test.each(Object.keys(shapes))('%s', (name) => {
    for (const depth of [12, 60, 250])
      expect(workPerElement(shapes[name], depth), `at depth ${depth}`).toBeLessThan(10);
  });
});
