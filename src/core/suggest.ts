import { closest } from 'fastest-levenshtein';

/** The hint that ends an error about a misspelt name. `aliases` maps names from other systems to ours. */
export function suggest(name: string, known: readonly string[], aliases: Record<string, string> = {}): string {
  return `did you mean "${Object.hasOwn(aliases, name) ? aliases[name] : closest(name, known)}"?`;
}
