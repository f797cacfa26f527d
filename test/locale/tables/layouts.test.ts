import { parseTable } from 'hudframe/locale';
import { describe, expect, test } from 'vitest';

describe('layouts', () => {
  test('a source column is followed by columns named by language', () => {
    expect(parseTable('Original text,English,Chinese (Simplified),Japanese\n开始,Play,开始,\n')).toEqual({
      locales: ['en', 'zh-Hans', 'ja'],
      entries: [{ source: '开始', translations: { en: 'Play', 'zh-Hans': '开始' } }],
      duplicates: [],
    });
  });

  test('where there are only languages, the first is the source', () => {
    expect(parseTable('English,Deutsch\nEnglish,Deutsch\n').entries).toEqual([
      { source: 'English', translations: { en: 'English', de: 'Deutsch' } },
    ]);
  });

  test('a Roblox table has keys, sources and contexts, and its examples are notes', () => {
    expect(parseTable(',Key,Context,Example,Source,es_es\nShop,buy,verb,On a button,Buy,Comprar\n').entries).toEqual([
      { key: 'buy', source: 'Buy', context: 'verb', translations: { 'es-ES': 'Comprar' } },
    ]);
  });

  test.each(['keys', '', 'ID', 'Whatever'])('a first column called "%s" holds the keys', (label) => {
    expect(parseTable(`${label},en,_de\nGO,Go,x\n`).entries).toEqual([{ key: 'GO', translations: { en: 'Go' } }]);
  });

  test('a Godot table has contexts and escapes, and gives the first of its plural forms', () => {
    const text = 'keys,?context,?plural,fr\n?pluralrule,,,nplurals=2;\nGEM,loot,GEMS,une\\ngemme\n,,,des gemmes\n';
    expect(parseTable(text).entries).toEqual([{ key: 'GEM', context: 'loot', translations: { fr: 'une\ngemme' } }]);
  });

  test('the ids and comments of a Unity table are notes', () => {
    const header = 'Key,Id,Shared Comments,English(en),English(en) Comments,Chinese (Simplified)(zh-Hans)';
    expect(parseTable(`${header}\ngo,81,a,Go,b,走\n`).entries).toEqual([
      { key: 'go', translations: { en: 'Go', 'zh-Hans': '走' } },
    ]);
  });

  test('an Unreal table has backslash escapes, and others have none', () => {
    const row = '\n"tip","Say \\""hi\\""\\nC:\\\\new",x\n';
    expect(parseTable(`Key,SourceString,Comment${row}`).entries[0].source).toBe('Say "hi"\nC:\\new');
    expect(parseTable(`Key,Source,Comment${row}`).entries[0].source).toBe('Say \\"hi\\"\\nC:\\\\new');
  });

  test('unnamed keys may come after the languages', () => {
    expect(parseTable('de,en,\nJa,Yes,YES\nNein,No,NO\n').entries.map(({ key }) => key)).toEqual(['YES', 'NO']);
  });

  test('row numbers beside a source are not keys', () => {
    expect(parseTable('ID,Source,de\n1,Yes,Ja\n').entries).toEqual([{ source: 'Yes', translations: { de: 'Ja' } }]);
  });

  test('a column called Translation takes its language from the options, or is refused', () => {
    const text = 'Source,Translation\nYes,Ja\n';
    expect(parseTable(text, { name: 'hud.de.csv' }).entries[0].translations).toEqual({ de: 'Ja' });
    expect(() => parseTable(text)).toThrow('column B ("Translation") does not say its language');
  });
});

describe('headers', () => {
  test.each(
    Object.entries({
      de: [
        'DE',
        'German',
        'Deutsch',
        'Allemand',
        '德语',
        'German (de)',
        'de (German)',
        'German [de]',
        'text_de',
        'deu',
      ],
      'zh-Hans': ['zh-HANS', '简体中文', 'Simplified Chinese', 'ChineseSimplified', 'schinese', 'Zh Hans'],
      'zh-Hant': ['繁體中文', 'Chinese (Traditional)'],
      'pt-BR': ['pt_br', 'Portuguese (Brazil)', 'Português (Brasil)', 'Portuguese (BR)', 'brazilian', 'Pt Br'],
      'en-GB': ['English (UK)', 'British English'],
      'es-AR': ['Spanish - Argentina'],
      'es-419': ['Spanish (Latin America)'],
      ja: ['日本語', 'JP'],
      id: ['id', 'Indonesian', 'Indonesian(id)'],
      no: ['no', 'Norwegian'],
    }).flatMap(([locale, labels]) => labels.map((label) => [label, locale])),
  )('"%s" is %s', (label, locale) => {
    expect(parseTable(`Key,fr,${label}\na,b,c\n`).locales).toEqual(['fr', locale]);
  });

  test.each('Max,Tag,No,Ref,ID,Id,New,Alt,src,VO,Lv,Cat,to-do,my_notes,en_note,Notes (en),Max (px),My Id'.split(','))(
    '"%s" is notes',
    (label) => expect(parseTable(`Key,fr,${label}\na,b,c\n`).locales).toEqual(['fr']),
  );

  test('"ID" is Indonesian among other codes in capitals, unless it holds numbers', () => {
    expect(parseTable('KEY,EN,ID\na,Yes,Ya\n').locales).toEqual(['en', 'id']);
    expect(parseTable('KEY,EN,ID\na,Yes,17\n').locales).toEqual(['en']);
  });

  test('two columns for one language are refused', () => {
    expect(() => parseTable('Key,de,German\n')).toThrow('columns B ("de") and C ("German") are both "de"');
  });

  test('a row of language names under the header is an entry', () => {
    expect(parseTable(',en,de\nLANGUAGE,English,Deutsch\n').entries).toHaveLength(1);
  });

  test('a file without a header is refused, even if a text names a language', () => {
    expect(() => parseTable('a,Go\nb,Stop\nc,Run\nd,Hide\nlang,English\ne,Jump\n')).toThrow(
      /has no header.*row 1 is "a,Go"/,
    );
  });
});
