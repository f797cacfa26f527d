import type { Pair } from '../core/lengths.js';

/** The state of an element that scrolls, in its own units. */
export class Scroller {
  readonly position: Pair = { x: 0, y: 0 };
  /** The range of `position`. The least is below 0 only for content that runs from right to left. */
  readonly least: Pair = { x: 0, y: 0 };
  readonly most: Pair = { x: 0, y: 0 };
  /** Whether `position` comes from the style, which keeps asking for it as the range changes, or from a call. */
  followsStyle = true;
}
