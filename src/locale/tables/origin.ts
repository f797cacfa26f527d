import type { Table } from '../table.js';
import type { JsonFile } from './read-json.js';
import type { Sheet } from './read-sheet.js';

/** The file that a table was read from. */
export interface Origin {
  readonly name: string | undefined;
  readonly file: Sheet | JsonFile;
  readonly encoding: string;
  readonly hasBom: boolean;
}

/** Kept beside the table, so that tables compare and print by their content alone. */
const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/** A spread copy shares at least one of these with the table. */
function handlesOf(table: Table): object[] {
  return [table, table.duplicates, table.entries, table.locales].filter((handle) => handle !== undefined);
}

export function rememberOrigin(table: Table, origin: Origin): void {
  for (const handle of handlesOf(table)) origins.set(handle, origin);
}

export function originOf(table: Table): Origin | undefined {
  return handlesOf(table)
    .map((handle) => origins.get(handle))
    .find(Boolean);
}
