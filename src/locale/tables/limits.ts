/** The largest file that is read as a table. */
export const MAX_TABLE_BYTES = 50 * 1024 * 1024;

/** How many rows may stand above the header. */
export const MAX_TITLE_ROWS = 200;

/** A row or a value takes far more memory than the one or two bytes that it can have in a file. */
export const MAX_ROWS = 1_000_000;
export const MAX_JSON_VALUES = 3_000_000;
export const MAX_COLUMNS = 1000;

/** For nested JSON, where every entry repeats the names of its groups in its key. */
export const MAX_JSON_DEPTH = 32;
export const MAX_GROUP_NAME_LENGTH = 500;
