import { readFileSync } from 'node:fs';
import { LocaleProvider } from 'hudframe';
import { createLocalizer } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';
import { project } from './project.js';
import { Shop } from './shop.js';

const WORK: Record<string, string[]> = {
  Sword: ['Schwert', '剣', 'سيف'],
  'I have {gems} diamonds.': ['Ich habe {gems} Diamanten.', 'ダイヤを{gems}個持っている。', 'لدي {gems} ماسات.'],
  'Open verb': ['Öffnen', '開く', 'افتح'],
  'Open state': ['Geöffnet', '営業中', 'مفتوح'],
};

/** Fills in the empty cells, and saves the sheet as Excel's "Unicode text". */
function editInSpreadsheet(tsv: string): Uint8Array {
  const [header, ...rows] = tsv.trim().split(/\r?\n/);
  const [source, context, ...languages] = ['source', 'context', 'de', 'ja', 'ar'].map((name) =>
    header.toLowerCase().split('\t').indexOf(name),
  );
  const edited = rows.map((row) => {
    const cells = row.split('\t');
    WORK[`${cells[source]} ${cells[context]}`.trim()].forEach((text, i) => (cells[languages[i]] = text));
    return cells.join('\t');
  });
  return Buffer.from(`\ufeff${[header, ...edited].join('\r\n')}\r\n`, 'utf16le');
}

test('text goes from the code, through a spreadsheet, to a HUD that switches among four languages', async () => {
  const { locale, json, read, write, table } = project({
    'src/shop.tsx': readFileSync(new URL('shop.tsx', import.meta.url)),
  });
  await locale('collect', '--locales', 'de,ja,ar');
  expect((await json('check')).problems).toHaveLength(12);

  await locale('export', 'for-translator.tsv');
  write('for-translator.tsv', editInSpreadsheet(read('for-translator.tsv')));
  await locale('import', 'for-translator.tsv');
  expect(await json('check')).toMatchObject({ exitCode: 0, problems: [] });

  const localizer = createLocalizer(table(), { locale: 'en' });
  const hud = renderHud(
    <LocaleProvider localizer={localizer}>
      <Shop gems={7} player="Sword" />
    </LocaleProvider>,
  );
  const elements = hud.getAllByName('Line');
  function shownIn(code: string) {
    localizer.setLocale(code);
    hud.advance(0);
    return elements.map(({ textContent }) => textContent);
  }

  expect(shownIn('de')).toEqual(['Ich habe 7 Diamanten.', 'Schwert', 'Öffnen', 'Geöffnet', 'Sword']);
  expect(shownIn('ja')).toEqual(['ダイヤを7個持っている。', '剣', '開く', '営業中', 'Sword']);
  expect(shownIn('ar')).toEqual(['لدي 7 ماسات.', 'سيف', 'افتح', 'مفتوح', 'Sword']);
  expect(localizer.dir).toBe('rtl');
  expect(shownIn('en')).toEqual(['I have 7 diamonds.', 'Sword', 'Open', 'Open', 'Sword']);
  expect(hud.getAllByName('Line').every((element, i) => element === elements[i])).toBe(true);
});
