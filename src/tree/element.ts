import type { Rect } from '../core/vec.js';

/** The four kinds of element. */
export type Tag = 'box' | 'text' | 'input' | 'image';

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
  /** All the text in it, without markup. On an input, its value. */
  readonly textContent: string;
}
