import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { german, localizerOf } from './localizers.js';

describe('values', () => {
  test('fill every form, in the order of the translation', () => {
    const { translate } = german({ '{0} [a] <b1> {c} {{d}}': '{{d}}|{c}|<b1>|[a]|{0}' });
    expect(translate('{0} [a] <b1> {c} {{d}}', { 0: 0, a: 'A', b1: 'B', c: null, d: 'D' })).toBe('D||B|A|0');
  });

  test('are never translated or read again', () => {
    const { translate } = german({ 'Hi {a} {b}': 'Hallo {a} {b}', Play: 'Spielen' });
    expect(translate('Hi {a} {b}', { a: '{b} $& [a]', b: 'Play' })).toBe('Hallo {b} $& [a] Play');
  });

  test('leave what they lack as it is, and an apostrophe hides nothing', () => {
    const { translate } = german({ 'Press [E] for {item}': "[E] l'{item} {other}" });
    expect(translate('Press [E] for {item}', { item: 'or' })).toBe("[E] l'or {other}");
  });

  test('fill a text with no row, which no pattern cuts through a placeholder or takes ICU from', () => {
    const { translate } = german({ '{0}:{1}': '{0}.{1}', '{0} left': '{0} übrig' }, { locale: 'en' });
    expect(translate('Score {n:int}', { n: 2.2 })).toBe('Score 2');
    expect(translate('{n, plural, one {# gem} other {# gems}} left', { n: 2 })).toBe('2 gems left');
  });

  test("fill i18next's forms, whose formats are not ICU", () => {
    expect(german({ key: '{{n, number}} {{- b}} {{ c }}' }).translate('key', { n: 1, b: 2, c: 3 })).toBe('1 2 3');
  });

  const NOON = new Date(2030, 2, 4, 12, 5);
  test.each([
    ['int', 1234.4, '1234'],
    ['fixed', 1234.5, '1234,50'],
    ['num', 1234.5, '1.234,50'],
    ['hex', 255, 'ff'],
    ['HEX', 255n, 'FF'],
    ['N0', '1234', '1.234'],
    ['F1', 1234, '1234,0'],
    ['D3', 7, '007'],
    ['P0', 0.5, '50\u00a0%'],
    ['int', 'many', 'many'],
    ['int', -0.2, '0'],
    ['int', '76561198012345679', '76561198012345679'],
    ['unknown', 1234.5, '1234.5'],
    ['shortdate', NOON, '04.03.30'],
    ['shorttime', NOON.getTime(), '12:05'],
    ['iso8601', NOON, NOON.toISOString()],
  ])('{x:%s} writes %s as %s', (format, x, expected) => {
    expect(german({ key: `{x:${format}}` }).translate('key', { x })).toBe(expected);
  });

  test("fill a row whose placeholders have other names than the text's", () => {
    const { translate } = german({ 'I have {0} gems.': 'Ich habe {0, plural, one {einen Stein} other {{0} Steine}}.' });
    expect([1, 5].map((n) => translate('I have {n} gems.', { n }))).toEqual([
      'Ich habe einen Stein.',
      'Ich habe 5 Steine.',
    ]);
  });
});

describe('text that is already joined', () => {
  const { translate } = german({
    'I have {0} diamonds.': 'Ich habe {0} Diamanten.',
    'I have 1 diamonds.': 'Ich habe einen Diamanten.',
    'I have {0}.': 'Ich besitze {0}.',
    'Are you [name]?': 'Bist du [name]?',
    '<killer> beat <victim>': '<victim> verlor gegen <killer>',
    '{0} vs {0}': 'zweimal {0}',
    '{0:int} left': '{0:num} übrig',
    '{0} left': '{0} ist gegangen',
    '[Level {0}]': '[Stufe {0}]',
    '[Locked] Door': '[Gesperrt] Tür',
    '[Empty]': '[Leer]',
    '{0}{1}!': '{1}-{0}',
    '{0}をたおした': '{0} besiegt',
    '{item} {n:int} sold': '{n}× {item} verkauft',
    'Version {0:fixed}.{1}': '{1} von {0}',
    'Id {0:hex}': 'Nr. {0:hex}',
    '{0:P0} done': '{0:P0} fertig',
    Play: 'Spielen',
    '<color=#ff0000ff>Danger</color> in {0}': 'In {0}: <color=#ff0000ff>Gefahr</color>',
    'Take <b>{0}</b><br>now': 'Nimm<br><b>{0}</b>',
  });

  test.each([
    ['I have 100 diamonds.', 'Ich habe 100 Diamanten.'],
    ['I have 1 diamonds.', 'Ich habe einen Diamanten.'],
    ['I have a sword.', 'Ich besitze a sword.'],
    ['I have Play.', 'Ich besitze Play.'],
    ['I have {1} $1 diamonds.', 'Ich habe {1} $1 Diamanten.'],
    ['Are you Ann?', 'Bist du Ann?'],
    ['Ann beat Bo', 'Bo verlor gegen Ann'],
    ['Bo vs Bo', 'zweimal Bo'],
    ['1,200 left', '1.200,00 übrig'],
    ['Ann left', 'Ann ist gegangen'],
    ['Old Iron Sword 3 sold', '3× Old Iron Sword verkauft'],
    ['Version 1,200.b', 'b von 1,200'],
    ['Id 10', 'Nr. 10'],
    ['50% done', '50% fertig'],
    ['[Level 3]', '[Stufe 3]'],
    ['[Locked] Door', '[Gesperrt] Tür'],
    ['😀a!', 'a-😀'],
    ['スライムをたおした', 'スライム besiegt'],
    ['I have <b>3</b> diamonds.', 'Ich habe <b>3</b> Diamanten.'],
    ['<color=#00ff00ff>Danger</color> in Rome', 'In Rome: <color=#00ff00ff>Gefahr</color>'],
    ['Take <b>it</b><br>now', 'Nimm<br><b>it</b>'],
    ['<b><i>Play</i></b>', '<b><i>Spielen</i></b>'],
    ['<b>Ann beat Bo</b>', '<b>Bo verlor gegen Ann</b>'],
  ])('%s is %s', (text, expected) => expect(translate(text)).toBe(expected));

  test.each([
    'Ann vs Bo',
    'Red Door',
    'Anything at all',
    'So I have 100 diamonds',
    'Take xity<br>now',
    'xDanger</color> in Rome',
    '<b>Ann beat</b> Bo',
  ])('%s matches nothing', (text) => expect(translate(text)).toBe(text));

  test('a text that would make a regular expression backtrack for ever is turned down', () => {
    const source = `${Array.from({ length: 200 }, (_, i) => `{${i}}a`).join('')}b`;
    const localizer = german({ [source]: 'found' });
    expect(localizer.translate('a'.repeat(5000))).toBe('a'.repeat(5000));
    expect(localizer.translate(`${'a'.repeat(5000)}b`)).toBe('found');
  });

  test('numeric placeholders split a text just as a regular expression does', () => {
    const word = (minLength: number) => fc.string({ unit: fc.constantFrom('a', '1', '_'), minLength, maxLength: 2 });
    const gaps = fc.array(fc.record({ isNumber: fc.boolean(), after: word(0), filler: word(1) }), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.property(gaps, word(0), (row, extra) => {
      const source = row.map(({ isNumber, after }, i) => `{${i}${isNumber ? ':int' : ''}}${after}`).join('');
      const text = `x${extra}${row.map(({ isNumber, filler, after }) => (isNumber ? '11' : filler) + after).join('')}`;
      const expression = row.map(({ isNumber, after }) => (isNumber ? '(1+?)' : '(.+?)') + after).join('');
      const { translate } = german({ [`x${source}`]: row.map((_, i) => `{${i}}`).join('|') });
      expect(translate(text)).toBe(new RegExp(`^x${expression}$`).exec(text)?.slice(1).join('|') ?? text);
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });

  test('a text with many places for a number, and none that fits, is turned down', () => {
    const source = `${Array.from({ length: 20 }, (_, i) => `{a${i}} {n${i}:int} `).join('')}{last:int}!`;
    const text = `${'1 '.repeat(1000)}x!`;
    expect(german({ [source]: 'found' }).translate(text)).toBe(text);
  });

  test('the index finds a row just when a regular expression does, and one that says the most', () => {
    const word = (minLength: number) => fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength: 3 });
    const pattern = fc.array(word(0), { minLength: 2, maxLength: 4 }).filter((parts) => parts.join('') !== '');
    const text = fc.array(word(1), { minLength: 1, maxLength: 4 }).map((words) => words.join(''));
    const property = fc.property(fc.uniqueArray(pattern, { selector: String, maxLength: 12 }), text, (rows, text) => {
      const sources = rows.map((parts) => parts.reduce((all, part, i) => `${all}{${i}}${part}`));
      const { translate } = german(Object.fromEntries(sources.map((source, i) => [source, `${i}:${source}`])));
      const fitting = rows.filter((parts) => new RegExp(`^${parts.join('.+')}$`).test(text));
      if (fitting.length === 0) return void expect(translate(text)).toBe(text);
      const [row, rebuilt] = translate(text).split(':');
      expect(rebuilt).toBe(text);
      expect(rows[Number(row)].join('').length).toBe(Math.max(...fitting.map((parts) => parts.join('').length)));
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });
});

describe('ICU', () => {
  const entry = {
    source: '{n, plural, =0 {No gems} one {# gem} other {# gems}}',
    translations: {
      ru: '{n, plural, one {# камень} few {# камня} other {# камней}}',
      de: '{n, plural, one {# Stein} other {# Steine}',
    },
  };

  test('takes the plural rules and digits of the language that the message is in', () => {
    const { translate, setLocale } = localizerOf([entry], { locale: 'ru' });
    expect([21, 3, 5].map((n) => translate(entry.source, { n }))).toEqual(['21 камень', '3 камня', '5 камней']);
    setLocale('fr');
    expect([0, 1.5, 2100].map((n) => translate(entry.source, { n }))).toEqual(['No gems', '1.5 gems', '2,100 gems']);
  });

  test('selects, numbers and dates; a value is still plain text', () => {
    const { translate } = german({
      key: "{who, select, she {<b>Sie</b>} other {{who}}} hat {x, number, ::percent} am {at, date, long} '{x}'",
    });
    const values = { x: 0.5, at: new Date(2030, 2, 4) };
    expect(translate('key', { ...values, who: 'she' })).toBe('<b>Sie</b> hat 50\u00a0% am 4. März 2030 {x}');
    expect(translate('key', { ...values, who: 'constructor' })).toMatch(/^constructor hat/);
    expect(translate('key', { ...values, who: '{x}' })).toMatch(/^\{x\} hat/);
  });

  test('a bad message is reported once, and the next language is shown', () => {
    const { translate, warnings } = localizerOf([entry]);
    expect([1, 2].map((n) => translate(entry.source, { n }))).toEqual(['1 gem', '2 gems']);
    expect(warnings.map(({ code }) => code)).toEqual(['bad-message']);
    expect(warnings[0].message).toMatch(/in de: expect argument closing brace at character 1/);
  });

  test('a plural with no number names the value', () => {
    const { translate, warnings } = localizerOf([entry], { locale: 'en' });
    expect(translate(entry.source, { n: 'many' })).toBe(entry.source);
    expect(warnings[0].message).toContain('{n} needs a number; got "many"');
  });
});

test('any table and any text give a string', () => {
  const pieces = [
    '{',
    '}',
    '{0}',
    '[a]',
    '<a>',
    '</a>',
    '<b c="d">',
    '{n, plural, other {',
    '#',
    "'",
    ':int',
    'x',
    ' ',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(''));
  const property = fc.property(
    fc.dictionary(text, text),
    text,
    fc.constantFrom('de', 'en-XA'),
    (rows, asked, locale) => {
      const { translate } = german(rows, { locale });
      for (const each of [asked, ...Object.keys(rows)]) expect(translate(each, { n: 1, a: '<' })).toBeTypeOf('string');
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});
