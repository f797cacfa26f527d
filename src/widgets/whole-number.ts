import { badProp } from './bad-prop.js';

/** Refuses a count that is given, and is not a whole number of at least `least`. */
export function checkWhole(widget: string, prop: string, got: number | undefined, least: number): void {
  if (got === undefined || (Number.isInteger(got) && got >= least)) return;
  throw badProp(widget, prop, `a whole number, ${least} or more`, got);
}
