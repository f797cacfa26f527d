import type { HudErrorCode } from '../core/errors.js';
import type { Rect } from '../core/vec.js';
import type { Clock } from '../motion/clock.js';
import type { Faces } from '../text/face.js';
import type { RevealAlignment } from './element.js';
import type { HudNode } from './node.js';

/** What a root gives its elements: their only way to reach layout and drawing. */
export interface TreeHost {
  readonly root: HudNode;
  readonly screens: ReadonlySet<HudNode>;
  readonly faces: Faces;
  /** The counts of the frame under way. */
  readonly counts: { measures: number };
  /** Called for each element that joins the tree, parents first. */
  attached(node: HudNode): void;
  /** Called for each element that leaves the tree, children first. */
  detached(node: HudNode): void;
  /** A child was added to `parent`, moved within it or removed from it. */
  childChanged(parent: HudNode, child: HudNode): void;
  /** `dirty` is a set of `Dirty` bits. */
  invalidate(node: HudNode, dirty: number): void;
  /** Brings rectangles and transforms up to date. */
  settle(): void;
  rectOf(node: HudNode): Rect;
  scrollTo(node: HudNode, x: number, y: number): void;
  reveal(node: HudNode, align: RevealAlignment): void;
  readonly focused: HudNode | null;
  focus(node: HudNode | null): void;
  /** React has finished changing the tree, and has yet to run layout effects. */
  committed(): void;
  clockOf(node: HudNode): Clock;
  report(error: unknown): void;
  warn(node: HudNode, code: HudErrorCode, problem: string): void;
}
