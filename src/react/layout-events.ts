import { HudError } from '../core/errors.js';
import { callHandler } from '../tree/callback.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';
import { reconciler } from './reconciler.js';

/** How many times one update lays out again for what `onLayout` and `onScroll` handlers changed. */
const MAX_ROUNDS = 100;

/** Calls `onLayout` and `onScroll` once layout is done, and lays out again until they change nothing more. */
export class LayoutEvents {
  readonly placed = new Set<HudNode>();
  readonly scrolled = new Set<HudNode>();

  constructor(private readonly layOut: () => void) {}

  deliver(): void {
    this.layOut();
    for (let round = 1; this.placed.size + this.scrolled.size > 0; round++) {
      const placed = [...this.placed].filter((node) => node.host && this.hasNews(node));
      const scrolled = [...this.scrolled].filter((node) => node.host);
      this.placed.clear();
      this.scrolled.clear();
      if (placed.length + scrolled.length === 0) return;
      if (round > MAX_ROUNDS) return this.cutOff(placed, scrolled);
      reconciler().flushSyncFromReconciler(() => {
        for (const node of placed) this.announce(node);
        for (const node of scrolled) {
          if (node.props.onScroll)
            callHandler(node, 'onScroll', node.props.onScroll, { target: node, ...node.scrollPosition });
        }
      });
      this.layOut();
    }
  }

  private hasNews(node: HudNode): boolean {
    const last = node.announced;
    return this.wasResized(node) || last!.x !== node.x || last!.y !== node.y;
  }

  private wasResized(node: HudNode): boolean {
    const last = node.announced;
    return last?.width !== node.width || last.height !== node.height;
  }

  private announce(node: HudNode): void {
    const { x, y, width, height, props } = node;
    if (!props.onLayout || !node.host) return;
    node.announced = { x, y, width, height };
    callHandler(node, 'onLayout', props.onLayout, { target: node, x, y, width, height });
  }

  private cutOff(placed: HudNode[], scrolled: HudNode[]): void {
    // An ancestor that is sized by its content changes too, so the deepest is the likeliest cause.
    const suspects = placed.sort((a, b) => b.depth - a.depth);
    const node = suspects.find((suspect) => this.wasResized(suspect)) ?? suspects[0] ?? scrolled[0];
    const handler = placed.length > 0 ? 'onLayout' : 'onScroll';
    const problem = `${handler} still changed the layout after ${MAX_ROUNDS} rounds in one update, and was cut off`;
    node.host!.report(new HudError('layout-loop', pathOf(node), problem));
  }
}
