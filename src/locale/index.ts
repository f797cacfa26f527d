export type { Duplicate, Table, TableEntry } from './table.js';
export { addKey, getText } from './current.js';
export { createLocalizer, type Localizer, type LocalizerOptions } from './localizer.js';
export { PSEUDO_LOCALE } from './pseudo.js';
export { parseTable, type ParseTableOptions } from './tables/parse.js';
export { serializeTable, type SerializeTableOptions } from './tables/serialize.js';
