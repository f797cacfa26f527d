import { resolve } from '../core/lengths.js';
import { quote } from '../core/quote.js';
import { sameValue } from '../core/same-value.js';
import { isSignal } from '../core/signal.js';
import { rectOf } from '../layout/coordinates.js';
import type { HudNode } from '../tree/node.js';
import { roleOf } from '../tree/semantics.js';
import { snapshotOf } from '../tree/style-snapshot.js';
import { STYLE_ROWS, type StyleKey } from '../tree/style-table.js';
import type { Fact } from './facts.js';
import { formatNumber, formatNumbers, formatSize, formatStyle, shorten } from './format.js';

const MAX_TEXT = 300;

/** What is parsed from these holds curves and maps, so they are shown as they were written. */
const SHOWN_AS_WRITTEN = ['transition', 'glide'];

function paddingOf({ style: { padding }, width, height }: HudNode): string {
  if (!padding) return '0';
  const sides = (['top', 'right', 'bottom', 'left'] as const).map((side, i) => [
    side,
    formatNumber(resolve(padding[side], i % 2 === 0 ? height : width)),
  ]);
  return sides.every(([, size]) => size === sides[0][1]) ? sides[0][1] : sides.map((side) => side.join(' ')).join(', ');
}

/** Where the last update put an element, and what it is. */
export function boxFactsOf(node: HudNode): Fact[] {
  const { x, y, width, height } = rectOf(node);
  const { anchor } = node.style;
  const states = [!node.shown && 'hidden', node.disabled && 'disabled', node.isFocused && 'focused'];
  const facts: Fact[] = [
    ['rect', `${formatSize(width, height)} at ${formatNumbers(x, y)}`],
    ['anchor', formatNumbers(anchor.x, anchor.y)],
    ['padding', paddingOf(node)],
    ['text', node.holdsText ? shorten(node.textContent, MAX_TEXT) : ''],
    ['src', typeof node.src === 'string' ? shorten(node.src, 60) : ''],
    ['role', roleOf(node) ?? ''],
    ['state', states.filter(Boolean).join(', ')],
  ];
  return facts.filter(([, value]) => value !== '');
}

/** The keys that are written or are not at their default, with the values that signals and tweens have given them. */
export function styleFactsOf(node: HudNode): Fact[] {
  return [...STYLE_ROWS].flatMap(([key, { initial, inherits }]): Fact[] => {
    const written = node.declared[key];
    const value = node.style[key as StyleKey];
    if (written === undefined && sameValue(value, initial)) return [];
    const source = isSignal(written) ? 'signal' : inherits && !(node.ownKeys & inherits) ? 'inherited' : '';
    if (SHOWN_AS_WRITTEN.includes(key)) return [[key, quote(isSignal(written) ? written.peek() : written), source]];
    return [[key, formatStyle(snapshotOf(key, value)), source]];
  });
}
