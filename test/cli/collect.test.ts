import { describe, expect, test } from 'vitest';
import { lines, project } from './project.js';

const IMPORTS = `
  import { Box, Input, Text, Text as Label, addKey, getText, useTranslate } from 'hudframe';
  import * as hud from 'hudframe';
  import { HudCanvas } from 'hudframe/dom';
  import { Button, Chat, Joystick, Minimap, Modal } from 'hudframe/widgets';
`;

async function collected(code: string, ...flags: string[]) {
  const { locale, table } = project({ 'src/hud.tsx': IMPORTS + code });
  expect(await locale('collect', ...flags)).toMatchObject({ exitCode: 0 });
  return table().entries.map(({ source, context }) => (context ? `${source} (${context})` : source));
}

const KEYPAD = ['Shift', 'Space', 'Delete', 'Keyboard', 'Done', 'Close'];

describe('what is collected', () => {
  test.each([
    ['<text>Play</text>', ['Play']],
    ['<Chat />', ['Chat', 'Say something', 'New messages', ...KEYPAD]],
    ['<Chat label="Party" newLabel="More" />', ['Party', 'More', 'Say something', ...KEYPAD]],
    ['<box><Minimap /><Chat localize={false} /></box>', ['Map', 'N (compass)']],
    ['<box><Joystick onFire={shoot} /><Modal title="Lost" /></box>', ['Aim', 'Lost']],
    ['<Modal onClose={close} />', ['Close']],
    ['<Box><Text>A</Text><Label>B</Label><hud.Text>C</hud.Text><Text>A</Text></Box>', ['A', 'B', 'C']],
    ['<text>\n  Two\n  lines &amp; more&#32;\n  {/* note */}\n  here\n</text>', ['Two lines & more here']],
    ['<text>I have {gems} diamonds.</text>', ['I have {gems} diamonds.']],
    ['<text>{a.name} hit {b.name} for {hp.value}, {n + 1}</text>', ['{name} hit {0} for {hp}, {1}']],
    ['<box><text>Got {a}</text><text>Got {b}</text></box>', ['Got {a}']],
    ['<text>Cost: {sign}{price}</text>', ['Cost: {sign}']],
    ['<text>Sound {on ? "on" : `off for ${time}`}</text>', ['Sound on', 'Sound off for {time}']],
    ['<text>{n} gem{n > 1 && "s"}</text>', ['{n} gem', '{n} gems']],
    ['<text>{name ?? "Nobody"}</text>', ['Nobody']],
    ['<text>{"Wave " + wave + ("!" as string)}</text>', ['Wave {wave}!']],
    [
      '<text>Press <text>Start</text> to go {ok && <image />} on</text>',
      ['Press', 'to go  on', 'to go', 'on', 'Start'],
    ],
    ['<box><text>{a} / {b}</text><text>100%</text><text>{`item.${id}`}</text></box>', []],
    ['<text values={{ who: "Ada" }}>{"Hi {who}"}</text>', ['Hi {who}']],
    ['<Input placeholder="Name" aria-label="Your name" name="Field">Ada</Input>', ['Name', 'Your name']],
    ['<box localize={false}><text>No</text>{x.map(() => <text>No</text>)}<text localize>Yes</text></box>', ['Yes']],
    ['<box><text context="verb">Open</text><text>Open</text></box>', ['Open (verb)', 'Open']],
    ['<Button label="Buy" title="Shop" icon="coin">Now</Button>', ['Buy', 'Shop', 'Now']],
    ['<div aria-label="No">No<input placeholder="No" /><svg><text>No</text></svg></div>', []],
    ['<text x={1} y={2}>No</text>', []],
    ['<div><HudCanvas><input placeholder="Yes" /></HudCanvas></div>', ['Yes']],
    ['addKey("A"); addKey("B", "noun"); getText("C", {}, "verb"); getText(name)', ['A', 'B (noun)', 'C (verb)']],
    ['const say = useTranslate(); say(won ? "Won" : "Lost"); localizer.translate("Draw")', ['Won', 'Lost', 'Draw']],
    ['keyboard.addKey("W"); /* addKey("No") */ const s = "<text>No</text>"', []],
    ['<text>Use {addKey("Sword")} on {getText("Door")}</text>', ['Use Sword on {0}', 'Sword', 'Door']],
  ])('%s', async (code, texts) => {
    expect(await collected(code)).toEqual(texts);
  });

  test('flags name more components, props and functions', async () => {
    const code = 'tr("D"); <Card hint="A" tip="B"><Other tip="No">No</Other>C</Card>';
    const flags = ['--component', 'Card', '--prop', 'hint,Card.tip', '--function', 'tr'];
    expect(await collected(code, ...flags)).toEqual(['D', 'A', 'B', 'C']);
  });

  test('many conditions in one text do not multiply without end', async () => {
    const texts = await collected(`<text>${'x {a ? "y" : "z"} '.repeat(40)}</text>`);
    expect(texts).toHaveLength(64);
  });

  test('tests, packages and ignored files are left out, and a path may look like a glob', async () => {
    const { json } = project({
      'src/a.test.tsx': '<text>No</text>',
      'src/node_modules/b/b.jsx': '<text>No</text>',
      'src/debug/c.tsx': '<text>No</text>',
      'src/cast.ts': 'import { addKey } from "hudframe/locale"; <string>addKey("Cast");',
      'pages/[id].jsx': '<text>Page</text>',
    });
    expect((await json('collect', 'src', 'pages/[id].jsx', '--ignore', 'src/debug')).added).toEqual([
      { text: 'Cast', file: 'src/cast.ts', line: 1 },
      { text: 'Page', file: 'pages/[id].jsx', line: 1 },
    ]);
  });
});

describe('the table', () => {
  const TABLE = lines('Source;de;Notes', '# Menu;;', 'Play;Spielen;short', 'Gone;Weg;old');

  test('gains new rows, and keeps its dialect, notes and comments', async () => {
    const { locale, read, list } = project({ 'translations.csv': TABLE, 'src/a.tsx': '<text>Quit</text>' });
    await locale('collect');
    await locale('collect');
    expect(read()).toBe(TABLE + lines('Quit;;'));
    expect(list()).toEqual(['src', 'translations.csv']);
  });

  test('covers a text by its key or by a pattern, unless that would leave words untranslated', async () => {
    const { json } = project({
      'translations.csv': lines('Key,Source,de', 'menu.play,Play,', ',Level {0:int},', ',Rank {0},', ',Wave 1,'),
      'src/a.tsx': `[<text>menu.play</text>, <text>Level {n}</text>, <text>Rank 3</text>,
        <text>Rank up</text>, <text>Wave {n}</text>]`,
    });
    expect((await json('collect')).added).toMatchObject([{ text: 'Rank up' }, { text: 'Wave {n}' }]);
  });

  test('that has only keys keeps that form', async () => {
    const before = lines('keys,en,de', 'HELLO,Hello,Hallo');
    const { locale, read } = project({ 'translations.csv': before, 'src/a.tsx': '<text>Quit</text>' });
    await locale('collect');
    expect(read()).toBe(before + lines('Quit,Quit,'));
  });

  test('is rebuilt by --override, which keeps translations, notes and every backup', async () => {
    const { locale, read, write } = project({ 'translations.csv': TABLE, 'src/a.tsx': '<text>Play</text>' });
    await locale('collect', '--override');
    const rebuilt = lines('Source;de;Notes', '# Menu;;', 'Play;Spielen;short');
    expect(read()).toBe(rebuilt);

    write('src/a.tsx', '<text>Quit</text>');
    expect((await locale('collect', '--override')).stdout).toContain('translations.csv.2.bak');
    expect([read('translations.csv.1.bak'), read('translations.csv.2.bak')]).toEqual([TABLE, rebuilt]);
  });

  test('keeps the rows that the code may reach through a variable', async () => {
    const rows = ['Sword,', 'item.axe,', '/art/logo.png,', 'Open,verb', 'Open,noun', 'Level 99,', 'Level done,'];
    const { json } = project({
      'translations.csv': lines('Source,Context,de', ...rows.map((row) => `${row},x`)),
      'src/a.tsx': `import logo from './logo.png';
        ['Sword', \`item.\${id}\`, <text context={kind}>Open</text>, <text>Level {n}</text>]`,
    });
    expect((await json('collect', '--override')).removed).toEqual([{ text: 'Level done', row: 8 }]);
  });

  test('loses no row while a source file does not parse', async () => {
    const { locale, read } = project({
      'translations.csv': TABLE,
      'src/a.tsx': '<text>Quit</text>',
      'src/b.tsx': '\n<text>Play</box',
    });
    const { exitCode, stdout } = await locale('collect', '--override');
    expect([exitCode, read()]).toEqual([1, TABLE + lines('Quit;;')]);
    expect(stdout).toMatch(/src\/b\.tsx: cannot be read: .*\(2:\d+\)/);
  });

  test('is untouched by a mistyped path and by --dry-run', async () => {
    const { json, read } = project({ 'translations.csv': TABLE, 'src/a.tsx': '<text>Quit</text>' });
    expect(await json('collect', 'scr', '--override')).toMatchObject({ exitCode: 2, error: { code: 'file-failed' } });
    expect(await json('collect', '--override', '--dry-run')).toMatchObject({ written: false, removed: [{}, {}] });
    expect(read()).toBe(TABLE);
  });
});
