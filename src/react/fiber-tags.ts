// The values of a fiber's `tag`, which React does not export.

export const PORTAL = 4;
export const PROVIDER = 10;
