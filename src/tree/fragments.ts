import { BadValue } from '../core/parser.js';
import { graphemeStarts } from '../text/graphemes.js';
import type { MarkedText, Marks } from '../text/markup.js';
import { placeholderOf, shownText } from './language.js';
import type { HudNode } from './node.js';
import { readRichText } from './rich-text.js';

export const NO_MARKS: Marks = {};

/** A stretch of an element's text, or an inline element, with the element and the tags that style it. */
export interface Fragment extends MarkedText {
  readonly node: HudNode;
}

function markedText(node: HudNode, source: string): MarkedText[] {
  if (node.richText && node.type === 'text') {
    try {
      return readRichText((put) => shownText(node, source, put));
    } catch (thrown) {
      if (!(thrown instanceof BadValue)) throw thrown;
      node.host?.warn(node, 'bad-markup', `shown as typed, because ${`${thrown.part} ${thrown.problem}`.trim()}`);
    }
  }
  return [{ text: shownText(node, source), marks: NO_MARKS }];
}

function collect(node: HudNode, fragments: Fragment[], includes: (child: HudNode) => boolean): void {
  // React splits a sentence at each expression in it, and a tag or a placeholder may span those.
  let source = node.text;
  const flush = (): void => {
    if (source === '') return;
    for (const { text, marks } of markedText(node, source)) fragments.push({ node, marks, text });
    source = '';
  };
  for (const child of node.nodes) {
    if (!includes(child)) continue;
    if (child.isString) {
      source += child.text;
      continue;
    }
    flush();
    if (child.isSpan) collect(child, fragments, includes);
    else fragments.push({ node: child, marks: NO_MARKS, text: '' });
  }
  flush();
}

const DIMMED: Marks = { opacity: 0.5 };
const INVISIBLE = '\u2060';

/** What an input shows. It is as long as the value, so that an index means the same in both. */
function fieldFragment(node: HudNode): Fragment {
  const { text, props } = node;
  if (text === '') return { node, marks: DIMMED, text: placeholderOf(node) };
  if (props.type !== 'password')
    return { node, marks: NO_MARKS, text: props.multiline ? text : text.replace(/[\r\n]/g, ' ') };
  const starts = graphemeStarts(text);
  const bullets = starts.slice(1).map((end, i) => '•'.padEnd(end - starts[i], INVISIBLE));
  return { node, marks: NO_MARKS, text: bullets.join('') };
}

/** What a text element shows, in order. A fragment whose node holds no text stands for that node. */
export function fragmentsOf(node: HudNode): Fragment[] {
  if (node.field) return [fieldFragment(node)];
  const fragments: Fragment[] = [];
  collect(node, fragments, (child) => (child.isSpan || child.isInline) && !child.isCollapsed);
  return fragments;
}

/** All the text in an element, without markup. */
export function textContentOf(node: HudNode): string {
  if (node.field || node.isString) return node.text;
  if (node.isPlainText) return shownText(node, node.text);
  if (!node.holdsText)
    return node.nodes.reduce((text, child) => (child.suspended ? text : text + textContentOf(child)), '');
  const fragments: Fragment[] = [];
  collect(node, fragments, (child) => !child.suspended);
  return fragments.reduce(
    (text, part) => text + (part.node.isSpan || part.node === node ? part.text : textContentOf(part.node)),
    '',
  );
}
