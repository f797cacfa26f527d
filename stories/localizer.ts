import '@fontsource-variable/noto-sans-jp/wght.css';
import '@fontsource/noto-sans-arabic/arabic-400.css';
import '@fontsource/noto-sans-arabic/arabic-700.css';
import { createLocalizer, parseTable } from 'hudframe/locale';
import csv from './translations.csv?raw';

/** For every story. Most are not meant to be translated, so what the table lacks is no mistake. */
export const localizer = createLocalizer(parseTable(csv), {
  locale: 'en',
  fonts: { ja: 'Inter, "Noto Sans JP Variable"', ar: '"Noto Sans Arabic"' },
  onWarning: (warning) => warning.code === 'missing-text' || console.error(warning),
});
