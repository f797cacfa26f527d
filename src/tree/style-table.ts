import { color, TRANSPARENT, WHITE } from '../core/color.js';
import { limit2, NO_LENGTH2, ORIGIN, udim2, vec2 } from '../core/lengths.js';
import { boolean, fraction, nonNegative, number, oneOf, positive, string, type Parser } from '../core/parser.js';
import { timeOrInfo } from '../motion/info.js';
import { corners, sides } from './box-values.js';
import { Dirty } from './dirty.js';
import { align, factor2, flex, itemAlignment, layout, offset2, scrollBar } from './layout-values.js';
import { imageRect, slice } from './image-values.js';
import { transitionOf } from './motion-values.js';
import { focusRing, gradient, radialFill, shadows, stroke } from './paint-values.js';
import { fontWeight, graphemeCount, textFit, textShadow, textStroke } from './text-values.js';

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

const { Paint, Transform, Place, Size, Content, Text, Order, Flow, Scroll, Reveal, Picture } = Dirty;

const axes = oneOf('x', 'y', 'xy');
const visibility = oneOf('visible', 'collapsed', 'hidden', 'hitTestInvisible', 'selfHitTestInvisible');

const transition = transitionOf((): string[] => [...STYLE_ROWS.keys()]);

/** Every style key. The `Style` type and its tooltips are derived from these rows. */
export const STYLE_TABLE = {
  // Place
  /** Where its anchor lies in the parent's padded box. Default `[0, 0]`. */
  position: own(udim2, NO_LENGTH2, Place),
  /** Its width and height. With none, it fills the parent's padded box, or in a list or table fits its content. */
  size: optional(udim2, Size),
  /** The point of it that `position` places, from `[0, 0]` (top left, the default) to `[1, 1]`. */
  anchor: own(vec2, ORIGIN, Size),
  /** Siblings draw from low to high, ties in JSX order. Default 0. */
  zIndex: own(number, 0, Order),
  /** Degrees clockwise about `pivot`. Layout ignores it. Default 0. */
  rotation: own(number, 0, Transform),
  /** Room kept between its edges and its content. A percentage is of its own size on that axis. */
  padding: optional(sides, Content),
  /** Margins from the parent's edges or centre. They override `position` and `anchor`, and a pair overrides `size`. */
  align: optional(align, Place),

  // Constrain
  /** The least width and height, in pixels. It wins over `maxSize`. */
  minSize: own(vec2, ORIGIN, Size),
  /** The greatest width and height, in pixels. `Infinity` leaves an axis free. */
  maxSize: own(limit2, { x: Infinity, y: Infinity }, Size),
  /** Its width divided by its height. It applies after `minSize` and `maxSize`. */
  aspectRatio: optional(positive, Size),
  /** `'fit'`, the default, fits the ratio inside its own size. `'parent'` keeps the width, as far as the parent allows. */
  aspectMode: own(oneOf('fit', 'parent'), 'fit', Size),
  /** Grows to hold its content on `'x'`, `'y'` or `'xy'`. `size` is then the minimum. */
  autoSize: optional(axes, Size),
  /** Which of the parent's sides the scale in `size` is of: `'xy'` (the default), `'xx'` or `'yy'`. */
  sizeBasis: own(oneOf('xy', 'xx', 'yy'), 'xy', Size),
  /** Scales it and all inside it about its anchor, and takes the scaled room in a list. Default 1. */
  uiScale: own(nonNegative, 1, Size | Transform),

  // Arrange
  /** Arranges its children as a list, a grid, a table or pages. Their own `position` and `align` are then ignored. */
  layout: optional(layout, Content),
  /** Its turn in the parent's layout, from low to high, ties in JSX order. Default 0. */
  layoutOrder: own(number, 0, Flow),
  /** Its share, `{ grow, shrink }`, of the room that its line of a list has left or lacks. */
  flex: optional(flex, Size),
  /** Where it lies across its line of a list: `'start'`, `'center'`, `'end'` or `'stretch'`. */
  alignSelf: optional(itemAlignment, Size),
  /** Places it by its own `position`, and leaves it out of the parent's layout and `autoSize`. Default `false`. */
  ignoreLayout: own(boolean, false, Flow | Transform),
  /** `'rtl'` mirrors layouts and sets the direction of text. It is also a prop. Inherited. Default `'ltr'`. */
  dir: inherited(own(oneOf('ltr', 'rtl'), 'ltr', Content | Text)),

  // Show
  /** `false` is the same as `visibility: 'collapsed'`. Default `true`. */
  visible: own(boolean, true, Flow | Transform),
  /** Whether it is drawn, takes room and stops the pointer. With none, it stops the pointer only if it is seen or used. */
  visibility: optional(visibility, Flow | Transform),
  /** Hides its text, and what its descendants draw, beyond its box and rounded corners. Default `false`. */
  clip: own(boolean, false, Paint | Transform),
  /** Lets its content scroll on `'x'`, `'y'` or `'xy'`, and clips it. */
  scroll: optional(axes, Content | Transform),
  /** The least size of what scrolls. A scale is of its own size. */
  canvasSize: own(udim2, NO_LENGTH2, Content),
  /** Scrolls there whenever the value changes. `Infinity` keeps to the end as content grows. */
  scrollPosition: own(limit2, ORIGIN, Scroll),
  /** The `{ thickness, color }` of its scroll bars, which lie over the content. */
  scrollBar: own(scrollBar, scrollBar({}), Paint),

  // Paint
  /** The fill of its box. Default none. */
  backgroundColor: own(color, TRANSPARENT, Paint),
  /** From 0 to 1, for `backgroundColor` and `gradient` alone. Default 1. */
  backgroundOpacity: own(fraction, 1, Paint),
  /** A linear or radial blend of colours, drawn over `backgroundColor`. */
  gradient: optional(gradient, Paint),
  /** Rounds all corners, or each by name. A percentage is of the shorter side; no radius exceeds half of it. */
  cornerRadius: optional(corners, Paint | Transform),
  /** An outline that follows the corners. Layout ignores it. */
  stroke: optional(stroke, Paint),
  /** A soft shadow `{ color, offset, blur, spread }`, or a list of them. None lies under the box itself. */
  shadow: optional(shadows, Paint),
  /** From 0 to 1, for it and each descendant separately. Default 1. */
  opacity: own(fraction, 1, Transform),
  /** From 0 to 1, for it and its descendants as one picture. Below 1, it costs a texture and a draw call. Default 1. */
  groupOpacity: own(fraction, 1, Order),
  /** Multiplies every colour in it and its descendants. Default white. */
  tint: own(color, WHITE, Transform),
  /** `'normal'`, `'add'`, `'multiply'` or `'screen'`. Each change of mode costs a draw call. Inherited. */
  blendMode: inherited(own(oneOf('normal', 'add', 'multiply', 'screen'), 'normal', Order)),
  /** Shows a slice of its background, stroke and picture: a share from 0 to 1, or `{ amount, from, clockwise }`. */
  radialFill: optional(radialFill, Paint),

  // Transform, without layout
  /** What it rotates, scales and skews about, as fractions of its size. Default `[0.5, 0.5]`. */
  pivot: own(vec2, { x: 0.5, y: 0.5 }, Transform),
  /** Scales its pixels by one factor, or by `[x, y]`. */
  renderScale: optional(factor2, Transform),
  /** Moves its pixels. A percentage is of its own size. */
  renderOffset: optional(offset2, Transform),
  /** Slants its pixels by `[x, y]` degrees, as CSS `skew()` does. */
  renderSkew: optional(vec2, Transform),
  /** Widens the area in which it stops the pointer, on all sides or each by name. */
  hitSlop: optional(sides, Transform),

  // Motion
  /** Animates keys when they change: seconds or a `TweenInfo` for all of them, or an object of those by key. */
  transition: optional(transition, 0),
  /** Lets the items of its `layout` glide when that moves them: seconds, or a `TweenInfo`. Their `rect` moves at once. */
  glide: optional(timeOrInfo, 0),

  // Input
  /** The CSS cursor over it. Inherited. Default: an arrow, or a beam over an input. */
  cursor: inherited(optional(string, Transform)),
  /** The `{ color, thickness, offset }` of the ring that shows the focus of keys and gamepads. Inherited. */
  focusRing: inherited(own(focusRing, focusRing({}), Paint)),
  /** Behind the selected text of an input. Inherited. Default translucent blue. */
  selectionColor: inherited(own(color, 0x80ff9040 | 0, Paint)),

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
  /** Added after each character, in pixels. Scripts whose letters join take none. Inherited. Default 0. */
  letterSpacing: inherited(own(number, 0, Text)),
  /** Gives all digits one width, so that a counter does not jitter. Inherited. Default `false`. */
  tabularDigits: inherited(own(boolean, false, Text)),
  /** `'left'`, `'center'` (the default), `'right'`, or `'start'` and `'end'`, which follow the text's direction. */
  textAlign: own(oneOf('left', 'center', 'right', 'start', 'end'), 'center', Text),
  /** `'top'`, `'center'` (the default) or `'bottom'`. */
  textAlignY: own(oneOf('top', 'center', 'bottom'), 'center', Text),
  /** `'ltr'`, `'rtl'`, or `'auto'`, which goes by the first letter and suits what players write. Default: as `dir`. */
  textDirection: optional(oneOf('ltr', 'rtl', 'auto'), Text),
  /** Breaks lines to fit the padded box. A newline always breaks one. Default `false`. */
  textWrap: own(boolean, false, Text),
  /** Uses the largest font size from `{ min, max }` at which the text fits. */
  textFit: optional(textFit, Text),
  /** What becomes of text that does not fit: `'visible'` (the default), `'ellipsis'` or `'clip'`. */
  textOverflow: own(oneOf('visible', 'ellipsis', 'clip'), 'visible', Text | Transform),
  /** `'none'` (the default), `'underline'` or `'lineThrough'`. Inherited. */
  textDecoration: inherited(own(oneOf('none', 'underline', 'lineThrough'), 'none', Text)),
  /** An outline `{ color, thickness, opacity }` around each letter. Inherited. */
  textStroke: inherited(optional(textStroke, Paint)),
  /** A shadow `{ color, offset, blur }` of the letters. Inherited. */
  textShadow: inherited(optional(textShadow, Paint)),
  /** Shows only this many characters, where the whole text would have them. Default all. */
  maxVisibleGraphemes: own(graphemeCount, Infinity, Paint | Reveal),

  // Image
  /** Multiplies the picture's colours. Default white. */
  imageColor: own(color, WHITE, Paint),
  /** From 0 to 1, for the picture alone. Default 1. */
  imageOpacity: own(fraction, 1, Paint),
  /** How the picture covers the box: `'stretch'` (the default), `'contain'`, `'cover'`, `'tile'` or `'none'`. */
  imageFit: own(oneOf('stretch', 'contain', 'cover', 'tile', 'none'), 'stretch', Paint | Picture),
  /** Nine-slice borders in the picture's pixels, on all sides or each by name. The rest stretches, or with `'tile'` repeats. */
  slice: optional(slice, Paint | Picture),
  /** The part of the picture to show, in its pixels: `[x, y, width, height]` or an object. */
  imageRect: optional(imageRect, Paint | Picture),
  /** The size of one of the picture's pixels, for tiles, borders, `'none'` and `autoSize`. Default 1. */
  imageScale: own(positive, 1, Paint | Picture),
  /** `'pixelated'` keeps the pixels of a URL's picture square, at the cost of a texture. Default `'smooth'`. */
  imageRendering: own(oneOf('smooth', 'pixelated'), 'smooth', Paint),
};

export type StyleKey = keyof typeof STYLE_TABLE;

/** The table by key, for code that does not know which key it has. */
export const STYLE_ROWS: ReadonlyMap<string, StyleRow> = new Map(Object.entries(STYLE_TABLE)) as ReadonlyMap<
  string,
  StyleRow
>;
