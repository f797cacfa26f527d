import type { RootInput } from '../input/root-input.js';
import { textBlockOf } from '../layout/text.js';
import { caretAt } from '../text/caret.js';
import type { Point } from '../core/vec.js';
import type { HudNode } from '../tree/node.js';

/** Out of the pointer's way. */
const PARKED = { left: '-2px', top: '0px', height: '1px' };
/** One pixel wide, it marks the caret. Below 16 px, iOS zooms in on it. */
const STYLE =
  'position:fixed;width:1px;min-width:0;min-height:0;margin:0;padding:0;border:0;overflow:hidden;resize:none;' +
  'opacity:0;font-size:16px;transition:none';

/**
 * The hidden field behind one input. The browser does the typing, composing, pasting and undoing in it, and we draw
 * the result.
 */
export class NativeField {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  private composition: { start: number; end: number } | null = null;
  /** The selection when both sides last agreed. The browser may have moved its own since, which must not be undone. */
  private agreed = [0, 0];

  constructor(
    private readonly node: HudNode,
    private readonly input: RootInput,
  ) {
    const element = (this.element = document.createElement(node.props.multiline ? 'textarea' : 'input'));
    element.style.cssText = STYLE;
    Object.assign(element.style, PARKED);
    element.autocomplete = 'off';
    element.spellcheck = false;
    element.addEventListener('blur', () => Object.assign(element.style, PARKED));
    element.addEventListener('input', (event) => this.read(event));
    element.addEventListener('compositionstart', () => {
      this.composition = { start: element.selectionStart!, end: element.selectionStart! };
    });
    element.addEventListener('compositionupdate', (event) => {
      if (this.composition) this.composition.end = this.composition.start + (event as CompositionEvent).data.length;
    });
    element.addEventListener('compositionend', (event) => {
      this.composition = null;
      this.read(event);
    });
  }

  get isMultiline(): boolean {
    return this.element instanceof HTMLTextAreaElement;
  }

  /** Takes over the selection, which the browser moves with no event that all browsers send. */
  readSelection(): void {
    const [anchor, caret] = this.selection;
    const { field } = this.node;
    const isCurrent = this.element.value === this.text;
    if (!isCurrent || (anchor === field!.anchor && caret === field!.caret)) return;
    this.agreed = [anchor, caret];
    this.input.editing.select(this.node, anchor, caret);
  }

  /** Gives the field the input's text and selection. It writes only what differs, which keeps undo and composing alive. */
  write(): void {
    const { element, node } = this;
    const { anchor, caret, active } = node.field!;
    if (element.value !== this.text) {
      element.value = this.text;
      this.agreed = this.selection;
      node.field!.composition = this.composition = null;
    }
    if (!active || this.composition || (anchor === this.agreed[0] && caret === this.agreed[1])) return;
    this.agreed = [anchor, caret];
    element.setSelectionRange(
      Math.min(anchor, caret),
      Math.max(anchor, caret),
      caret < anchor ? 'backward' : 'forward',
    );
  }

  /** Moves the field to the caret, where an input method opens its list and a phone scrolls to. */
  follow(toClient: (point: Point) => Point): void {
    const { node, element } = this;
    const { x, y, height } = caretAt(textBlockOf(node), node.text === '' ? 0 : node.field!.caret);
    const [top, bottom] = [toClient(node.toScreen(x, y)), toClient(node.toScreen(x, y + height))];
    // Under a transformed ancestor a fixed element is placed and scaled by that, so it moves by what it is off.
    const now = element.getBoundingClientRect();
    const scale = now.width || 1;
    const [offX, offY, tall] = [top.x - now.left, top.y - now.top, Math.max(1, bottom.y - top.y)];
    if (now.height === 0 || Math.max(Math.abs(offX), Math.abs(offY), Math.abs(tall - now.height)) < scale) return;
    const { style } = element;
    style.left = `${parseFloat(style.left) + offX / scale}px`;
    style.top = `${parseFloat(style.top) + offY / scale}px`;
    style.height = `${tall / scale}px`;
  }

  /** The input's text as a native field can hold it, with every index kept. */
  private get text(): string {
    return this.node.text.replace(this.isMultiline ? /\r/g : /[\r\n]/g, ' ');
  }

  private get selection(): [anchor: number, caret: number] {
    const { selectionStart: start, selectionEnd: end, selectionDirection } = this.element;
    return selectionDirection === 'backward' ? [end!, start!] : [start!, end!];
  }

  private read(nativeEvent: Event): void {
    if (!this.node.host) return;
    this.node.field!.composition = this.composition && { ...this.composition };
    this.agreed = this.selection;
    this.input.editing.edit(this.node, this.element.value, ...this.selection, { nativeEvent });
    this.write();
  }
}
