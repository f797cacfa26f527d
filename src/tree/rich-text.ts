import { fillPlaceholders, type Put } from '../core/placeholders.js';
import { parseMarkup, type MarkedText } from '../text/markup.js';

/**
 * Reads markup without reading the values in it, so that those are always plain text. `write` makes the string, and
 * passes each value through `put`, which stands in for it until the tags have been read. Bad markup throws a `BadValue`.
 */
export function readRichText(write: (put: Put) => string): MarkedText[] {
  const held: Record<string, string> = {};
  let count = 0;
  const parts = parseMarkup(
    write((shown) => {
      const name = `\0${count++}`;
      held[name] = shown;
      return `{${name}}`;
    }),
  );
  return count === 0 ? parts : parts.map(({ text, marks }) => ({ text: fillPlaceholders(text, held), marks }));
}
