import { Dirty } from '../tree/dirty.js';
import { isFocusable } from '../tree/input-props.js';
import type { HudNode } from '../tree/node.js';
import { contains, hidesItself, isHidden, isOperable } from '../tree/semantics.js';
import { Dispatch, pathTo, type InputHost } from './dispatch.js';
import { inTabOrder, neighborOf, type Heading } from './navigation.js';

/** A part of the HUD, such as a dialog, that keeps the focus while it is open. */
export interface Scope {
  readonly node: HudNode;
  readonly trap: boolean;
  readonly autoFocus: boolean;
  readonly restore: boolean;
  /** Tells whether it had a use for back. */
  back(): boolean;
}

/** Which element has the keys. */
export class Focus {
  focused: HudNode | null = null;
  /** While a drag is carried by keys, what takes drops can be focused too. */
  includesDropTargets = false;
  private ringIsOn = false;
  /** The open scopes, oldest first, and where each gives the focus back to. */
  private readonly scopes = new Map<Scope, HudNode | null>();
  /** It has heard `onFocus`, and not yet `onBlur`. */
  private told: HudNode | null = null;
  /** What had the focus before the last commit could move it. */
  private opener: HudNode | null = null;
  /** What gets the focus back at the end of this commit, which may yet show or enable it. */
  private restoring: HudNode | null = null;

  /** `changed` hears of each move, before any handler does. */
  constructor(
    private readonly host: InputHost,
    private readonly changed: (to: HudNode | null) => void,
  ) {}

  /** What the focus cannot leave, if anything. */
  get trap(): HudNode | null {
    return this.scopes.size === 0 ? null : (this.stack.findLast(({ trap }) => trap)?.node ?? null);
  }

  /** The scopes that are shown, from back to front: the later over the earlier, and the inner over the outer. */
  private get stack(): Scope[] {
    const stack: Scope[] = [];
    for (const scope of this.scopes.keys()) {
      const inner = stack.findIndex(({ node }) => contains(scope.node, node));
      if (!isHidden(scope.node)) stack.splice(inner < 0 ? stack.length : inner, 0, scope);
    }
    return stack;
  }

  /** Offers back to each scope from the front, as far as one that traps. Tells whether one took it. */
  back(): boolean {
    for (const scope of this.stack.reverse()) {
      if (scope.back()) return true;
      if (scope.trap) break;
    }
    return false;
  }

  /** Moves the focus to an element, if that can have it now, or with null takes it away. */
  set(node: HudNode | null, reveals: boolean = true): void {
    const from = this.focused;
    if (node === from || (node && !this.canFocus(node))) return;
    this.host.withPriority('discrete', () => {
      const { told } = this;
      this.focused = node;
      this.told = null;
      this.updateRing(from);
      this.updateRing(node);
      this.changed(node);
      if (told?.host) new Dispatch(told).force('onBlur');
      // That handler may have moved the focus on.
      if (!node || this.focused !== node || this.told) return;
      if (reveals) node.scrollIntoView();
      this.told = node;
      new Dispatch(node).force('onFocus');
    });
  }

  /** The ring shows only while the player uses keys or a gamepad. */
  showRing(on: boolean): void {
    this.ringIsOn = on;
    this.updateRing(this.focused);
  }

  /**
   * A press focuses only an input, or an element that asks with `tabIndex`. A button that took the focus from a click
   * would take the game's Space and arrows with it. A trap has those keys anyway, so there a press focuses any stop and
   * otherwise ends only typing: a dialog that the press opens then has somewhere to give the focus back to.
   */
  pressed(target: HudNode | null): void {
    const isTrapped = target !== null && this.trap !== null;
    const stops = isTrapped ? this.candidates() : [];
    const next = pathTo(target).find(
      (node) => (node.field || node.props.tabIndex !== undefined || stops.includes(node)) && this.canFocus(node),
    );
    if (next || !isTrapped || this.focused?.field) this.set(next ?? null, false);
  }

  /** Moves along the tab order. At either end it goes round if `wraps` or a scope says so; else it tells that it stayed. */
  step(backwards: boolean, wraps: boolean): boolean {
    const order = inTabOrder(this.candidates());
    if (backwards) order.reverse();
    const next = order[order.indexOf(this.focused!) + 1] ?? (wraps || this.trap ? order[0] : undefined);
    if (next) this.set(next);
    return next !== undefined || this.trap !== null;
  }

  move(heading: Heading): void {
    this.host.settle();
    const candidates = this.candidates();
    const next = this.focused ? neighborOf(this.focused, candidates, heading) : inTabOrder(candidates)[0];
    if (next) this.set(next);
  }

  /** Opens a scope, and returns what closes it. */
  open(scope: Scope): () => void {
    // StrictMode closes a scope and opens it again with no commit between.
    this.restoring = null;
    this.scopes.set(scope, contains(scope.node, this.opener) ? null : this.opener);
    if (!contains(scope.node, this.focused)) {
      const stops = inTabOrder(this.candidates(scope.node)).filter((node) => this.canFocus(node));
      const first = stops.find(({ props }) => props.autoFocus) ?? (scope.autoFocus ? stops[0] : undefined);
      if (first) this.set(first);
      else this.validate();
    }
    return () => this.close(scope);
  }

  private close(scope: Scope): void {
    const before = this.scopes.get(scope) ?? null;
    this.scopes.delete(scope);
    for (const [other, opener] of this.scopes) if (contains(scope.node, opener)) this.scopes.set(other, before);
    if (scope.restore && (this.focused === null || contains(scope.node, this.focused))) this.restoring = before;
  }

  /** React has changed the tree. `wanting` have come into it with `autoFocus`. */
  committed(wanting: readonly HudNode[]): void {
    const { restoring } = this;
    this.restoring = null;
    this.opener = restoring ?? this.focused;
    const next = [...wanting, restoring].find((node) => node && this.canFocus(node));
    if (next) this.set(next);
    else this.validate();
  }

  /** After a drop by keys, which often replaces what was focused, keeps the focus as near to there as it can be. */
  land(path: readonly HudNode[]): void {
    this.includesDropTargets = false;
    if (this.focused && this.canFocus(this.focused)) return;
    const stops = (node: HudNode): HudNode[] => this.candidates(node).filter((stop) => this.canFocus(stop));
    const around = path.find((node) => node.host && stops(node).length > 0);
    this.set(around ? stops(around)[0] : null);
  }

  /** Takes the focus from an element that can no longer have it. */
  validate(): void {
    if (this.focused && !this.canFocus(this.focused)) this.set(null);
  }

  /** An element is being unmounted, and so hears of nothing. */
  forget(node: HudNode): void {
    if (node === this.opener) this.opener = null;
    if (node !== this.focused) return;
    this.focused = this.told = null;
    this.changed(null);
  }

  private wantsFocus(node: HudNode): boolean {
    return isFocusable(node) || (this.includesDropTargets && node.props.onDrop !== undefined);
  }

  private canFocus(node: HudNode): boolean {
    const { trap } = this;
    return this.wantsFocus(node) && isOperable(node) && (!trap || contains(trap, node));
  }

  /** What keys can reach, in JSX order, and the focused element to start from. */
  private candidates(within: HudNode = this.trap ?? this.host.root): HudNode[] {
    const found: HudNode[] = [];
    const visit = (node: HudNode): void => {
      if (node.disabled || hidesItself(node)) return;
      const index = found.length;
      node.nodes.forEach(visit);
      // A panel that catches stray clicks or drops is not itself a stop.
      const isStop =
        node.props.tabIndex === undefined ? found.length === index || node.field : node.props.tabIndex >= 0;
      if ((isStop || node === this.focused) && this.wantsFocus(node)) found.splice(index, 0, node);
    };
    visit(within);
    return found;
  }

  private updateRing(node: HudNode | null): void {
    // An input has its caret to show where the focus is.
    const ringed = node === this.focused && this.ringIsOn && !node?.field;
    if (!node || node.ringed === ringed) return;
    node.ringed = ringed;
    node.invalidate(Dirty.Paint);
  }
}
