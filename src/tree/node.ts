import { WHITE } from '../core/color.js';
import { limit2, ORIGIN, vec2, type Length2, type Pair } from '../core/lengths.js';
import { Matrix } from '../core/matrix.js';
import { isRecord, oneOf, parseArgument, string } from '../core/parser.js';
import type { Values } from '../core/placeholders.js';
import type { Point, Rect, Vec2 } from '../core/vec.js';
import type { Language } from '../locale/language.js';
import type { TextBlock } from '../text/block.js';
import type { Binding } from './bindings.js';
import { createComputedStyle, type ComputedStyle } from './computed-style.js';
import type { Clip } from './clip.js';
import type { HudElement, RevealAlignment, Tag } from './element.js';
import type { Field } from './field.js';
import { textContentOf } from './fragments.js';
import type { TreeHost } from './host.js';
import type { LocaleScope } from './language.js';
import type { ParsedAlign } from './layout-values.js';
import { findByPath } from './path.js';
import type { ImageSource, NodeProps } from './props.js';
import type { Scroller } from './scroller.js';

export const NO_PROPS: NodeProps = {};
export const NO_NODES: readonly HudNode[] = [];
export const NO_STYLE: Readonly<Record<string, unknown>> = {};

export const revealAlignment = oneOf('nearest', 'start', 'center', 'end');

/** An element with its insides showing. This is React's host instance; users see it as a `HudElement`. */
export class HudNode implements HudElement {
  // Structure
  /** Set from the commit that mounts it to the one that unmounts it. */
  host: TreeHost | null = null;
  parent: HudNode | null = null;
  nodes = NO_NODES;
  /** `nodes` from back to front, or null when that must be worked out again. */
  drawOrder: readonly HudNode[] | null = null;
  depth = 0;
  /** Set on a `<Screen>`. */
  screenOrder: number | null = null;

  // What the user wrote
  name = '';
  props: NodeProps = NO_PROPS;
  /** Copied from `props`, which a frame driven by signals then never has to fetch. */
  hasOnLayout = false;
  richText = false;
  /** The `style` prop, flattened, to compare the next one with. */
  declared = NO_STYLE;
  readonly style: ComputedStyle = createComputedStyle();
  /** One bit for each inherited key that this element sets itself. */
  ownKeys = 0;
  /** One bit for each inherited key that it or an ancestor may have set. */
  passedKeys = 0;
  bindings: Binding[] | null = null;
  /** Its own text, and the children that were joined to make it when there are several. */
  text = '';
  textParts: string[] | null = null;
  values: Values | null = null;
  /** The `src` that it was given, and the one that it shows in its locale. */
  givenSrc: ImageSource | null = null;
  src: ImageSource | null = null;
  /** The size of the picture that it shows. */
  naturalWidth = 0;
  naturalHeight = 0;
  /** Hidden by Suspense or Activity, which must not disturb the user's own `visible`. */
  suspended = false;

  // Layout. `x` and `y` are in the parent's units, `width` and `height` in the element's own.
  /** The `Dirty` bits that layout has yet to act on. */
  dirty = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** What its parent's layout has worked out for it, within the padded box. Measuring overwrites it too. */
  slotX = 0;
  slotY = 0;
  slotWidth = 0;
  slotHeight = 0;
  /** It was last laid out as a row of a table. */
  isRow = false;
  /** What `layout/content.ts` remembers of the size of its content. */
  measured: number[] | null = null;
  /** What `align.once` was first applied to. `position` is null once a new one has taken over. */
  pin: { align: ParsedAlign; room: Pair; position: Length2 | null } | null = null;
  /** What `onLayout` last heard. */
  announced: Rect | null = null;
  scroller: Scroller | null = null;
  block: TextBlock | null = null;
  /** Belongs to `layout/text.ts`. */
  styledText: unknown = null;
  /** It is inline, and lies in a part of the text that is not shown. */
  concealed = false;

  // What it gets from its ancestors
  /** From its own units to viewport pixels. */
  readonly world = new Matrix();
  worldOpacity = 1;
  worldTint = WHITE;
  shown = false;
  /** The clip that it is in, and the one that it puts its descendants in. */
  clip: Clip | null = null;
  ownClip: Clip | null = null;

  // Localization
  /** Set on the outermost elements inside a provider. */
  scope: LocaleScope | null = null;
  language: Language | null = null;
  /** Its `localize` prop, or its nearest ancestor's. */
  localizes = true;

  // Motion
  /** A tween has been made for it, so it may have some to cancel. */
  isAnimated = false;
  /** How far its pixels lag behind where layout has moved it. */
  glideOffset: Pair | null = null;

  // Input
  disabled = false;
  /** It has a role, ARIA attributes or a use for the focus, and so a place in the DOM mirror. */
  isMeaningful = false;
  aria: Map<string, string> | null = null;
  field: Field | null = null;
  /** It shows the focus ring. */
  ringed = false;
  /** What `input/hit-boxes.ts` keeps. It is made anew if stale, or else mended for the children that moved. */
  hitBoxes: Float32Array | null = null;
  hitStale = true;
  hitMoved: HudNode[] | null = null;
  /** Its place in its frame's boxes, and whether it is in that frame's `hitMoved`. */
  hitIndex = 0;
  hitQueued = false;
  /** React's, for finding the contexts around the source of a drag. */
  fiber: unknown = null;

  /** Belongs to whatever draws the tree. */
  view: unknown = null;

  constructor(
    readonly type: Tag,
    /** React made it for a string among element children. It is no element to the user. */
    readonly isString: boolean = false,
  ) {}

  get children(): readonly HudElement[] {
    return this.nodes.filter((node) => !node.isString);
  }

  get rect(): Rect {
    return this.host?.rectOf(this) ?? { x: 0, y: 0, width: 0, height: 0 };
  }

  get size(): Point {
    this.host?.settle();
    return { x: this.width, y: this.height };
  }

  get dir(): 'ltr' | 'rtl' {
    return this.style.dir;
  }

  get textContent(): string {
    return textContentOf(this);
  }

  get value(): string {
    return this.field ? this.text : '';
  }

  get isFocused(): boolean {
    return this.host?.focused === this;
  }

  focus(): void {
    this.host?.focus(this);
  }

  blur(): void {
    if (this.isFocused) this.host!.focus(null);
  }

  get scrollPosition(): Point {
    this.host?.settle();
    return { ...(this.scroller?.position ?? ORIGIN) };
  }

  get canvasSize(): Point {
    this.host?.settle();
    const { least, most } = this.scroller ?? { least: ORIGIN, most: ORIGIN };
    return { x: this.width + most.x - least.x, y: this.height + most.y - least.y };
  }

  findByPath(path: string): HudElement | null {
    return findByPath(this, parseArgument(string, path, 'findByPath', 'path'));
  }

  toLocal(point: Vec2 | number, pointY?: number): Point {
    const { x, y } = pointOf('toLocal', point, pointY);
    this.host?.settle();
    const local = { x: this.world.inverseX(x, y), y: this.world.inverseY(x, y) };
    // Scaled to nothing, it is all at its origin.
    return Number.isFinite(local.x + local.y) ? local : { x: 0, y: 0 };
  }

  toScreen(point: Vec2 | number, pointY?: number): Point {
    const { x, y } = pointOf('toScreen', point, pointY);
    this.host?.settle();
    return { x: this.world.x(x, y), y: this.world.y(x, y) };
  }

  scrollTo(position: Vec2 | Partial<Point> | number, positionY?: number): void {
    const raw = typeof position === 'number' ? [position, positionY] : withBothAxes(position, this);
    const { x, y } = parseArgument(limit2, raw, 'scrollTo', 'position');
    this.host?.scrollTo(this, x, y);
  }

  scrollIntoView(options?: { align?: RevealAlignment }): void {
    this.host?.reveal(this, parseArgument(revealAlignment, options?.align ?? 'nearest', 'scrollIntoView', 'align'));
  }

  /** The element that places, moves and clips it: its parent, or for a screen the root. */
  get frame(): HudNode | null {
    return this.screenOrder === null ? this.parent : (this.host?.root ?? null);
  }

  /** Whether it is part of its parent's text, with no box of its own. */
  get isSpan(): boolean {
    return this.type === 'text' && this.parent !== null && this.parent.holdsText;
  }

  /** Whether it stands in a line of its parent's text: an image does, and anything in a span. */
  get isInline(): boolean {
    const { parent, type } = this;
    if (!parent?.holdsText || type === 'text' || this.screenOrder !== null) return false;
    return parent.isSpan || (type === 'image' && !this.style.ignoreLayout);
  }

  /** Whether it shows one string, with no spans and no markup. */
  get isPlainText(): boolean {
    return this.nodes.length === 0 && !this.richText;
  }

  get holdsText(): boolean {
    return this.type === 'text' || this.type === 'input';
  }

  get isCollapsed(): boolean {
    return this.suspended || !this.style.visible || this.style.visibility === 'collapsed';
  }

  get wrapsText(): boolean {
    return this.style.textWrap || (this.field !== null && this.props.multiline === true);
  }

  /** A child has come, gone or changed its turn. */
  dropHitBoxes(): void {
    if (this.hitStale) return;
    this.hitStale = true;
    this.queueHitBox();
  }

  /** It has moved, or something in it has. */
  queueHitBox(): void {
    const { frame } = this;
    if (!frame || frame.hitStale || this.hitQueued) return;
    this.hitQueued = true;
    (frame.hitMoved ??= []).push(this);
    frame.queueHitBox();
  }

  invalidate(dirty: number): void {
    this.host?.invalidate(this, dirty);
  }
}

/** An axis that a scroll position leaves out stays where it is. An object with other keys is left to be refused. */
function withBothAxes(position: unknown, node: HudNode): unknown {
  if (!isRecord(position) || !('x' in position || 'y' in position || Object.keys(position).length === 0))
    return position;
  const now = node.scrollPosition;
  const { x = now.x, y = now.y } = position;
  return { x, y };
}

function pointOf(caller: string, point: Vec2 | number, y: number | undefined): Point {
  return parseArgument(vec2, typeof point === 'number' ? [point, y] : point, caller, 'the point');
}
