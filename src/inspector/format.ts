import { color, toHex } from '../core/color.js';
import { isRecord } from '../core/parser.js';
import { quote } from '../core/quote.js';

/** To at most `digits` decimals. */
export function formatNumber(value: number, digits = 2): string {
  return String(Number(value.toFixed(digits)));
}

export function formatNumbers(...values: number[]): string {
  return values.map((value) => formatNumber(value)).join(', ');
}

export function formatSize(width: number, height: number): string {
  return `${formatNumber(width)} × ${formatNumber(height)}`;
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function formatLength(scale: number, offset: number): string {
  if (scale === 0) return formatNumber(offset);
  const percent = `${formatNumber(scale * 100)}%`;
  return offset === 0 ? percent : `${percent} ${offset < 0 ? '-' : '+'} ${formatNumber(Math.abs(offset))}`;
}

/** A snapshot of a style value, about as short as it would be written. */
export function formatStyle(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value, 3);
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return `[${value.map(formatStyle).join(', ')}]`;
  if (!isRecord(value)) return quote(value);
  const { scale, offset } = value;
  switch (Object.keys(value).sort().join()) {
    case 'a,b,g,r':
      return toHex(color(value)).replace(/ff$/, '');
    case 'x,y':
      return formatStyle([value.x, value.y]);
    case 'offset,scale':
      return isRecord(scale) && isRecord(offset)
        ? formatStyle(['x', 'y'].map((axis) => ({ scale: scale[axis], offset: offset[axis] })))
        : formatLength(scale as number, offset as number);
  }
  const parts = Object.entries(value).flatMap(([name, part]) => (part == null ? [] : [[name, formatStyle(part)]]));
  const isUniform = parts.length === 4 && ('top' in value || 'topLeft' in value);
  if (isUniform && parts.every(([, text]) => text === parts[0][1])) return parts[0][1];
  return `{ ${parts.map((part) => part.join(': ')).join(', ')} }`;
}
