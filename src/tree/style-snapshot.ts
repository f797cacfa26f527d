import { color, toRgb } from '../core/color.js';
import type { Length2 } from '../core/lengths.js';
import { isRecord } from '../core/parser.js';
import { UDim2 } from '../core/udim.js';
import type { ParsedAlign } from './layout-values.js';
import type { HudNode } from './node.js';
import { STYLE_ROWS } from './style-table.js';

// A tween moves between values that have been parsed and written out again. Both ends then have one form, in which a
// colour cannot be taken for a number, and each value on the way goes through the parser and its clamps.

function writeOut(parsed: unknown, isColor: boolean): unknown {
  if (isColor) return toRgb(parsed as number);
  if (Array.isArray(parsed)) return parsed.map((item) => writeOut(item, false));
  if (!isRecord(parsed)) return Number.isNaN(parsed) ? undefined : parsed;
  if ('xScale' in parsed) {
    const { xScale, xOffset, yScale, yOffset } = parsed as unknown as Length2;
    return UDim2.new(xScale, xOffset, yScale, yOffset);
  }
  return Object.fromEntries(Object.entries(parsed).map(([name, value]) => [name, writeOut(value, name === 'color')]));
}

function writeOutAlign({ axes: [x, y], once }: ParsedAlign): unknown {
  return { left: x?.start, right: x?.end, centerX: x?.center, top: y?.start, bottom: y?.end, centerY: y?.center, once };
}

/** A parsed value of a style key, in a form that users could have written. */
export function snapshotOf(key: string, parsed: unknown): unknown {
  if (parsed === null) return null;
  return key === 'align'
    ? writeOutAlign(parsed as ParsedAlign)
    : writeOut(parsed, STYLE_ROWS.get(key)!.parse === color);
}

function faded(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(faded);
  if (!isRecord(value)) return value;
  return 'a' in value
    ? { ...value, a: 0 }
    : Object.fromEntries(Object.entries(value).map(([name, part]) => [name, faded(part)]));
}

/** What stands in for a key that is not set, when a tween runs between that and `other`. */
export function standInFor(node: HudNode, key: string, other: unknown): unknown {
  const normal = (raw: unknown): unknown => snapshotOf(key, STYLE_ROWS.get(key)!.parse(raw));
  switch (key) {
    case 'size':
      node.host?.settle();
      return normal([node.width, node.height]);
    case 'renderScale':
      return normal(1);
    case 'renderOffset':
    case 'renderSkew':
      return normal([0, 0]);
    case 'padding':
    case 'cornerRadius':
    case 'hitSlop':
      return normal(0);
    case 'flex':
      return normal({ grow: 0, shrink: 0 });
    case 'radialFill':
      return { ...(other as object), amount: 1 };
    default:
      return faded(other);
  }
}
