export interface BarsCase {
  bars: number;
  /** How many bars take a new value each frame. */
  changing: number;
}

const COLUMNS = 20;
const ROWS = 25;
const CELL = { width: 64, height: 28 };

export const SCREEN = { width: COLUMNS * CELL.width, height: ROWS * CELL.height };
export const BAR = { width: 60, height: 24, radius: 8, fontSize: 16, textInset: 8 };
export const COLORS = { screen: '#000000', track: '#7a2030', fill: '#108c3c', text: '#ffffff' };
export const MAX_HEALTH = 1000;
/** The heading of a count that hudframe gives when nothing changes. */
export const IDLE_UPDATE = 'Idle update, µs';

export const barIndices = ({ bars }: BarsCase): number[] => Array.from({ length: bars }, (_, index) => index);

/** Bar indices, row by row. */
export function barRows(params: BarsCase): number[][] {
  const indices = barIndices(params);
  return Array.from({ length: params.bars / COLUMNS }, (_, row) => indices.slice(row * COLUMNS, (row + 1) * COLUMNS));
}

/** Once the screen is full, further bars lie over the first, so that none can be culled. */
export function barPosition(index: number): { x: number; y: number } {
  return { x: (index % COLUMNS) * CELL.width + 2, y: (Math.floor(index / COLUMNS) % ROWS) * CELL.height + 2 };
}

export const fillWidth = (health: number): number => (BAR.width * health) / MAX_HEALTH;

/**
 * From 299 to 939. Libraries differ on a fill narrower than its two corners, and on whether a nearly full one leaves
 * a sliver of track. The period is prime, so a bar never takes the value it has.
 */
export function healthAt(index: number, frame: number): number {
  return 299 + ((index * 37 + frame * 13) % 641);
}

/** Calls `set` for the bars that change in this frame. They are scattered over the screen, as hits in a game are. */
export function forEachChange(
  { bars, changing }: BarsCase,
  frame: number,
  set: (index: number, health: number) => void,
): void {
  if (changing === 0) return;
  const stride = bars / changing;
  for (let index = frame % stride; index < bars; index += stride) set(index, healthAt(index, frame));
}
