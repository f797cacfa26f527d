import { Dirty } from '../tree/dirty.js';
import { isDisabled, isFocusable } from '../tree/input-props.js';
import type { HudNode } from '../tree/node.js';
import { contains, hidesItself, isHidden } from '../tree/semantics.js';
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
  private readonly scopes: Scope[] = [];

  /** `changed` hears of each move, before any handler does. */
  constructor(
    private readonly host: InputHost,
    private readonly changed: (from: HudNode | null, to: HudNode | null) => void,
  ) {}

  /** The scope that was opened last, or the innermost within that. */
  get scope(): Scope | null {
    let top: Scope | null = null;
    for (const scope of this.scopes) {
      if (!isHidden(scope.node) && !(top && contains(scope.node, top.node))) top = scope;
    }
    return top;
  }

  /** What the focus cannot leave, if anything. */
  get trap(): HudNode | null {
    const { scope } = this;
    const around = this.scopes.filter(({ trap, node }) => trap && scope && contains(node, scope.node));
    return around.sort((a, b) => b.node.depth - a.node.depth)[0]?.node ?? null;
  }

  /** Moves the focus to an element, if that can have it now, or with null takes it away. */
  set(node: HudNode | null): void {
    const from = this.focused;
    if (node === from || (node && !this.canFocus(node))) return;
    this.host.withPriority('discrete', () => {
      this.focused = node;
      this.updateRing(from);
      this.updateRing(node);
      this.changed(from, node);
      if (from?.host) new Dispatch(from).force('onBlur');
      if (!node || this.focused !== node) return;
      node.scrollIntoView();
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
   * would take the game's Space and arrows with it.
   */
  pressed(target: HudNode | null): void {
    this.set(pathTo(target).find((node) => node.field !== null || node.props.tabIndex !== undefined) ?? null);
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

  /** Opens a scope, and returns what closes it. `opener` had the focus before anything inside could take it. */
  open(scope: Scope, opener: HudNode | null): () => void {
    const isInside = contains(scope.node, this.focused);
    const before = isInside ? opener : this.focused;
    this.scopes.push(scope);
    if (!isInside && this.scope === scope) {
      const stops = inTabOrder(this.candidates(scope.node));
      const first = stops.find(({ props }) => props.autoFocus) ?? (scope.autoFocus ? stops[0] : undefined);
      if (first) this.set(first);
      else if (scope.trap) this.set(null);
    }
    return () => {
      this.scopes.splice(this.scopes.indexOf(scope), 1);
      const isOurs = this.focused === null || contains(scope.node, this.focused);
      if (scope.restore && isOurs && before?.host && !contains(scope.node, before)) this.set(before);
    };
  }

  /** Takes the focus from an element that can no longer have it. */
  validate(): void {
    if (this.focused && !this.canFocus(this.focused)) this.set(null);
  }

  /** An element is being unmounted, and so hears of nothing. */
  forget(node: HudNode): void {
    if (node !== this.focused) return;
    this.focused = null;
    this.changed(node, null);
  }

  private wantsFocus(node: HudNode): boolean {
    return isFocusable(node) || (this.includesDropTargets && node.props.onDrop !== undefined);
  }

  private canFocus(node: HudNode): boolean {
    const { trap } = this;
    return (
      node.host !== null &&
      this.wantsFocus(node) &&
      !isDisabled(node) &&
      !isHidden(node) &&
      (!trap || contains(trap, node))
    );
  }

  /** What keys can reach, in JSX order. */
  private candidates(within: HudNode = this.trap ?? this.host.root): HudNode[] {
    const found: HudNode[] = [];
    const visit = (node: HudNode): void => {
      if (node.disabled || hidesItself(node)) return;
      const index = found.length;
      node.nodes.forEach(visit);
      // A panel that catches stray clicks or drops is not itself a stop.
      const isStop =
        node.props.tabIndex === undefined ? found.length === index || node.field : node.props.tabIndex >= 0;
      if (isStop && this.wantsFocus(node)) found.splice(index, 0, node);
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
