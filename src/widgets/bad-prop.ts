import { HudError } from '../index.js';

/** The error for a prop of a widget such as `Slider`, or an argument of a function such as `addItem`. */
export function badProp(owner: string, prop: string, expected: string, got: unknown): HudError {
  const shown = typeof got === 'string' ? JSON.stringify(got) : String(got);
  return new HudError(
    /^[A-Z]/.test(owner) ? 'bad-prop' : 'bad-argument',
    owner,
    `${prop} must be ${expected}; got ${shown}`,
  );
}

/** Refuses a count that is given, and is not a whole number of at least `least`. */
export function checkWhole(owner: string, prop: string, got: number | undefined, least: number): void {
  if (got === undefined || (Number.isInteger(got) && got >= least)) return;
  throw badProp(owner, prop, `a whole number, ${least} or more`, got);
}

/** `Infinity` passes. */
export function checkAtLeast(owner: string, prop: string, got: number, least: number): void {
  if (!(got >= least)) throw badProp(owner, prop, `a number, ${least} or more`, got);
}

/** `Infinity` passes, as does a number that is not given. */
export function checkPositive(owner: string, prop: string, got: number | undefined): void {
  if (got !== undefined && !(got > 0)) throw badProp(owner, prop, 'a number above 0', got);
}
