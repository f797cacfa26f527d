import type { Point } from '../core/vec.js';
import type { RootInput } from '../input/root-input.js';
import type { MeaningListener } from '../react/stage.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { contains, hasReadableContent, hidesItself } from '../tree/semantics.js';
import { tools } from './input-target.js';
import { writeAttributes } from './mirror-attributes.js';
import { NativeField } from './native-field.js';

/** Unseen, but not hidden from assistive technology. It must not clip its fixed children, so it has no `clip-path`. */
const UNSEEN = 'position:fixed;left:0;top:0;width:0;height:0;overflow:hidden;white-space:nowrap;opacity:0';

const TAB_STOPS = '[tabindex="0"], :is(input, textarea):not([tabindex="-1"], [disabled])';

type TabDirection = 'forward' | 'backward';

/** Makes `parent` hold exactly `children`, and moves none that is in place: a live region would read it out again. */
function arrange(parent: HTMLElement, children: readonly HTMLElement[]): void {
  const wanted = new Set<Element>(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** A hidden DOM copy of what has a role, a label or the focus, and of the text in that. It holds the DOM focus too. */
export class Mirror implements MeaningListener {
  readonly container = document.createElement('div');
  private readonly elements = new Map<HudNode, HTMLElement>();
  private readonly nodes = new WeakMap<EventTarget, HudNode>();
  private readonly fields = new Map<HudNode, NativeField>();
  /** The text of the text elements in mirrored ones. */
  private readonly texts = new WeakMap<HudNode, HTMLElement>();
  /** For each element, how many mirrored ones it holds, so that a walk can pass over the rest. */
  private readonly counts = new Map<HudNode, number>();
  /** Mirrored elements, or the root, whose attributes or content may have changed. */
  private readonly stale = new Set<HudNode>();
  private isWriting = false;
  private isDue = false;
  /** The way that the browser is about to move the focus for a Tab. */
  private tab: TabDirection | null = null;
  /** The canvas had the DOM focus before the HUD took it. */
  private canvasHadFocus = false;

  constructor(
    private readonly root: HudNode,
    private readonly input: RootInput,
    private readonly canvas: HTMLElement,
    label: string,
    /** A page has one DOM focus. A root that hears no keys leaves it to another, and takes it only for typing. */
    private readonly hearsKeys: boolean,
  ) {
    const { container } = this;
    container.setAttribute('role', 'region');
    container.setAttribute('aria-label', label);
    container.style.cssText = UNSEEN;
    container.addEventListener('focusin', ({ target, relatedTarget }) => {
      if (!this.holds(relatedTarget)) this.canvasHadFocus = relatedTarget === canvas;
      if (this.isWriting) return;
      // The first stop in the DOM is not the HUD's first if something has a positive `tabIndex`.
      const isEntering = this.tab !== null && !input.focus.focused && !this.holds(relatedTarget);
      if (!(isEntering && input.focus.step(this.tab === 'backward', false))) this.readFocus(target);
    });
    container.addEventListener('focusout', ({ target, relatedTarget }) => {
      // When the whole window loses the focus, the element keeps its own.
      if (this.activeElement !== target) this.readFocus(relatedTarget);
    });
    container.addEventListener('click', (event) => {
      const node = this.nodeAt(event.target);
      const { trap } = input.focus;
      if (node && !node.field && (!trap || contains(trap, node))) input.keys.confirm(node);
    });
    input.onFocusChange = () => this.writeFocus();
  }

  holds(target: EventTarget | null): boolean {
    return target instanceof Node && this.container.contains(target);
  }

  /** Told of each key. A Tab that is left to the browser goes on from the mirror's end, or it might never get out. */
  expectTab(direction: TabDirection | null): void {
    // The page may have kept the last one from moving the focus.
    if (this.tab && this.holds(this.activeElement)) this.writeFocus();
    this.tab = direction;
    if (!direction || !this.input.focus.focused || !this.holds(this.activeElement)) return;
    const stops = [...this.container.querySelectorAll<HTMLElement>(TAB_STOPS)];
    this.isWriting = true;
    stops.at(direction === 'forward' ? -1 : 0)?.focus({ preventScroll: true });
    this.isWriting = false;
  }

  changed(node: HudNode, dirty: number): void {
    if (dirty & Dirty.Meaning) this.track(node, node.isMeaningful && node.host !== null);
    if (this.elements.size === 0) return;
    const owner = this.ownerOf(node);
    // Damage numbers, and the figure on a meter, change each frame where no reader looks.
    if (owner !== this.root && (owner === node || hasReadableContent(owner))) this.stale.add(owner);
    // Whether it shows, or is enabled, concerns what holds it and what it holds.
    if (dirty & Dirty.Flow && this.counts.has(node)) this.stale.add(this.ownerOf(node.parent));
    if (dirty & Dirty.Enabled) this.markBelow(node);
    this.flushSoon();
  }

  detached(node: HudNode): void {
    this.track(node, false);
  }

  flush(): void {
    if (this.stale.size === 0 || this.isWriting) return;
    this.isWriting = true;
    // Before the element goes, since a removed one drops the DOM focus on the body.
    if (!this.input.focus.focused && this.holds(this.activeElement)) this.giveFocusBack();
    for (const node of this.stale) this.write(node);
    this.stale.clear();
    this.place();
    this.isWriting = false;
    this.writeFocus();
  }

  /** Once a frame: follows the native caret, and keeps the native field at ours. */
  update(toClient: (point: Point) => Point): void {
    this.flush();
    if (this.elements.size > 0) this.place();
    const field = this.input.editing.active && this.fields.get(this.input.editing.active);
    field?.readSelection();
    field?.follow(toClient);
  }

  /** Called before each key, so that our handling of it starts from the native caret. */
  readSelection(): void {
    this.flush();
    if (this.input.editing.active) this.fields.get(this.input.editing.active)?.readSelection();
  }

  destroy(): void {
    this.isWriting = true;
    if (this.holds(this.activeElement)) this.giveFocusBack();
    this.container.remove();
  }

  /** Within a shadow tree, the document's is only the host. */
  private get activeElement(): HTMLElement | null {
    return ((this.container.getRootNode() as Document).activeElement as HTMLElement | undefined) ?? null;
  }

  /** A signal changes the tree with no commit, and no frame may follow: the tab is hidden, or the DOM is a test's. */
  private flushSoon(): void {
    if (this.isDue || this.stale.size === 0) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      this.flush();
    });
  }

  private track(node: HudNode, isMirrored: boolean): void {
    const isOutdated = this.fields.get(node)?.isMultiline === !node.props.multiline;
    if (isMirrored && isOutdated) this.track(node, false);
    if (isMirrored === this.elements.has(node)) return;
    if (isMirrored) {
      if (node.field) this.fields.set(node, new NativeField(node, this.input));
      const element = this.fields.get(node)?.element ?? document.createElement('div');
      this.elements.set(node, element);
      this.nodes.set(element, node);
    } else {
      this.elements.delete(node);
      this.fields.delete(node);
    }
    for (let step: HudNode | null = node; step; step = step.parent) {
      const count = (this.counts.get(step) ?? 0) + (isMirrored ? 1 : -1);
      if (count > 0) this.counts.set(step, count);
      else this.counts.delete(step);
    }
    this.stale.add(this.ownerOf(node.parent));
  }

  private ownerOf(node: HudNode | null): HudNode {
    for (let step = node; step; step = step.parent) if (this.elements.has(step)) return step;
    return this.root;
  }

  private nodeAt(target: EventTarget | null): HudNode | null {
    for (let step = target as Node | null; step; step = step.parentNode)
      if (this.nodes.has(step)) return this.nodes.get(step)!;
    return null;
  }

  private markBelow(node: HudNode): void {
    if (this.elements.has(node)) this.stale.add(node);
    if (this.counts.has(node)) for (const child of node.nodes) this.markBelow(child);
  }

  private write(node: HudNode): void {
    const element = node === this.root ? this.container : this.elements.get(node);
    if (!element) return;
    if (node !== this.root) writeAttributes(element, node);
    if (node.field) return this.fields.get(node)!.write();
    const children: HTMLElement[] = [];
    this.collect(node, node !== this.root && hasReadableContent(node), children);
    arrange(element, children);
  }

  private collect(node: HudNode, readsText: boolean, found: HTMLElement[]): void {
    // A span is read as part of the text around it, unless it is mirrored itself.
    if (readsText && node.type === 'text' && (!node.isSpan || this.elements.has(node))) found.push(this.textOf(node));
    for (const child of node.nodes) {
      if (hidesItself(child) || !(readsText || this.counts.has(child))) continue;
      const element = this.elements.get(child);
      if (element) found.push(element);
      else this.collect(child, readsText, found);
    }
  }

  private textOf(node: HudNode): HTMLElement {
    const element = this.texts.get(node) ?? document.createElement('div');
    const { textContent } = node;
    if (element.textContent !== textContent) element.textContent = textContent;
    this.texts.set(node, element);
    return element;
  }

  /** It follows the canvas, so that it has the canvas's place in the tab order. A HUD with nothing to say has none. */
  private place(): void {
    const { container, canvas } = this;
    // In an element that holds the game, it stays usable when that is full screen.
    const parent = !canvas.isConnected
      ? document.body
      : canvas instanceof HTMLCanvasElement
        ? canvas.parentNode
        : canvas;
    if (container.childElementCount === 0) container.remove();
    else if (container.parentNode !== parent)
      parent!.insertBefore(container, parent === canvas.parentNode ? canvas.nextSibling : null);
  }

  private readFocus(target: EventTarget | null): void {
    if (this.isWriting || tools.has(target!)) return;
    this.input.focus.set(this.nodeAt(target));
    // A scope that traps the focus may have refused.
    if (target) this.writeFocus();
  }

  private giveFocusBack(): void {
    if (this.canvasHadFocus) this.canvas.focus({ preventScroll: true });
    else this.activeElement!.blur();
  }

  private writeFocus(): void {
    if (this.isWriting) return;
    if (this.stale.size > 0) return this.flush();
    const { focused } = this.input.focus;
    const wanted = focused && (this.hearsKeys || focused.field) ? this.elements.get(focused) : null;
    const active = this.activeElement;
    if (wanted === active || tools.has(document.activeElement!)) return;
    this.isWriting = true;
    if (wanted) wanted.focus({ preventScroll: true });
    else if (this.holds(active)) this.giveFocusBack();
    if (focused) this.fields.get(focused)?.write();
    this.isWriting = false;
  }
}
