export interface LayoutCase {
  /** A multiple of `SECTION.elements`. */
  elements: number;
}

/** One part of the tree: itself, a list of 10 rows with 4 items each, and a grid of 47 cells. */
export const SECTION = { elements: 100, rows: 10, cells: 47, padding: 8, gap: 2 };
export const ITEM = { width: 40, height: 20, grows: [1, 2, 1, 4] };
export const CELL = { percent: 12, height: 24 };

/** Every width in the tree follows this one, which comes round too seldom for a cache to hold. */
export function widthAt(frame: number): number {
  return 800 + (frame % 500);
}

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
