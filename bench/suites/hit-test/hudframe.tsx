/** @jsxImportSource hudframe */
import { signal, UDim2, type Point, type Signal, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import type { ReactNode } from 'react';
import type { Mounted } from '../../page/suite';

export interface HitTestCase {
  /** Each parent holds `side` by `side` children, down to 100 by 100 cells in all. */
  side: number;
  /** A grid layout places the children, and not their own `position`. */
  layout: boolean;
}

const CELLS = 100;
const CELL = 10;
const TESTS_PER_STEP = 50;

/** Shifts one cell by a pixel, or back. */
type Move = () => void;

function mover(value: Signal<UDim2>, x: number, y: number): Move {
  let shift = 0;
  return () => (value.value = UDim2.fromOffset(x + (shift ^= 1), y));
}

/** A square of `cells` by `cells`, whose first is at `origin`. Each cell is named for its column and row. */
function square(params: HitTestCase, origin: Point, cells: number, moves: Move[], key?: number): ReactNode {
  const { side, layout } = params;
  if (cells === 1) {
    // In a grid a cell has no position of its own, and so is moved by its render offset.
    const [x, y] = layout ? [0, 0] : [origin.x * CELL, origin.y * CELL];
    const place = signal(UDim2.fromOffset(x, y));
    moves.push(mover(place, x, y));
    const style: Style = layout ? { renderOffset: place } : { position: place, size: [CELL, CELL] };
    return <box key={key} name={`${origin.x},${origin.y}`} style={[style, { backgroundColor: '#252e52' }]} />;
  }
  const each = cells / side;
  const children = Array.from({ length: side * side }, (_, i) =>
    square(params, { x: origin.x + (i % side) * each, y: origin.y + Math.floor(i / side) * each }, each, moves, i),
  );
  return (
    <box key={key} style={layout && { layout: { type: 'grid', cellSize: [each * CELL, each * CELL], gap: 0 } }}>
      {children}
    </box>
  );
}

function mountCells(params: HitTestCase, state: 'rest' | 'moved' | 'unsettled'): Mounted {
  const moves: Move[] = [];
  const size = CELLS * CELL;
  const { root } = renderHud(square(params, { x: 0, y: 0 }, CELLS, moves), { width: size, height: size });
  const microseconds: number[] = [];
  let turn = 0;
  return {
    step(): void {
      let total = 0;
      for (let i = 0; i < TESTS_PER_STEP; i++) {
        // Strides that share no factor with the count visit every cell, each far from the last.
        const cell = (++turn * 6183) % moves.length;
        const [column, row] = [cell % CELLS, Math.floor(cell / CELLS)];
        if (state !== 'rest') moves[(turn * 4139) % moves.length]();
        if (state === 'moved') root.update(0);
        const start = performance.now();
        const hit = root.hitTest((column + 0.5) * CELL, (row + 0.5) * CELL);
        total += performance.now() - start;
        if (hit?.name !== `${column},${row}`) throw new Error(`The test of cell ${column},${row} hit ${hit?.name}.`);
      }
      microseconds.push((1000 * total) / TESTS_PER_STEP);
    },
    counts() {
      const median = microseconds.toSorted((a, b) => a - b)[microseconds.length >> 1];
      return { 'µs per hit test': Number(median.toFixed(1)) };
    },
  };
}

export const mountAtRest = (params: HitTestCase): Mounted => mountCells(params, 'rest');
export const mountMoved = (params: HitTestCase): Mounted => mountCells(params, 'moved');
export const mountUnsettled = (params: HitTestCase): Mounted => mountCells(params, 'unsettled');
