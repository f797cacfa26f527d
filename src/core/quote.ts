import { isSignal } from './signal.js';

const MAX_LENGTH = 80;
const MAX_ENTRIES = 8;

/** A value as an error message shows it: short, and safe on cycles and huge objects. */
export function quote(value: unknown): string {
  const text = show(value, 2);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function show(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (isSignal(value)) return 'a signal';
  if (depth === 0) return Array.isArray(value) ? '[…]' : '{…}';
  if (Array.isArray(value)) {
    const items = value.slice(0, MAX_ENTRIES).map((item) => show(item, depth - 1));
    return `[${items.join(', ')}]`;
  }
  const entries = Object.entries(value)
    .slice(0, MAX_ENTRIES)
    .map(([key, item]) => `${key}: ${show(item, depth - 1)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}
