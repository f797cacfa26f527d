import { Matrix } from '../core/matrix.js';
import type { Rect } from '../core/vec.js';
import type { TextBlock } from '../text/block.js';
import type { Binding } from './bindings.js';
import { createComputedStyle, type ComputedStyle } from './computed-style.js';
import type { HudElement, Tag } from './element.js';
import type { TreeHost } from './host.js';
import type { ImageSource, NodeProps } from './props.js';

export const NO_PROPS: NodeProps = {};
export const NO_STYLE: Readonly<Record<string, unknown>> = {};

/** An element with its insides showing. This is React's host instance; users see it as a `HudElement`. */
export class HudNode implements HudElement {
  // Structure
  /** Set from the commit that mounts it to the one that unmounts it. */
  host: TreeHost | null = null;
  parent: HudNode | null = null;
  readonly nodes: HudNode[] = [];
  /** `nodes` from back to front, or null when that must be worked out again. */
  drawOrder: readonly HudNode[] | null = null;
  depth = 0;

  // What the user wrote
  name = '';
  props: NodeProps = NO_PROPS;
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
  src: ImageSource | null = null;
  /** Hidden by Suspense or Activity, which must not disturb the user's own `visible`. */
  suspended = false;

  // Layout. `x` and `y` are in the parent's units, `width` and `height` in the element's own.
  /** The `Dirty` bits that layout has yet to act on. */
  dirty = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  block: TextBlock | null = null;

  // What it gets from its ancestors
  /** From its own units to viewport pixels. */
  readonly world = new Matrix();
  worldOpacity = 1;
  shown = false;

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

  get textContent(): string {
    let text = this.text;
    for (const node of this.nodes) if (!node.suspended) text += node.textContent;
    return text;
  }

  /** Whether it is part of its parent's text, with no box of its own. */
  get isSpan(): boolean {
    return this.type === 'text' && this.parent !== null && this.parent.holdsText;
  }

  get holdsText(): boolean {
    return this.type === 'text' || this.type === 'input';
  }

  get isCollapsed(): boolean {
    return this.suspended || !this.style.visible;
  }

  invalidate(dirty: number): void {
    this.host?.invalidate(this, dirty);
  }
}
