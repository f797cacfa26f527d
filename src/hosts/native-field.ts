import type { RootInput } from '../input/root-input.js';
import { textBlockOf } from '../layout/text.js';
import { caretAt } from '../text/caret.js';
import type { Point } from '../core/vec.js';
import type { HudNode } from '../tree/node.js';

export type FieldElement = HTMLInputElement | HTMLTextAreaElement;

/**
 * The hidden field behind one input. The browser does the typing, composing, pasting and undoing in it, and we draw
 * the result.
 */
export class NativeField {
  readonly element: FieldElement;
  private composition: { start: number; end: number } | null = null;
  /** The selection when both sides last agreed. The browser may have moved its own since, which must not be undone. */
  private agreed = [0, 0];

  constructor(
    private readonly node: HudNode,
    private readonly input: RootInput,
  ) {
    const element = (this.element = document.createElement(node.props.multiline ? 'textarea' : 'input'));
    // One pixel wide, it marks the caret and is never in the pointer's way. Below 16 px, iOS zooms in on it.
    element.style.cssText =
      'position:fixed;left:0;top:0;width:1px;height:1px;padding:0;border:0;opacity:0;font-size:16px;resize:none';
    element.autocomplete = 'off';
    element.spellcheck = false;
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
    const { field, text } = this.node;
    const isCurrent = this.element.value === text;
    if (!isCurrent || (anchor === field!.anchor && caret === field!.caret)) return;
    this.agreed = [anchor, caret];
    this.input.editing.select(this.node, anchor, caret);
  }

  /** Gives the field the input's text and selection. It writes only what differs, which keeps undo and composing alive. */
  write(): void {
    const { element, node } = this;
    const { anchor, caret, active } = node.field!;
    if (element.value !== node.text) {
      element.value = node.text;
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
    const place = {
      left: `${Math.round(top.x)}px`,
      top: `${Math.round(top.y)}px`,
      height: `${Math.max(1, Math.round(bottom.y - top.y))}px`,
    };
    if (place.left !== element.style.left || place.top !== element.style.top) Object.assign(element.style, place);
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
