export type { Duplicate, Table, TableEntry } from './table.js';
