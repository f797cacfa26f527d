import type { ParsedLayout } from '../tree/layout-values.js';
import type { HudNode } from '../tree/node.js';
import { itemsOf, type Arrangement } from './flow.js';
import { free } from './free.js';
import { grid } from './grid.js';
import { imageHeight, imageWidth } from './image.js';
import { list } from './list.js';
import { page } from './page.js';
import { table } from './table.js';
import { textHeight, textWidth } from './text.js';

const WIDTH = 0;
const TIGHT_WIDTH = 1;
const HEIGHT = 2;
/** `node.measured` holds triples of question, room on the other axis, and answer. */
const MAX_ANSWERS = 6 * 3;

/** Not a constant table, because the layouts measure their children and so import this file in turn. */
export function arrangementOf({ style: { layout } }: HudNode): Arrangement<ParsedLayout | null> {
  return (layout ? { list, grid, table, page }[layout.type] : free) as Arrangement<ParsedLayout | null>;
}

function measure(node: HudNode, question: number, room: number): number {
  const { layout } = node.style;
  const items = itemsOf(node);
  const tight = question === TIGHT_WIDTH;
  node.host!.counts.measures++;
  if (question === HEIGHT) {
    const height = items.length > 0 ? arrangementOf(node).arrange(items, layout, room, NaN, node) : 0;
    return Math.max(
      0,
      height,
      node.holdsText ? textHeight(node, room) : node.type === 'image' ? imageHeight(node, room) : 0,
    );
  }
  const width = items.length > 0 ? arrangementOf(node).width(items, layout, room, tight) : 0;
  return Math.max(
    0,
    width,
    node.holdsText ? textWidth(node, tight) : node.type === 'image' ? imageWidth(node, room) : 0,
  );
}

/** Answers are kept until the content changes. That one is kept also shows that an ancestor depends on it. */
function remembered(node: HudNode, question: number, room: number): number {
  const answers = (node.measured ??= []);
  for (let i = 0; i < answers.length; i += 3) {
    if (answers[i] === question && Object.is(answers[i + 1], room)) return answers[i + 2];
  }
  const answer = measure(node, question, room);
  if (answers.push(question, room, answer) > MAX_ANSWERS) answers.splice(0, 3);
  return answer;
}

/** The width of what an element holds, in a padded box `roomY` high. With `tight`, all that can wrap does. */
export function contentWidth(node: HudNode, roomY: number, tight: boolean): number {
  return remembered(node, tight ? TIGHT_WIDTH : WIDTH, node.nodes.length > 0 || node.type === 'image' ? roomY : NaN);
}

/** The height of what an element holds, in a padded box `roomX` wide. */
export function contentHeight(node: HudNode, roomX: number): number {
  return remembered(node, HEIGHT, roomX);
}
