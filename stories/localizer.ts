import '@fontsource-variable/noto-sans-jp/wght.css';
import '@fontsource/bitter/600.css';
import '@fontsource/bitter/700.css';
import '@fontsource/inter/400.css';
import '@fontsource/inter/600.css';
import '@fontsource/inter/700.css';
import '@fontsource/noto-sans-arabic/arabic-400.css';
import '@fontsource/noto-sans-arabic/arabic-700.css';
import { createLocalizer, parseTable } from 'hudframe/locale';

const files = import.meta.glob<string>('./translations/*.csv', { query: '?raw', import: 'default', eager: true });
const tables = Object.entries(files).map(([name, text]) => parseTable(text, { name }));

/** For every story. Most are not meant to be translated, so what the table lacks is no mistake. */
export const localizer = createLocalizer(tables, {
  locale: 'en',
  fonts: { ja: 'Inter, "Noto Sans JP Variable"', ar: '"Noto Sans Arabic"' },
  onWarning: (warning) => warning.code === 'missing-text' || console.error(warning),
});
