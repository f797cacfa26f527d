import { isSignal } from '../core/signal.js';
import type { Point } from '../core/vec.js';
import { textBlockOf } from '../layout/text.js';
import { caretAt, indexAt } from '../text/caret.js';
import { graphemeStarts } from '../text/graphemes.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { setText } from '../tree/text-content.js';
import { Dispatch, type InputHost, type RawInput } from './dispatch.js';
import type { PointerInput } from './gesture.js';

const BLINK_TIME = 0.53;

/** Keeps the text, selection and caret of inputs. The typing itself is done by a native field, which reports here. */
export class Editing {
  /** The input that has the focus. */
  active: HudNode | null = null;
  private sinceMove = 0;

  constructor(private readonly host: InputHost) {}

  /** Follows the focus. An input that gains it has its caret at the end. */
  focusOn(node: HudNode | null): void {
    if (this.active) {
      Object.assign(this.active.field!, { active: false, composition: null });
      this.active.invalidate(Dirty.Reflow | Dirty.Paint);
    }
    this.active = node?.field ? node : null;
    if (!this.active) return;
    this.active.field!.active = true;
    this.select(this.active, Infinity, Infinity);
  }

  select(node: HudNode, anchor: number, caret: number): void {
    const { length } = node.text;
    Object.assign(node.field!, { anchor: Math.min(anchor, length), caret: Math.min(caret, length), lit: true });
    node.field!.staysOnLine = false;
    this.sinceMove = 0;
    node.invalidate(Dirty.Reflow | Dirty.Paint | Dirty.Meaning);
  }

  /** The player has made the text this. A controlled input goes back to its `value` unless `onChange` has changed that. */
  edit(node: HudNode, value: string, anchor: number, caret: number, raw: RawInput = {}): void {
    const isNew = value !== node.text;
    setText(node, value);
    this.select(node, anchor, caret);
    if (!isNew) return;
    this.host.withPriority('discrete', () => new Dispatch(node, { ...raw, value }).send('onChange'));
    const controlled = isSignal(node.props.value) ? node.props.value.peek() : node.props.value;
    if (controlled != null) setText(node, String(controlled));
    // The caret keeps its distance from the end, so a refused character leaves it where it was.
    const { length } = node.text;
    if (node.text !== value)
      this.select(node, Math.max(0, anchor + length - value.length), Math.max(0, caret + length - value.length));
  }

  placeCaret(node: HudNode, input: PointerInput): void {
    if (node !== this.active) return;
    this.moveCaret(node, node.toLocal(input.x, input.y), !!input.shiftKey);
  }

  extendSelection(node: HudNode, input: PointerInput): void {
    if (node === this.active && input.pointerType !== 'touch')
      this.moveCaret(node, node.toLocal(input.x, input.y), true);
  }

  selectWord(node: HudNode): void {
    if (node !== this.active) return;
    const { text, field, props } = node;
    if (props.type === 'password') return this.select(node, 0, Infinity);
    const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text);
    const word = words.containing(Math.min(field!.caret, text.length - 1));
    if (word) this.select(node, word.index, word.index + word.segment.length);
  }

  /** Moves the caret by the lines that we drew, which the native field does not know. Tells whether the key does that. */
  moveByLine(node: HudNode, key: string, extend: boolean): boolean {
    if (!['ArrowUp', 'ArrowDown', 'Home', 'End'].includes(key) || node.text === '') return false;
    this.host.settle();
    const block = textBlockOf(node);
    const { x, y, height } = caretAt(block, node.field!.caret);
    const isFarRight = (key === 'End') !== (node.style.dir === 'rtl');
    const toY = key === 'ArrowUp' ? y - 1 : key === 'ArrowDown' ? y + height + 1 : y + height / 2;
    const toX = key.startsWith('Arrow') ? x : isFarRight ? block.left + block.width : block.left;
    const edge = toY < block.top ? 0 : toY > block.top + block.height ? Infinity : null;
    if (edge === null) this.moveCaret(node, { x: toX, y: toY }, extend);
    else this.select(node, extend ? node.field!.anchor : edge, edge);
    return true;
  }

  update(dt: number): void {
    if (!this.active) return;
    const field = this.active.field!;
    const lit = Math.floor((this.sinceMove += dt) / BLINK_TIME) % 2 === 0;
    if (lit === field.lit) return;
    field.lit = lit;
    this.active.invalidate(Dirty.Paint);
  }

  /** Puts the caret as near as it can be to a point in the input's own units. */
  private moveCaret(node: HudNode, { x, y }: Point, extend: boolean): void {
    const block = textBlockOf(node);
    const nearest = node.text === '' ? 0 : indexAt(block, x, y);
    // The bullets of a password do not show where its characters end.
    const index = graphemeStarts(node.text).find((cut) => cut >= nearest) ?? nearest;
    this.select(node, extend ? node.field!.anchor : index, index);
    node.field!.staysOnLine = block.lines!.some(({ start, top }) => start === index && y < top);
  }
}
