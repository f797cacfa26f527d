import { HudError } from '../index.js';

/** The error for a widget's prop, worded as those of elements are. */
export function badProp(widget: string, prop: string, expected: string, got: unknown): HudError {
  const shown = typeof got === 'string' ? JSON.stringify(got) : String(got);
  return new HudError('bad-prop', widget, `${prop} must be ${expected}; got ${shown}`);
}

/** Refuses a count that is given, and is not a whole number of at least `least`. */
export function checkWhole(widget: string, prop: string, got: number | undefined, least: number): void {
  if (got === undefined || (Number.isInteger(got) && got >= least)) return;
  throw badProp(widget, prop, `a whole number, ${least} or more`, got);
}

/** `Infinity` passes. */
export function checkAtLeast(widget: string, prop: string, got: number, least: number): void {
  if (!(got >= least)) throw badProp(widget, prop, `a number, ${least} or more`, got);
}

/** `Infinity` passes, as does a number that is not given. */
export function checkPositive(widget: string, prop: string, got: number | undefined): void {
  if (got !== undefined && !(got > 0)) throw badProp(widget, prop, 'a number above 0', got);
}
