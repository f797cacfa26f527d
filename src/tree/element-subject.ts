import { BadValue, fraction, isRecord, parsePart } from '../core/parser.js';
import { Blend } from '../motion/blend.js';
import type { Clock } from '../motion/clock.js';
import { blendsThrough, type Subject, type Track } from '../motion/subject.js';
import type { HudNode } from './node.js';
import { snapshotOf, standInFor } from './style-snapshot.js';
import { STYLE_ROWS } from './style-table.js';
import { checkStyleKey, writeStyle } from './write-style.js';

/** Keys whose goal may give only the fields that are to change, as in `{ stroke: { thickness: 4 } }`. */
const PATCHABLE = new Set([
  'stroke',
  'textStroke',
  'textShadow',
  'gradient',
  'radialFill',
  'layout',
  'align',
  'scrollBar',
  'focusRing',
]);

/** Keys whose parsers do not clamp, but refuse or misread what lies beyond their range. */
const NEVER_OVERSHOOT = new Set(['fontWeight', 'aspectRatio', 'imageScale', 'textFit', 'maxVisibleGraphemes']);

function isUnset(node: HudNode, key: string): boolean {
  const { inherits } = STYLE_ROWS.get(key)!;
  return inherits ? (node.ownKeys & inherits) === 0 : (node.style as Record<string, unknown>)[key] === null;
}

function currentValue(node: HudNode, key: string): unknown {
  if (key === 'scrollPosition') return node.scrollPosition;
  const parsed = (node.style as Record<string, unknown>)[key];
  // "All of it" is no number to count from.
  return key === 'maxVisibleGraphemes' && parsed === Infinity ? 0 : snapshotOf(key, parsed);
}

/** What a key would be if it were given `raw`, where nothing means its default. */
function valueFor(node: HudNode, key: string, raw: unknown): unknown {
  const row = STYLE_ROWS.get(key)!;
  if (raw != null) return snapshotOf(key, row.parse(raw));
  return snapshotOf(
    key,
    row.inherits && node.parent ? (node.parent.style as Record<string, unknown>)[key] : row.initial,
  );
}

/** Whether there are values between a key's present one and `raw`. Throws a `BadValue` if that is no value of the key. */
export function canAnimate(node: HudNode, key: string, raw: unknown): boolean {
  const [from, to] = [currentValue(node, key), valueFor(node, key, raw)];
  // With no size, it has the one that layout gives it, which is not known beforehand.
  if (to === null && (from === null || key === 'size')) return false;
  try {
    return new Blend(from ?? standInFor(node, key, to), to ?? standInFor(node, key, from)).from.length > 0;
  } catch (thrown) {
    if (thrown instanceof BadValue) return false;
    throw thrown;
  }
}

/** An element's style keys. With `patches`, a goal may leave out the fields of an object that stay as they are. */
export function elementSubject(node: HudNode, patches: boolean, clock: Clock | null = null): Subject {
  node.isAnimated = true;
  return {
    target: node,
    clock: () => node.host && (clock ?? node.host.clockOf(node)),
    track(key, goals): Track {
      checkStyleKey(key);
      const values = [currentValue(node, key)];
      const written = goals.map((goal) => {
        const last = values.at(-1);
        const raw = patches && PATCHABLE.has(key) && isRecord(goal) && isRecord(last) ? { ...last, ...goal } : goal;
        values.push(parsePart(() => valueFor(node, key, raw), raw, `.${key}`));
        return raw;
      });
      const known = values.find((value) => value !== null);
      const blends = blendsThrough(
        values.map((value) => value ?? standInFor(node, key, known)),
        key,
      );
      // Back at its start, a key that was not set is so again, and goes on following its parent.
      const start = isUnset(node, key) ? null : blends[0].start;
      const clamps = NEVER_OVERSHOOT.has(key);
      return {
        show(leg, eased): void {
          const t = clamps ? fraction(eased) : eased;
          writeStyle(node, t === 1 ? written[leg] : t === 0 && leg === 0 ? start : blends[leg].at(t), key);
        },
      };
    },
  };
}
