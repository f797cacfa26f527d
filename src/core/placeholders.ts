/** What a placeholder is filled with. */
export type PlaceholderValue = string | number | bigint | boolean | null | undefined;

export type Values = Readonly<Record<string, PlaceholderValue>>;

const PLACEHOLDER = /\{([^{}]*)\}/g;

/** Replaces each `{name}` or `{0}` that `values` has. What is put in is never read again, for placeholders or markup. */
export function fillPlaceholders(text: string, values: Values | null): string {
  if (!values) return text;
  return text.replace(PLACEHOLDER, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name] ?? '') : whole,
  );
}
