import type { HudError } from 'hudframe';
import { createLocalizer, type LocalizerOptions, type TableEntry } from 'hudframe/locale';

export function tableOf(...entries: TableEntry[]) {
  return { locales: [...new Set(entries.flatMap(({ translations }) => Object.keys(translations)))], entries };
}

/** A localizer that keeps its warnings. */
export function localizerOf(entries: TableEntry[], options: LocalizerOptions = {}) {
  const warnings: HudError[] = [];
  const onWarning = (warning: HudError) => warnings.push(warning);
  return Object.assign(createLocalizer(tableOf(...entries), { locale: 'de', onWarning, ...options }), { warnings });
}

/** From source texts to German. */
export function german(rows: Record<string, string>, options?: LocalizerOptions) {
  return localizerOf(
    Object.entries(rows).map(([source, de]) => ({ source, translations: { de } })),
    options,
  );
}
