import type { Point, Rect, Vec2 } from '../core/vec.js';

/** The four kinds of element. */
export type Tag = 'box' | 'text' | 'input' | 'image';

/** Where scrolling brings something. `'nearest'` moves as little as will show it. */
export type RevealAlignment = 'nearest' | 'start' | 'center' | 'end';

/** What a ref to a `box`, `text`, `input` or `image` holds. */
export interface HudElement {
  /** The tag that made it. */
  readonly type: Tag;
  /** Its `name` prop, or an empty string. */
  readonly name: string;
  /** The element that holds it. The root's own element, and one that is unmounted, have none. */
  readonly parent: HudElement | null;
  /** The elements it holds, in JSX order. */
  readonly children: readonly HudElement[];
  /** Its box in viewport pixels, before rotation and render transforms. It is current whenever it is read. */
  readonly rect: Rect;
  /** Its width and height in its own units, as `toLocal` counts them. */
  readonly size: Point;
  /** The direction that it has, or inherits. */
  readonly dir: 'ltr' | 'rtl';
  /** All the text in it, without markup. On an input, its value. */
  readonly textContent: string;
  /** An input's text. For any other element it is empty. */
  readonly value: string;
  /** Whether it has the focus. */
  readonly isFocused: boolean;
  /** Gives it the focus, if it is focusable, shown and enabled. */
  focus(): void;
  /** Takes the focus from it, if it has that. */
  blur(): void;
  /** How far it has scrolled, in its own units. */
  readonly scrollPosition: Point;
  /** The size of what it scrolls, in its own units: at least its own. */
  readonly canvasSize: Point;
  /** The descendant at a path of names, such as `'Panel/Icon'`. Elements with no name are looked through. */
  findByPath(path: string): HudElement | null;
  /** A point of the viewport in its own units, from its top left corner, through every transform. */
  toLocal(x: number, y: number): Point;
  toLocal(point: Vec2): Point;
  /** A point in its own units as a point of the viewport, through every transform. */
  toScreen(x: number, y: number): Point;
  toScreen(point: Vec2): Point;
  /** Scrolls it as near to a position as its content allows. An axis that is left out stays where it is. */
  scrollTo(x: number, y: number): void;
  scrollTo(position: Vec2 | Partial<Point>): void;
  /** Scrolls every ancestor that can so as to show it. `align` is `'nearest'` by default. */
  scrollIntoView(options?: { align?: RevealAlignment }): void;
}
