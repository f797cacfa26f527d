import type { HudElement } from 'hudframe';
import { textBlockOf } from '../../src/layout/text.js';
import type { HudNode } from '../../src/tree/node.js';

/** How an element's text was set. Only pixels show that in public, so tests of line layout look inside. */
export function blockOf(element: HudElement) {
  // Reading it brings layout up to date.
  void element.rect;
  return textBlockOf(element as HudNode);
}

/** The text of each line, from left to right. */
export function linesOf(element: HudElement) {
  const { lines, pieces, count } = blockOf(element);
  if (!lines) return [element.textContent];
  return lines.map(({ firstPiece }, i) =>
    pieces
      .slice(firstPiece, lines[i + 1]?.firstPiece ?? count)
      .map(({ run }) => run.text)
      .join(''),
  );
}

/** Each run that has ink, with its place. */
export function runsOf(element: HudElement) {
  const { pieces, count } = blockOf(element);
  return pieces
    .slice(0, count)
    .filter(({ run }) => run.text.trim() !== '')
    .map(({ run, x, y }) => ({ text: run.text, x, y, font: run.face.font }));
}
