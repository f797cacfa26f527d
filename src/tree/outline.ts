import { quote } from '../core/quote.js';
import type { HudElement } from './element.js';
import type { HudNode } from './node.js';
import { hidesItself } from './semantics.js';

const MAX_LINES = 200;

function describe(node: HudNode): string {
  const { x, y, width, height } = node.rect;
  const round = (value: number): number => Math.round(value * 100) / 100;
  return [
    node.name ? `<${node.type} name=${quote(node.name)}>` : `<${node.type}>`,
    node.isSpan ? '' : `${round(x)},${round(y)} ${round(width)}×${round(height)}`,
    node.holdsText ? quote(node.textContent) : '',
    hidesItself(node) ? '(hidden)' : '',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The tree under `root` as indented text, one element a line. */
export function outline(root: HudElement): string {
  const lines: string[] = [];
  const visit = (element: HudElement, indent: string): void => {
    if (lines.length > MAX_LINES) return;
    lines.push(lines.length === MAX_LINES ? '…' : indent + describe(element as HudNode));
    for (const child of element.children) visit(child, `${indent}  `);
  };
  for (const child of root.children) visit(child, '');
  return lines.join('\n');
}
