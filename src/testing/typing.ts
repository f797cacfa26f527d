import type { Editing } from '../input/editing.js';
import { graphemeStarts } from '../text/graphemes.js';
import type { HudNode } from '../tree/node.js';

function replace(editing: Editing, node: HudNode, from: number, to: number, text: string): void {
  const value = node.text.slice(0, from) + text + node.text.slice(to);
  if (text !== '' && value.length > (node.props.maxLength ?? Infinity)) return;
  editing.edit(node, value, from + text.length, from + text.length);
}

/** Does what a native field would with a key that the HUD left to it. */
export function typeKey(editing: Editing, key: string, shift: boolean, command: boolean): void {
  const node = editing.active;
  if (!node) return;
  const { length } = node.text;
  const [anchor, caret] = [Math.min(node.field!.anchor, length), Math.min(node.field!.caret, length)];
  const [start, end] = [Math.min(anchor, caret), Math.max(anchor, caret)];
  const cuts = graphemeStarts(node.text);
  const [before, after] = [cuts.findLast((cut) => cut < caret) ?? 0, cuts.find((cut) => cut > caret) ?? length];
  const isRange = start < end;
  const moves: Record<string, number> = {
    ArrowLeft: isRange && !shift ? start : before,
    ArrowRight: isRange && !shift ? end : after,
    Home: 0,
    End: length,
  };
  if (Object.hasOwn(moves, key)) editing.select(node, shift ? anchor : moves[key], moves[key]);
  else if (command) {
    if (key.toLowerCase() === 'a') editing.select(node, 0, length);
  } else if (key === 'Backspace') replace(editing, node, isRange ? start : before, end, '');
  else if (key === 'Delete') replace(editing, node, start, isRange ? end : after, '');
  else if (key === 'Enter') replace(editing, node, start, end, '\n');
  else if (graphemeStarts(key).length === 2) replace(editing, node, start, end, key);
}
