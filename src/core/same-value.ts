/** Values that go deeper most likely hold themselves, and count as different. */
const MAX_DEPTH = 256;

/** Whether two style values or children are written the same. Instances, signals among them, compare by identity. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || sameAt(a, b, 0);
}

function sameAt(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (depth > MAX_DEPTH) return false;
  // Or a NaN would be news in every render.
  if (typeof a === 'number') return Number.isNaN(a) && Number.isNaN(b);
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!sameAt(a[i], b[i], depth + 1)) return false;
    return true;
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) {
    const value = a[key];
    if (!sameAt(value, b[key], depth + 1) || (value === undefined && !(key in b))) return false;
  }
  for (const key in b) if (!(key in a)) return false;
  return true;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && value.constructor === Object;
}
