import { HudError } from '../index.js';

/** The error for a widget's prop, worded as those of elements are. */
export function badProp(widget: string, prop: string, expected: string, got: unknown): HudError {
  const shown = typeof got === 'string' ? JSON.stringify(got) : String(got);
  return new HudError('bad-prop', widget, `${prop} must be ${expected}; got ${shown}`);
}
