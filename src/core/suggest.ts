import { closest } from 'fastest-levenshtein';

/** No name that we know is longer, and each letter is compared with all of them. */
const COMPARED_LENGTH = 64;

/** The hint that ends an error about a misspelt name. `aliases` maps names from other systems to ours. */
export function suggest(name: string, known: readonly string[], aliases: Record<string, string> = {}): string {
  return `did you mean "${Object.hasOwn(aliases, name) ? aliases[name] : closest(name.slice(0, COMPARED_LENGTH), known)}"?`;
}
