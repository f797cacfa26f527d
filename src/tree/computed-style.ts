import { STYLE_ROWS, type STYLE_TABLE, type StyleKey } from './style-table.js';

/** An element's style as layout and drawing read it: parsed, with signals read, defaults and inheritance applied. */
export type ComputedStyle = { readonly [Key in StyleKey]: (typeof STYLE_TABLE)[Key]['initial'] };

// An object that gains this many keys one by one becomes a hash table in V8. One that JSON.parse made keeps its
// fields inline, and so do its copies.
const DEFAULTS = JSON.parse(`{${[...STYLE_ROWS.keys()].map((key) => `"${key}":null`).join()}}`);
for (const [key, row] of STYLE_ROWS) DEFAULTS[key] = row.initial;

export function createComputedStyle(): ComputedStyle {
  return { ...DEFAULTS };
}
