import type { Localizer } from '../locale/localizer.js';
import { PSEUDO_LOCALE } from '../locale/pseudo.js';

/** One of Storybook's `globalTypes`: a menu in its toolbar. */
export interface ToolbarMenu {
  description: string;
  toolbar: { title: string; icon: 'globe'; dynamicTitle: boolean; items: { value: string; title: string }[] };
}

/** The options of `hudToolbar`. */
export interface ToolbarOptions {
  /** Its locales fill the menu. Give it to the stories as `parameters.hud.localizer` too. */
  localizer?: Localizer;
}

function nameOf(locale: string): string {
  return locale === PSEUDO_LOCALE
    ? 'Pseudo-locale'
    : (new Intl.DisplayNames('en', { type: 'language' }).of(locale) ?? locale);
}

/** The menus of Storybook's toolbar, as `globalTypes`. */
export function hudToolbar({ localizer }: ToolbarOptions = {}): Record<string, ToolbarMenu> {
  const items = [...(localizer?.locales ?? ['en']), PSEUDO_LOCALE].map((value) => ({ value, title: nameOf(value) }));
  return {
    locale: {
      description: 'The language of the HUD',
      toolbar: { title: 'Locale', icon: 'globe', dynamicTitle: true, items },
    },
  };
}
