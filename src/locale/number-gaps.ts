import { toNumber } from './formats.js';

/** No number that a HUD shows is longer, and the limit keeps a search linear in the text. */
const LONGEST_NUMBER = 40;

/**
 * What stands between the literal `parts` in `text`, each gap as short as it can be, where some must be numbers. The
 * first place of a part may then be the wrong one: "{item} {n:int}" has to pass a space in "Iron Sword 3".
 */
export function gapsWithNumbers(parts: readonly string[], isNumber: readonly boolean[], text: string): string[] | null {
  const gaps: string[] = [];
  /** For each gap, the places where it need not start again. */
  const tried = isNumber.map(() => new Set<number>());
  /** For each gap that takes any text, the last place where it has not yet tried to end. */
  const lastEnds = isNumber.map(() => text.length);

  function fill(i: number, from: number): boolean {
    if (i === isNumber.length) return from === text.length;
    if (tried[i].has(from)) return false;
    tried[i].add(from);
    const last = isNumber[i] ? Math.min(text.length, from + LONGEST_NUMBER) : lastEnds[i];
    for (let end = from + 1; end <= last; end++) {
      const isInsidePair = (text.charCodeAt(end) & 0xfc00) === 0xdc00;
      if (isInsidePair || !text.startsWith(parts[i + 1], end)) continue;
      gaps[i] = text.slice(from, end);
      if (!(isNumber[i] && Number.isNaN(toNumber(gaps[i]))) && fill(i + 1, end + parts[i + 1].length)) return true;
    }
    lastEnds[i] = Math.min(lastEnds[i], from);
    return false;
  }

  return fill(0, parts[0].length) ? gaps : null;
}
