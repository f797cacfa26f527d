import type { Put, Values } from '../core/placeholders.js';

/** All that the element tree knows of localization: one table in one locale. A switch makes a new one. */
export interface Language {
  readonly locale: string;
  readonly dir: 'ltr' | 'rtl';
  /** Families to try before an element's own. */
  readonly font: string | undefined;
  /** `place` tells where the text stands, for a warning. */
  translate(text: string, values: Values | null, context?: string, put?: Put, place?: () => string): string;
  asset(url: string): string;
}
