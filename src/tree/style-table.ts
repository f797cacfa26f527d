import { color, TRANSPARENT, WHITE } from '../core/color.js';
import { limit2, NO_LENGTH2, ORIGIN, udim2, vec2 } from '../core/lengths.js';
import { boolean, fraction, nonNegative, number, oneOf, string, type Parser } from '../core/parser.js';
import { corners, sides } from './box-values.js';
import { Dirty } from './dirty.js';
import { gradient, stroke } from './paint-values.js';
import { fontWeight } from './text-values.js';

/** All there is to know about one style key. */
export interface StyleRow<Input = unknown, Output = unknown> {
  readonly parse: Parser<Input, Output>;
  readonly initial: Output;
  readonly dirty: number;
  /** A bit of its own if the key inherits from ancestors, otherwise 0. */
  readonly inherits: number;
}

function own<Input, Output>(parse: Parser<Input, Output>, initial: Output, dirty: number): StyleRow<Input, Output> {
  return { parse, initial, dirty, inherits: 0 };
}

/** A key that is null until it is set. */
function optional<Input, Output>(parse: Parser<Input, Output>, dirty: number): StyleRow<Input, Output | null> {
  return own(parse as Parser<Input, Output | null>, null, dirty);
}

let inheritedKeys = 0;

function inherited<Input, Output>(row: StyleRow<Input, Output>): StyleRow<Input, Output> {
  return { ...row, inherits: 1 << inheritedKeys++ };
}

const { Paint, Transform, Place, Size, Content, Text, Order } = Dirty;

/** Every style key. The `Style` type and its tooltips are derived from these rows. */
export const STYLE_TABLE = {
  // Place
  /** Where its anchor lies in the parent's padded box. Default `[0, 0]`. */
  position: own(udim2, NO_LENGTH2, Place),
  /** Its width and height. With none, it fills the parent's padded box. */
  size: optional(udim2, Size),
  /** The point of it that `position` places, from `[0, 0]` (top left, the default) to `[1, 1]`. */
  anchor: own(vec2, ORIGIN, Place),
  /** Siblings draw from low to high, ties in JSX order. Default 0. */
  zIndex: own(number, 0, Order),
  /** Degrees clockwise about `pivot`. Layout ignores it. Default 0. */
  rotation: own(number, 0, Transform),
  /** Room kept between its edges and its content. A percentage is of its own size on that axis. */
  padding: optional(sides, Content),

  // Constrain
  /** The least width and height, in pixels. It wins over `maxSize`. */
  minSize: own(vec2, ORIGIN, Size),
  /** The greatest width and height, in pixels. `Infinity` leaves an axis free. */
  maxSize: own(limit2, { x: Infinity, y: Infinity }, Size),

  // Show
  /** `false` hides it and its children, and gives up its room. Default `true`. */
  visible: own(boolean, true, Size | Transform),

  // Paint
  /** The fill of its box. Default none. */
  backgroundColor: own(color, TRANSPARENT, Paint),
  /** From 0 to 1, for `backgroundColor` and `gradient` alone. Default 1. */
  backgroundOpacity: own(fraction, 1, Paint),
  /** A linear or radial blend of colours, drawn over `backgroundColor`. */
  gradient: optional(gradient, Paint),
  /** Rounds all corners, or each by name. A percentage is of the shorter side; no radius exceeds half of it. */
  cornerRadius: optional(corners, Paint),
  /** An outline that follows the corners. Layout ignores it. */
  stroke: optional(stroke, Paint),
  /** From 0 to 1, for it and each descendant separately. Default 1. */
  opacity: own(fraction, 1, Transform),

  // Text
  /** Inherited. Default white. */
  textColor: inherited(own(color, WHITE, Paint)),
  /** In pixels. Inherited. Default 14. */
  fontSize: inherited(own(nonNegative, 14, Text)),
  /** A CSS list of families. Inherited. Default `'sans-serif'`. */
  fontFamily: inherited(own(string, 'sans-serif', Text)),
  /** From 1 to 1000, `'normal'` (the default) or `'bold'`. Inherited. */
  fontWeight: inherited(own(fontWeight, 400, Text)),
  /** Inherited. Default `'normal'`. */
  fontStyle: inherited(own(oneOf('normal', 'italic'), 'normal', Text)),
  /** The height of a line, as a multiple of `fontSize`. Inherited. Default 1.2. */
  lineHeight: inherited(own(nonNegative, 1.2, Text)),
  /** Where lines lie across the padded box. Default `'center'`. */
  textAlign: own(oneOf('left', 'center', 'right'), 'center', Text),
  /** Where the text lies down the padded box. Default `'center'`. */
  textAlignY: own(oneOf('top', 'center', 'bottom'), 'center', Text),
};

export type StyleKey = keyof typeof STYLE_TABLE;

/** The table by key, for code that does not know which key it has. */
export const STYLE_ROWS = new Map(Object.entries(STYLE_TABLE)) as ReadonlyMap<string, StyleRow>;
