import { createLocalizer } from 'hudframe/locale';
import { describe, expect, test } from 'vitest';
import { mockServer, shout } from './mock-server.js';
import { lines, project } from './project.js';

const tableOf = (...sources: string[]) => ({
  'translations.csv': lines('Source,de', ...sources.map((source) => `"${source.replaceAll('"', '""')}",`)),
});
const FOUR = tableOf('one', 'two', 'three', 'four');
const QUICKLY = ['--retry-delay', '0.001'];

describe('cells', () => {
  test('only empty ones are filled, and never those of a picture, a sound or the source language', async () => {
    const { url, requests } = await mockServer();
    const assets = ['art/my logo.png,,,', 'https://example.com/a,,,', 'hi.ogg,,,'];
    const { json, read } = project({
      'translations.csv': lines('Source,en,de,Notes', 'play,,Spielen,', 'quit,,,short', 'menu.help,help,,', ...assets),
    });
    expect(await json('translate', '--url', url)).toMatchObject({ exitCode: 0, filled: 2 });
    expect(read()).toBe(
      lines('Source,en,de,Notes', 'play,,Spielen,', 'quit,,QUIT,short', 'menu.help,help,HELP,', ...assets),
    );
    expect(requests).toEqual([{ q: ['quit', 'help'], source: 'en', target: 'de', format: 'html' }]);
  });

  test.each([
    ['hi {name}, [rank] <clan> {n:int}', 'HI {name}, [rank] <clan> {n:int}'],
    ['<font color="red">low</font>\nfuel', '<font color="red">LOW</font>\nFUEL'],
    ['a < b & c &lt; $& %s', 'A < B & C &lt; $& %s'],
    ['got {n, number, ::percent} of it', 'GOT {n, number, ::percent} OF IT'],
    [
      '{who} has {n, plural, offset:1 =0 {no gems} other {<b>#</b> {g, select, f {hers} other { its }}}}',
      '{who} HAS {n, plural, offset:1 =0 {NO GEMS} other {<b>#</b> {g, select, f {HERS} other { ITS }}}}',
    ],
    ["{n, plural, other {it's '#'# in '{a}'}}", "{n, plural, other {IT''S '#'# IN '{a}'}}"],
  ])('%j keeps all but its words', async (source, expected) => {
    const { url } = await mockServer();
    const { locale, column } = project(tableOf(source));
    await locale('translate', '--url', url);
    expect(column('de')).toEqual([expected]);
  });

  test('placeholders may move, and an apostrophe does not hide one from ICU', async () => {
    const { url } = await mockServer({ translate: () => `<x id="1"/> de l'<x id="0"></x>` });
    const { locale, table } = project(tableOf('{owner} has {n, number}'));
    await locale('translate', '--url', url);
    const localizer = createLocalizer(table(), { locale: 'de' });
    expect(localizer.translate('{owner} has {n, number}', { owner: 'ami', n: 2 })).toBe("2 de l'ami");
  });

  test.each([
    ['lost a placeholder', (html: string) => html.replace('<x id="2"></x>', '')],
    ['repeated one', (html: string) => `${html}<x id="2"></x>`],
    ['made one up', (html: string) => `${html} {extra}`],
    ['tangled its tags', () => '<x id="1"></x>a<x id="0"></x><x id="2"></x>'],
    ['has no words', (html: string) => html.replace('hi', '')],
  ])('a result that %s is refused, and the others are kept', async (_, spoil) => {
    const { url } = await mockServer({ translate: (html) => (html === 'ok' ? 'OK' : spoil(html)) });
    const { json, column } = project(tableOf('<b>hi</b> {name}', 'ok'));
    expect(await json('translate', '--url', url)).toMatchObject({ exitCode: 1, refused: [{ row: 2, locale: 'de' }] });
    expect(column('de')).toEqual([undefined, 'OK']);
  });

  test('--dry-run needs no server, and counts', async () => {
    expect(await project(FOUR).json('translate', '--dry-run')).toMatchObject({ cells: 4, characters: 15 });
  });
});

describe('LibreTranslate', () => {
  test.each([
    [
      ['zh', 'zt', 'pb'],
      ['zh', 'zt', 'pb', 'pt', 'nb'],
    ],
    [
      ['zh-Hans', 'zh-Hant', 'pt-BR'],
      ['zh-Hans', 'zh-Hant', 'pt-BR', 'pt', 'nb'],
    ],
  ])('is asked in its own codes, %j, and a language that it lacks is skipped', async (codes, targets) => {
    const { url, requests } = await mockServer({ codes: ['en', 'pt', 'nb', ...codes] });
    const result = await project(FOUR).json(
      'translate',
      '--url',
      `${url}/`,
      '--locales',
      'ko,zh_CN,zh-TW,pt-BR,pt-PT,no',
    );
    expect(requests.map(({ target }) => target)).toEqual(targets);
    expect(result).toMatchObject({ exitCode: 1, filled: 20, refused: [{ locale: 'ko' }] });
  });

  test('gets the key from the environment, and a wrong one is not tried twice', async () => {
    const { url, requests } = await mockServer({ apiKey: 'right' });
    const { locale } = project(FOUR, { env: { LIBRETRANSLATE_API_KEY: 'right' } });
    const failed = await locale('translate', '--url', url, '--api-key', 'wrong');
    expect(failed).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('403: Invalid API key') });
    expect(requests).toHaveLength(1);
    expect(await locale('translate', '--url', url)).toMatchObject({ exitCode: 0 });
  });

  test('gets smaller batches when it has limits, and only a text that can never fit is refused', async () => {
    const { url } = await mockServer({ batchLimit: 2, charLimit: 8 });
    const { json, column } = project(tableOf('one', 'far too long', 'two', 'three', 'four'));
    expect(await json('translate', '--url', url)).toMatchObject({ exitCode: 1, refused: [{ text: 'far too long' }] });
    expect(column('de')).toEqual(['ONE', undefined, 'TWO', 'THREE', 'FOUR']);
  });

  test('is asked again after a 429, a 500 and a dropped connection', async () => {
    const { url } = await mockServer({
      intercept: (n, response) =>
        n < 3 ? response.writeHead(n === 1 ? 429 : 500).end() : n === 3 && response.destroy(),
    });
    expect(await project(FOUR).json('translate', '--url', url, ...QUICKLY)).toMatchObject({ exitCode: 0, filled: 4 });
  });

  test('is not waited for when it asks for an hour, nor followed when it redirects', async () => {
    const { url, requests } = await mockServer({
      intercept: (n, response) =>
        response.writeHead(n === 1 ? 429 : 307, { 'retry-after': '3600', location: '/translate' }).end(),
    });
    const { json } = project(FOUR);
    for (const status of ['429', '307'])
      expect((await json('translate', '--url', url)).error.message).toContain(status);
    expect(requests).toHaveLength(2);
  });
});

describe('a run', () => {
  test('that fails keeps what it had, and the next goes on from there', async () => {
    const { url, requests } = await mockServer({
      intercept: (n, response) => (n === 3 || n === 4) && response.writeHead(503).end(),
    });
    const { json, column } = project(FOUR);
    const result = await json('translate', '--url', url, '--batch-size', '1', '--retries', '1', ...QUICKLY);
    expect(result).toMatchObject({ exitCode: 2, filled: 2, error: { code: 'translate-failed' } });
    expect(column('de')).toEqual(['ONE', 'TWO', undefined, undefined]);
    await json('translate', '--url', url);
    expect(requests.at(-1)!.q).toEqual(['three', 'four']);
  });

  test('that is interrupted in mid-request keeps what it had', async () => {
    const { json, column, pressCtrlC } = project(FOUR);
    const { url } = await mockServer({ intercept: (n) => n === 3 && (pressCtrlC(), true) });
    expect(await json('translate', '--url', url, '--batch-size', '1')).toMatchObject({
      exitCode: 130,
      interrupted: true,
    });
    expect(column('de')).toEqual(['ONE', 'TWO', undefined, undefined]);
  });

  test('keeps what someone saved in the meantime', async () => {
    const { locale, write, read } = project(FOUR);
    const { url } = await mockServer({
      intercept: () => write('translations.csv', lines('Source,de', 'two,zwei', 'one,')),
    });
    await locale('translate', '--url', url);
    expect(read()).toBe(lines('Source,de', 'two,zwei', 'one,ONE'));
  });

  test('draws a bar on a terminal', async () => {
    const { url } = await mockServer();
    const { stderr } = await project(FOUR, { isTTY: true }).locale('translate', '--url', url, '--batch-size', '2');
    expect(stderr).toContain('\r\x1b[K[############------------] 2/4 cells');
  });
});

describe('a provider module', () => {
  const withProvider = (code: string) =>
    project({ ...tableOf('hi {name}'), 'provider.mjs': `let calls = 0; export default ${code}` });
  const ARGS = ['translate', '--provider', 'provider.mjs', '--retries', '1', ...QUICKLY];

  test('is given protected texts and the languages, and is retried', async () => {
    const { locale, column } = withProvider(`(texts, { from, to }) => {
      if (calls++ === 0) throw new TypeError('busy');
      return texts.map((text) => from + to + ' ' + (${shout})(text));
    }`);
    await locale(...ARGS);
    expect(column('de')).toEqual(['ende HI {name}']);
  });

  test.each([
    ['42', 'must be a function; got 42'],
    ['() => []', 'must be a list of 1 strings; got []'],
    ['() => { throw Object.assign(new Error(`call ${++calls}`), { retry: false }); }', 'call 1'],
    ['() => new Promise(() => {})', 'no answer came in 0.02 s'],
  ])('%s fails, and says why', async (code, reason) => {
    const result = await withProvider(code).json(...ARGS, '--timeout', '0.02');
    expect(result).toMatchObject({ exitCode: 2, error: { message: expect.stringContaining(reason) } });
  });
});
