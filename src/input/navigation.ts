import type { FocusNeighbor } from '../tree/input-props.js';
import type { HudNode } from '../tree/node.js';
import { contains } from '../tree/semantics.js';
import { writeOwnBox } from './hit-boxes.js';
import { scrollersOf } from './scrolling.js';

export type Heading = 'up' | 'down' | 'left' | 'right';

/** How much more a step to the side counts than a step ahead. */
const SIDESTEP_COST = 3;
/** Left and right keep to their row while it goes on, however wide the gap. Up and down must not skip a short row. */
const OTHER_ROW_COST = 1e6;

/** An element's extent on screen, along a heading and across it. */
function extentOf(node: HudNode, heading: Heading): { back: number; front: number; low: number; high: number } {
  const box = [0, 0, 0, 0];
  writeOwnBox(node, null, box, 0);
  const [left, top, right, bottom] = box;
  if (heading === 'right') return { back: left, front: right, low: top, high: bottom };
  if (heading === 'left') return { back: -right, front: -left, low: top, high: bottom };
  return heading === 'down'
    ? { back: top, front: bottom, low: left, high: right }
    : { back: -bottom, front: -top, low: left, high: right };
}

function nearest(from: HudNode, candidates: readonly HudNode[], heading: Heading): HudNode | null {
  const here = extentOf(from, heading);
  let best: HudNode | null = null;
  let least = Infinity;
  for (const node of candidates) {
    const there = extentOf(node, heading);
    // Its middle must lie past this one's front, or a neighbour that is only a little taller would count as below.
    if (node === from || (there.back + there.front) / 2 <= here.front || there.back <= here.back) continue;
    const aside = Math.max(0, there.low - here.high + 1, here.low - there.high + 1);
    const offCenter = Math.abs(there.low + there.high - here.low - here.high) / 2;
    const otherRow = aside > 0 && (heading === 'left' || heading === 'right') ? OTHER_ROW_COST : 0;
    const cost = Math.max(0, there.back - here.front) + SIDESTEP_COST * aside + offCenter / 100 + otherRow;
    if (cost < least) [best, least] = [node, cost];
  }
  return best;
}

function isInView(node: HudNode): boolean {
  const { back: left, front: right, low: top, high: bottom } = extentOf(node, 'right');
  const clip = node.clip!;
  return right > clip.left && left < clip.right && bottom > clip.top && top < clip.bottom;
}

function resolveNeighbor(neighbor: FocusNeighbor, candidates: readonly HudNode[]): HudNode | null {
  if (typeof neighbor === 'string') return candidates.find(({ name }) => name === neighbor) ?? null;
  return (neighbor?.current as HudNode | null | undefined) ?? null;
}

/** Where the focus goes from an element. It goes through a scroller, seen or not, before it leaves that. */
export function neighborOf(from: HudNode, candidates: readonly HudNode[], heading: Heading): HudNode | null {
  const given = from.props.focusNeighbors?.[heading];
  if (given !== undefined) return resolveNeighbor(given, candidates);
  for (const scroller of scrollersOf(from.frame)) {
    const found = nearest(
      from,
      candidates.filter((node) => contains(scroller, node)),
      heading,
    );
    if (found) return found;
  }
  return nearest(from, candidates.filter(isInView), heading);
}

/** As in the DOM: positive `tabIndex` from low to high, and then the rest in JSX order. */
export function inTabOrder(candidates: readonly HudNode[]): HudNode[] {
  const rank = ({ props }: HudNode): number => (props.tabIndex! > 0 ? props.tabIndex! : Number.MAX_SAFE_INTEGER);
  return candidates.toSorted((a, b) => rank(a) - rank(b));
}
