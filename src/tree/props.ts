import type { HudError } from '../core/errors.js';
import { BadValue, boolean, number, parsePart, string } from '../core/parser.js';
import type { TextValues } from '../core/placeholders.js';
import type { Bindable } from '../core/signal.js';
import type { Point, Rect } from '../core/vec.js';
import { sameValue } from '../core/same-value.js';
import { declare } from './bindings.js';
import { Dirty } from './dirty.js';
import type { HudElement } from './element.js';
import type { Handlers } from './events.js';
import { writeSource } from './image-source.js';
import { setFieldProps, setInputProps, type FieldProps, type InteractionProps } from './input-props.js';
import { passLanguage } from './language.js';
import { NO_PROPS, type HudNode } from './node.js';
import { setValues } from './placeholders.js';
import { setStyle, type StyleProp } from './style.js';
import { isPlainText, setTextChildren } from './text-content.js';

/** A Pixi `Texture`, described by shape so that the element tree needs no Pixi. */
export interface TextureLike {
  readonly isTexture: boolean;
  readonly width: number;
  readonly height: number;
}

/** A URL, which hudframe loads and releases, or a Pixi `Texture`, which stays yours. */
export type ImageSource = string | TextureLike;

/** What `onLayout` receives: the element's size in its own units, and its corner in its parent's, before scrolling. */
export interface LayoutEvent extends Rect {
  readonly target: HudElement;
}

/** What `onScroll` receives: the new scroll position. */
export interface ScrollEvent extends Point {
  readonly target: HudElement;
}

/** The props that every element takes. */
export interface CommonProps extends InteractionProps {
  /** Names it in error messages, in paths and in Pixi's scene graph. */
  name?: string;
  /** How it is placed and drawn. */
  style?: StyleProp;
  /** `'rtl'` mirrors the layouts in it, and sets the direction of its text. */
  dir?: Bindable<'ltr' | 'rtl' | undefined>;
  /** `false` keeps a `<LocaleProvider>` from translating it and all inside it, as for what players write. */
  localize?: boolean;
  /** Chooses among rows of the translation table that have the same source text. */
  context?: string;
  /** Fills `{name}` and `{0}` in its own strings and labels. What comes this way is never translated or read as markup. */
  values?: Bindable<TextValues | undefined>;
  /** Called after its first layout, and after each that moves or resizes it. What it changes shows in the same frame. */
  onLayout?: (event: LayoutEvent) => void;
  /** Called when it has scrolled, before that is drawn. */
  onScroll?: (event: ScrollEvent) => void;
}

/** What `onError` on an image receives. */
export interface ImageErrorEvent {
  readonly target: HudElement;
  /** The URL that failed. */
  readonly src: string;
  readonly error: HudError;
}

/** What `onLoad` on an image receives. */
export interface ImageLoadEvent {
  readonly target: HudElement;
  readonly src: ImageSource;
  /** The size of the picture, in its own pixels. */
  readonly width: number;
  readonly height: number;
}

/** The props that only a text takes. */
export interface TextOnlyProps {
  /** Reads its own strings as markup. A `<text>` inside it stays plain unless it has this prop too. */
  richText?: boolean;
}

/** The props that only an image takes. */
export interface ImageOnlyProps {
  /** What it shows. While a new URL loads, it keeps showing the last picture. */
  src?: Bindable<ImageSource | null | undefined>;
  /** Called when it has begun to show a new `src`. */
  onLoad?: (event: ImageLoadEvent) => void;
  /** Called when `src` fails to load. Without it, the root reports the failure. */
  onError?: (event: ImageErrorEvent) => void;
}

export interface NodeProps extends CommonProps, Handlers, ImageOnlyProps, TextOnlyProps, FieldProps {
  children?: unknown;
  /** Only `<Screen>` passes it. */
  screenOrder?: number;
  /** Only `<PixiView>` passes it: a Pixi container. */
  embedded?: unknown;
}

/** A `BadValue` that came from `style` and not from another prop. */
export class BadStyle extends BadValue {}

/** Most renders change nothing but the style and the children. */
function differsOtherwise(props: NodeProps, previous: NodeProps): boolean {
  let name: keyof NodeProps;
  for (name in props) if (name !== 'style' && name !== 'children' && props[name] !== previous[name]) return true;
  for (name in previous) if (name !== 'style' && name !== 'children' && !(name in props)) return true;
  return false;
}

function setPlacementProps(node: HudNode, props: NodeProps, previous: NodeProps): void {
  if (props.name !== previous.name) {
    node.name = parsePart(string, props.name ?? '', 'name');
    node.invalidate(Dirty.Name);
  }
  if (props.screenOrder !== previous.screenOrder) {
    node.screenOrder = parsePart(number, props.screenOrder, 'order');
    node.invalidate(Dirty.Order);
  }
  // A handler that is added later hears of the layout that stands.
  if (props.onLayout && !node.hasOnLayout) {
    node.announced = null;
    node.invalidate(Dirty.Size);
  }
  node.hasOnLayout = Boolean(props.onLayout);
}

function setContentProps(node: HudNode, props: NodeProps, previous: NodeProps): void {
  if (node.type === 'image' && props.src !== previous.src) declare(node, 'src', props.src, writeSource);
  if (props.embedded !== previous.embedded) node.invalidate(Dirty.Image);
  if (props.richText !== previous.richText) node.invalidate(Dirty.Text);
  node.richText = Boolean(props.richText);
  if (!sameValue(props.values, previous.values)) setValues(node, props.values);
}

function setLanguageProps(node: HudNode, props: NodeProps, previous: NodeProps): void {
  if (node.scope && previous === NO_PROPS) declare(node, 'locale', node.scope.language, passLanguage);
  if (props.context !== previous.context) {
    parsePart(string, props.context ?? '', 'context');
    node.invalidate(Dirty.Text);
  }
  if (props.localize !== previous.localize) {
    parsePart(boolean, props.localize ?? true, 'localize');
    passLanguage(node);
  }
}

/** Applies what changed since the element's last props. Throws a `BadValue`, whose `part` names the prop or key. */
export function setProps(node: HudNode, props: NodeProps): void {
  const previous = node.props;
  const isOther = previous === NO_PROPS || differsOtherwise(props, previous);
  node.props = props;
  if (isOther) setPlacementProps(node, props, previous);
  const dir = props.dir ?? node.scope?.dir;
  try {
    setStyle(node, dir === undefined ? props.style : [{ dir }, props.style]);
  } catch (thrown) {
    throw thrown instanceof BadValue ? new BadStyle(thrown.problem, thrown.part) : thrown;
  }
  if (isOther) setContentProps(node, props, previous);
  // Compared by value, so that a render does not undo what was typed into an input.
  if (
    node.holdsText &&
    !(node.field ? sameValue(props.children, previous.children) : props.children === previous.children)
  ) {
    setTextChildren(node, isPlainText(props.children) ? props.children : '');
  }
  if (!isOther) return;
  setLanguageProps(node, props, previous);
  if (node.type === 'input') setFieldProps(node, props, previous);
  setInputProps(node, props, previous);
}
