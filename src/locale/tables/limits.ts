/** The largest file that is read as a table. */
export const MAX_TABLE_BYTES = 50 * 1024 * 1024;

/** How many rows may stand above the header. */
export const MAX_TITLE_ROWS = 200;

export const MAX_COLUMNS = 1000;

/** For nested JSON, where every entry repeats the names of its groups in its key. */
export const MAX_JSON_DEPTH = 32;
export const MAX_GROUP_NAME_LENGTH = 500;
