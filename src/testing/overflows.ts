import { parseArgument, reject } from '../core/parser.js';
import type { Rect } from '../core/vec.js';
import { overflowsBox, textBlockOf } from '../layout/text.js';
import type { Localizer } from '../locale/localizer.js';
import { PSEUDO_LOCALE } from '../locale/pseudo.js';
import { ReactRoot, type Root } from '../react/root.js';
import { placeholderOf } from '../tree/language.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';

/** A text that does not fit in one locale. */
export interface Overflow {
  readonly locale: string;
  /** The element's path, such as `Menu/Play/text`. */
  readonly path: string;
  readonly text: string;
  /**
   * - `'overflows'`: it reaches out of its own box.
   * - `'spills'`: its box grew with it, out of the panel around it or off the screen.
   * - `'truncated'`: it ends in an ellipsis.
   * - `'min-size'`: `textFit` has shrunk it as far as it may.
   */
  readonly problem: 'overflows' | 'spills' | 'truncated' | 'min-size';
}

/** The options of `findOverflows`. */
export interface OverflowOptions {
  /** Default: each of the localizer's. */
  locales?: readonly string[];
  /** Tries the pseudo-locale too. Default `false`. */
  pseudo?: boolean;
}

const SLACK = 0.5;

function holds(outer: Rect, inner: Rect): boolean {
  const isAcross = inner.x >= outer.x - SLACK && inner.x + inner.width <= outer.x + outer.width + SLACK;
  return isAcross && inner.y >= outer.y - SLACK && inner.y + inner.height <= outer.y + outer.height + SLACK;
}

/** Only along a chain of layouts: what is placed by hand, such as a badge, may hang over an edge on purpose. */
function spills(node: HudNode): boolean {
  const { rect } = node;
  for (let child = node, frame = node.frame; frame && !frame.scroller; child = frame, frame = frame.frame) {
    const isArranged = frame.style.layout !== null && !child.style.ignoreLayout;
    if (isArranged && frame.style.layout!.type === 'page') return false;
    const isOutside = !holds(frame.rect, rect);
    if (isOutside) return isArranged || !frame.parent || (child.style.autoSize !== null && isWider(rect, frame.rect));
  }
  return false;
}

function isWider(rect: Rect, frame: Rect): boolean {
  return frame.width > 0 && rect.width > frame.width + SLACK;
}

function problemOf(node: HudNode): Overflow['problem'] | null {
  const block = textBlockOf(node);
  if (block.width === 0) return null;
  if (block.isTruncated) return 'truncated';
  // An empty box is a point to centre text on.
  if (node.width > 0 && node.height > 0 && !node.scroller && overflowsBox(node)) return 'overflows';
  const { textFit } = node.style;
  if (textFit && textFit.min < textFit.max && block.face.font.size <= textFit.min) return 'min-size';
  return spills(node) ? 'spills' : null;
}

function overflowsIn(node: HudNode, locale: string): Overflow[] {
  if (!node.shown || node.isSpan) return [];
  // What a player has typed scrolls, so only a placeholder can fail to fit.
  const problem = node.holdsText && !(node.field && node.text !== '') ? problemOf(node) : null;
  const text = (): string => (node.field ? placeholderOf(node) : node.textContent);
  const own = problem ? [{ locale, path: pathOf(node), text: text(), problem }] : [];
  return [...own, ...node.nodes.flatMap((child) => overflowsIn(child, locale))];
}

/**
 * Switches a mounted HUD to each locale in turn and back, and lists the texts on show that do not fit. A root in a
 * browser measures with the real fonts, which must have loaded.
 */
export function findOverflows(root: Root, localizer: Localizer, options: OverflowOptions = {}): Overflow[] {
  const mounted = (raw: unknown): ReactRoot =>
    raw instanceof ReactRoot ? raw : reject(raw, 'a root, such as hud.root');
  const reactRoot = parseArgument(mounted, root, 'findOverflows', 'the root');
  const { locales = localizer.locales, pseudo = false } = options;
  const switchTo = (locale: string): void => {
    reactRoot.settle(() => localizer.setLocale(locale));
    reactRoot.settle(() => reactRoot.stage.layOut());
  };
  const before = localizer.locale;
  try {
    return [...locales, ...(pseudo ? [PSEUDO_LOCALE] : [])].flatMap((locale) => {
      switchTo(locale);
      return overflowsIn(reactRoot.stage.root, localizer.locale);
    });
  } finally {
    switchTo(before);
  }
}
