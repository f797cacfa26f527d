import { BadValue } from './parser.js';

const MAX_NESTING = 32;

/** For a parser that recurses, which would otherwise overflow the stack. `depth` counts the levels around the value. */
export function checkNesting(depth: number, part?: string): void {
  if (depth >= MAX_NESTING) throw new BadValue(`is nested more than ${MAX_NESTING} levels deep, or holds itself`, part);
}
