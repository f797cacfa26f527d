import { DEVELOPMENT } from '../core/development.js';
import { HudError, type HudErrorCode } from '../core/errors.js';
import { quote } from '../core/quote.js';
import { overflowsBox, textBlockOf } from '../layout/text.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';

/** Tells the developer of what works but is probably a mistake: once for each element and kind. */
export class Warnings {
  private readonly given = new WeakMap<HudNode, Set<HudErrorCode>>();
  private readonly unchecked = new Set<HudNode>();

  constructor(private readonly listener: (warning: HudError) => void) {}

  warn(node: HudNode, code: HudErrorCode, problem: string): void {
    // Text that is cut is lost to the player, which a shipped game should know of too.
    if (!DEVELOPMENT && code !== 'text-too-long') return;
    const codes = this.given.get(node) ?? new Set();
    if (codes.has(code)) return;
    this.given.set(node, codes.add(code));
    this.listener(new HudError(code, pathOf(node), problem));
  }

  /** An element's text or box has changed. */
  recheck(node: HudNode): void {
    if (DEVELOPMENT && node.type === 'text') this.unchecked.add(node);
  }

  /** Looks for text that overflows. Layout must be current. */
  check(): void {
    if (this.unchecked.size === 0) return;
    for (const node of this.unchecked) {
      if (!node.host || !node.shown || node.isSpan || this.given.get(node)?.has('text-overflow')) continue;
      const { width, height } = textBlockOf(node);
      // An empty box is a point to centre text on, or is on its way to a size.
      const isBounded = node.width > 0 && node.height > 0 && node.style.textOverflow === 'visible' && !node.scroller;
      if (!isBounded || !overflowsBox(node)) continue;
      const sizes = `needs ${Math.ceil(width)}×${Math.ceil(height)} in a box of ${Math.round(node.width)}×${Math.round(node.height)}`;
      this.warn(
        node,
        'text-overflow',
        `${quote(node.textContent)} ${sizes}; use textWrap, textFit, textOverflow or autoSize`,
      );
    }
    this.unchecked.clear();
  }
}
