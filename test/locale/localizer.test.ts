import { computed, signal } from 'hudframe';
import { addKey, createLocalizer, getText, PSEUDO_LOCALE } from 'hudframe/locale';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { german, localizerOf, tableOf } from './localizers.js';

/** Each column holds its own name. */
const named = (...locales: string[]) => [
  { source: 'source', translations: Object.fromEntries(locales.map((locale) => [locale, locale])) },
];

afterEach(() => vi.unstubAllGlobals());

describe('fallback', () => {
  test.each([
    ['de-AT', ['de', 'de-AT', 'de-DE'], 'de-AT'],
    ['de-AT', ['de-DE', 'de', 'en'], 'de'],
    ['de', ['de-CH', 'de-DE', 'en'], 'de-DE'],
    ['zh-TW', ['zh-Hans', 'zh', 'zh-Hant'], 'zh-Hant'],
    ['zh-HK', ['zh-CN', 'zh-TW'], 'zh-TW'],
    ['zh-TW', ['en', 'zh-Hans'], 'zh-Hans'],
    ['zh', ['zh-Hant', 'zh-Hans'], 'zh-Hans'],
    ['sr-Latn-RS', ['sr', 'sr-Latn'], 'sr-Latn'],
    ['nb-NO', ['en', 'no'], 'no'],
    ['iw', ['en', 'he'], 'he'],
    ['fr', ['de', 'en-GB', 'en-US'], 'en-US'],
    ['en', ['en-GB'], 'en-GB'],
    ['fr', ['de'], 'source'],
    ['ZH_hant', ['zh_HANS', 'zh_HANT'], 'zh_HANT'],
  ])('%s among %j reads %s', (locale, columns, expected) => {
    expect(localizerOf(named(...columns), { locale }).translate('source')).toBe(expected);
  });

  test.each([
    ['de-AT', ['de', 'fr'], undefined, 'de'],
    ['en-US', ['de'], undefined, 'en'],
    ['zh-TW', ['zh-Hans', 'zh-Hant'], undefined, 'zh-Hant'],
    ['fr', ['de', 'en-GB'], undefined, 'en-GB'],
    ['fr', ['de', 'ja'], 'ja', 'ja'],
    ['zh-CN', ['zh-Hant'], 'zh-Hans', 'zh-Hans'],
  ])('%s among %j, with sources in %s, resolves to %s', (locale, columns, sourceLocale, expected) => {
    const localizer = localizerOf(named(...columns), { locale, sourceLocale });
    expect(localizer.resolvedLocale).toBe(expected);
    expect(localizer.locales).toContain(expected);
  });

  test('goes cell by cell, and ends with the source of a key', () => {
    const { translate } = localizerOf(
      [
        { key: 'a', source: 'A', translations: { 'de-AT': 'Jänner', de: 'Januar' } },
        { key: 'b', source: 'B', translations: { 'de-AT': '', de: 'Februar', en: 'February' } },
        { key: 'c', source: 'C', translations: { en: 'March' } },
        { key: 'd', source: 'D', translations: {} },
        { key: 'e', translations: { fr: 'mai' } },
      ],
      { locale: 'de_at' },
    );
    expect(['a', 'b', 'c', 'd', 'e'].map((key) => translate(key))).toEqual(['Jänner', 'Februar', 'March', 'D', 'e']);
  });

  test("a reader of the source's language gets the source before English, or another script", () => {
    const localizer = localizerOf(named('en', 'zh-Hant'), { locale: 'zh-CN', sourceLocale: 'zh-Hans' });
    expect(localizer.translate('source')).toBe('source');
    localizer.setLocale('zh-TW');
    expect(localizer.translate('source')).toBe('zh-Hant');
    expect(localizer.locales).toEqual(['zh-Hans', 'en', 'zh-Hant']);
  });

  test.each([
    [['de-CH', 'en'], 'de-CH'],
    [['fr', 'ja', 'de'], 'ja'],
    [['fr'], 'fr'],
    [['he'], 'en'],
  ])('a browser that asks for %j gets %s', (languages, expected) => {
    vi.stubGlobal('navigator', { language: languages[0], languages });
    expect(createLocalizer(tableOf(...named('de', 'ja'))).locale).toBe(expected);
  });

  test('a server with no navigator gets English', () => {
    vi.stubGlobal('navigator', undefined);
    expect(createLocalizer(tableOf(...named('de'))).locale).toBe('en');
  });

  test.each([
    ['ar', 'rtl'],
    ['he', 'rtl'],
    ['fa-IR', 'rtl'],
    ['ckb', 'rtl'],
    ['az-Arab', 'rtl'],
    ['az', 'ltr'],
    ['ja', 'ltr'],
  ])('%s runs %s', (locale, dir) => expect(localizerOf([], { locale }).dir).toBe(dir));
});

describe('lookup', () => {
  test('context tells equal sources apart, and a text with none gets the row with none', () => {
    const { translate } = localizerOf([
      { source: 'Open', context: 'verb', translations: { de: 'Öffnen' } },
      { source: 'Open', translations: { de: 'Offen' } },
      { source: 'Open', context: 'untranslated', translations: {} },
      { source: '{0} left', context: 'player', translations: { de: '{0} ist gegangen' } },
      { source: '{0} left', context: 'ammo', translations: { de: '{0} übrig' } },
    ]);
    const contexts = ['verb', undefined, 'unknown', 'untranslated'];
    expect(contexts.map((context) => translate('Open', undefined, context))).toEqual([
      'Öffnen',
      'Offen',
      'Offen',
      'Open',
    ]);
    expect(translate('3 left', undefined, 'ammo')).toBe('3 übrig');
    expect(translate('Kim left')).toBe('Kim ist gegangen');
  });

  test('a key wins over a source, and the spaces around a text stay', () => {
    const { translate } = localizerOf([
      { source: 'back', translations: { de: 'Rücken' } },
      { key: 'back', source: 'Back', translations: { de: 'Zurück' } },
    ]);
    expect(translate(' back\n')).toBe(' Zurück\n');
  });

  test('names that every object has are texts like any other', () => {
    const { translate } = german({ 'Hi {0}': 'Hallo {0} {toString}' });
    expect(['constructor', '__proto__'].map((text) => translate(text))).toEqual(['constructor', '__proto__']);
    expect(translate('Hi {0}', ['x'])).toBe('Hallo x {toString}');
  });

  test('several tables make one, and one that is added later is followed', () => {
    const file = (locale: string, text: string) => tableOf({ key: 'hi', translations: { [locale]: text } });
    const localizer = createLocalizer([file('en', 'Hi'), file('de', 'Hallo')], { locale: 'ja', onWarning() {} });
    const shown = computed(() => `${localizer.translate('hi')} ${localizer.locales.join()}`);
    expect(shown.value).toBe('Hi en,de');
    localizer.add(file('ja', 'やあ'));
    expect(shown.value).toBe('やあ en,de,ja');
  });

  test('getText follows the latest localizer, its locale and signals among the values; addKey changes nothing', () => {
    const localizer = german({ '{n} gold': '{n} Gold' });
    const n = signal(1);
    const shown = computed(() => getText('{n} gold', { n }));
    expect(shown.value).toBe('1 Gold');
    n.value = 2;
    localizer.setLocale('en');
    expect(shown.value).toBe('2 gold');
    expect(addKey('{n} gold', 'shop')).toBe('{n} gold');
  });

  test('an asset is found exactly, and never by pattern or in the pseudo-locale', () => {
    const localizer = german({ 'vo/hi.ogg': 'vo/de/hi.ogg', 'vo/{0}': 'wrong/{0}' });
    expect(['vo/hi.ogg', 'vo/bye.ogg'].map(localizer.asset)).toEqual(['vo/de/hi.ogg', 'vo/bye.ogg']);
    localizer.setLocale(PSEUDO_LOCALE);
    expect(localizer.asset('vo/hi.ogg')).toBe('vo/hi.ogg');
    expect(localizer.warnings).toEqual([]);
  });
});

describe('warnings', () => {
  test('each missing text is reported once, however its numbers change', () => {
    const { translate, warnings } = localizerOf([{ source: 'Quit', row: 7, translations: { ja: '終了' } }]);
    for (const text of ['Score: 1', 'Score: 1,200', 'Quit', 'Quit', '12/30', '{name}']) translate(text);
    expect(warnings.map(String)).toEqual([
      'HudError [missing-text] translate: the table has no row for "Score: 1"',
      'HudError [missing-text] translate: "Quit" (row 7) has no translation for de',
    ]);
  });

  test('a source needs no translation into its own language, and a translation is not itself missing', () => {
    const { translate, setLocale, warnings } = german({ Quit: 'Beenden' });
    translate(translate('Quit'));
    setLocale('en-GB');
    translate('Quit');
    expect(warnings).toEqual([]);
  });

  test('by default they go to the console', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    createLocalizer(tableOf()).translate('Quit');
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('no row for "Quit"'));
    warn.mockRestore();
  });
});

test.each([
  [() => createLocalizer('a,de' as never), 'createLocalizer: the table must be what parseTable returns'],
  [() => createLocalizer({ locales: [], entries: [{}] as never }), 'the table.entries[0] must be'],
  [() => createLocalizer(tableOf(), { locale: 'German' }), 'options.locale must be a locale code'],
  [() => createLocalizer(tableOf(), { local: 'de' } as never), 'has no key "local"'],
  [
    () => german({}).setLocale('de DE'),
    'setLocale: the locale must be a locale code, such as "de" or "zh-Hant"; got "de DE"',
  ],
  [() => german({}).translate(3 as never), 'the text must be a string; got 3'],
  [() => german({}).translate('{a}', { a: {} as never }), 'values.a must be a string, a number or a date'],
])('bad input is named: %#', (call, message) => expect(call).toThrow(message));

describe('the pseudo-locale', () => {
  const { translate } = localizerOf([{ key: 'play', translations: { en: 'Play' } }], { locale: 'en-xa' });

  test('accents and lengthens English, listed or not, but only once', () => {
    expect(translate('play')).toBe('[Pļááý~]');
    expect(translate(translate('play'))).toBe('[Pļááý~]');
    for (const text of ['OK', 'Strength', 'You cannot carry any more of these', '持ち物がいっぱいです']) {
      expect(translate(text).length).toBeGreaterThanOrEqual(text.length * 1.4);
    }
  });

  test('leaves values, tags, escapes, numbers and the structure of ICU alone', () => {
    expect(translate('<font color="red">{who}</font> &amp; co', { who: 'Ann' })).toMatch(
      /^\[<font color="red">Ann<\/font> &amp; çöö~+\]$/,
    );
    expect(translate('{n, plural, one {# cat} other {# cats}}', { n: 2 })).toMatch(/^\[2 çááţš~+\]$/);
    expect(translate('12/30')).toBe('12/30');
  });
});

describe('rows of several files', () => {
  const sources = tableOf(
    { key: 'menu.play', source: 'Play', translations: {} },
    { key: 'greet', source: 'Hi {name}', translations: {} },
    { source: 'Quit', translations: { ja: '終了' } },
  );
  const keyed = tableOf(
    { key: 'menu.play', translations: { de: 'Spielen' } },
    { key: 'greet', translations: { de: 'Hallo {name}' } },
    { key: 'Quit', translations: { de: 'Beenden' } },
  );

  test('a source finds the translations that another file has for its key', () => {
    const { translate } = createLocalizer([sources, keyed], { locale: 'de' });
    expect([translate('Play'), translate('Hi Ann')]).toEqual(['Spielen', 'Hallo Ann']);
  });

  test("a file whose keys are source texts hides no other file's language", () => {
    const { translate, setLocale } = createLocalizer([sources, keyed], { locale: 'ja' });
    expect(translate('Quit')).toBe('終了');
    setLocale('de');
    expect(translate('Quit')).toBe('Beenden');
  });
});

test('spaces that both a text and its row have are shown once, and a key keeps those of its row', () => {
  const { translate, setLocale } = localizerOf([{ key: 'of', source: ' of ', translations: { de: ' von ' } }]);
  expect([translate(' of '), translate('of')]).toEqual([' von ', ' von ']);
  const label = localizerOf([{ key: 'score', source: 'Score: ', translations: {} }], { locale: 'en' });
  expect(['score', 'Score:', 'Score: '].map((text) => label.translate(text))).toEqual(['Score: ', 'Score:', 'Score: ']);
  setLocale('en');
  expect(translate(' of ')).toBe(' of ');
});

test('what onWarning reads is no input of the text that caused it', () => {
  const missing = signal<string[]>([]);
  const { translate } = german({}, { onWarning: ({ code }) => (missing.value = [...missing.value, code]) });
  const compute = vi.fn(() => translate('Play'));
  const text = computed(compute);
  void text.value;
  missing.value = [];
  expect([text.value, compute.mock.calls.length]).toEqual(['Play', 1]);
});
