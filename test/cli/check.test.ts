import { expect, test } from 'vitest';
import { lines, project } from './project.js';

const PLURAL = '{n, plural, one {<b>#</b> gem} other {<b>#</b> gems}}';

test.each([
  ['Play', 'Spielen', null],
  ['Play', '', 'missing'],
  ['art/logo.png', '', null],
  ['{a} / {b}', '', null],
  ['{a} hit [b]', '[b] von {a}', null],
  ['{Count:int} left', 'Noch {Count}', null],
  ['Hi {name}', 'Hallo {Name}', 'placeholders'],
  ['Hi [name]', 'Hallo', 'placeholders'],
  ['Hi', 'Hallo <name>', 'placeholders'],
  ['<b>Hi</b> <i>you</i>', '<i>Du</i>, <b>hallo</b>', null],
  ['<b>Hi</b>', 'Hallo', 'tags'],
  ['[b]Hi[/b]', '[/b]Hallo[b]', 'tags'],
  ['{n} gems', '{n, plural, one {ein Stein} other {# Steine}}', null],
  [PLURAL, '{n, plural, one {# Stein} other {# Steine}}', 'tags'],
  [PLURAL, '{m, plural, other {<b>#</b> Steine}}', 'placeholders'],
  [PLURAL, '{n, plural, one {<b>#</b> Stein}}', 'icu'],
  ['{n, plural, other {# gems}', '{n} Steine', 'icu'],
])('%j translated as %j gives %s', async (source, de, kind) => {
  const { json } = project({ 'translations.csv': lines('Source,en,de', `"${source}",,"${de}"`) });
  expect(await json('check')).toMatchObject({ exitCode: kind ? 1 : 0, problems: kind ? [{ kind, line: 2 }] : [] });
});

const FILES = {
  'translations.csv': lines('Source,de,de-AT', 'Hi {0},Hallo,', 'Old,Alt,', 'Play,Los,', 'Play,,'),
  'src/a.tsx': '<box><text>Hi {name}</text><text>Play</text>\n<text>New</text></box>',
};

test('each problem is told with its place', async () => {
  expect((await project(FILES).locale('check')).stdout).toBe(
    lines(
      'translations.csv:2: [placeholders] "Hi {0}" in de lacks {0}',
      'translations.csv:4: [duplicate] "Play" is in rows 4, 5',
      'translations.csv:3: [unused] "Old" is not in the code',
      'src/a.tsx:2: [uncollected] "New" is not in the table',
      'translations.csv: 4 problems in 4 rows.',
    ),
  );
});

test('kinds of problem can be skipped', async () => {
  const result = await project(FILES).json('check', '--skip', 'placeholders,duplicate,unused', '--skip', 'uncollected');
  expect(result).toMatchObject({ exitCode: 0, ok: true, problems: [] });
});

test('no row is called unused while a source file does not parse', async () => {
  const { problems } = await project({ ...FILES, 'src/a.tsx': '<text>' }).json(
    'check',
    '--skip',
    'placeholders,duplicate',
  );
  expect(problems).toMatchObject([{ kind: 'unreadable', file: 'src/a.tsx' }]);
});

test('English is missing when the source is in another language', async () => {
  const { json } = project({ 'translations.csv': lines('Source,en,zh-Hans,zh-Hant', '开始,,,') });
  expect((await json('check', '--source-locale', 'zh')).problems).toMatchObject([
    { locale: 'en' },
    { locale: 'zh-Hant' },
  ]);
});
