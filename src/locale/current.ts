import { signal } from '@preact/signals-core';
import { parseArgument, string } from '../core/parser.js';
import { fillPlaceholders, readValues, type TextValues } from '../core/placeholders.js';
import type { Localizer } from './localizer.js';

/** The one that `getText` uses: the last to be made, or mounted in a `<LocaleProvider>`. */
export const currentLocalizer = /* @__PURE__ */ signal<Localizer | null>(null);

/** What a text is with no localizer: itself, with its placeholders filled. */
export function untranslated(text: string, values?: TextValues): string {
  return fillPlaceholders(
    parseArgument(string, text, 'translate', 'the text'),
    parseArgument(readValues, values, 'translate', 'values'),
  );
}

/** Translates outside a component, with the localizer that was made or mounted last. */
export function getText(text: string, values?: TextValues, context?: string): string {
  return (currentLocalizer.value?.translate ?? untranslated)(text, values, context);
}

/** Marks a text for `hudframe locale collect`, and returns it as it is, for a `<text>` to translate later. */
export function addKey<Text extends string>(text: Text, context?: string): Text;
export function addKey(text: string): string {
  return text;
}
