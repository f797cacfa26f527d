import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STYLE_ROWS } from '../../src/tree/style-table.js';
import { turn } from '../net/games.js';
import { styleEntry } from './arbitrary-style.js';
import {
  codeOf,
  readBlend,
  readMarkup,
  readMessage,
  readStyle,
  readTable,
  readTween,
  type Outcome,
} from './readers.js';
import { PATIENCE, runs } from './runs.js';
import { tappedGame } from './wire.js';

const split = (words: string) => words.trim().split(/\s+/);
const ODD = [' ', '\n', '\0', '\ud83d', 'é', '語', '__proto__', 'constructor'];
const noise = (pieces: string[], maxLength = 8) => fc.string({ unit: fc.constantFrom(...pieces, ...ODD), maxLength });

/** A reader throws for anything but a `HudError`. That some inputs pass and some do not shows that they reach into it. */
async function fuzz<T>(inputs: fc.Arbitrary<T>, count: number, read: (input: T) => Outcome, allowed: string[]) {
  const verdicts = new Set<boolean>();
  // Asynchronous, because React keeps every root on a list until a microtask has run.
  const property = fc.asyncProperty(inputs, async (input) => {
    const { codes } = read(input);
    expect(codes.filter((code) => !allowed.includes(code))).toEqual([]);
    verdicts.add(codes.length === 0);
  });
  await fc.assert(property, runs(count));
  expect(verdicts.size).toBe(2);
}

const value = fc.oneof(
  noise(split('<b> {n} 1,234.5 12345678901234567890 x')),
  fc.double(),
  fc.bigInt(),
  fc.date(),
  fc.constantFrom(null, undefined, true, 1, 8.64e15 + 1),
);
const values = fc.dictionary(fc.constantFrom('n', '0', 'at', '__proto__'), value);

test('any markup gives text or a HudError', PATIENCE, async () => {
  const attribute = fc.tuple(
    fc.constantFrom(...split('color size weight face opacity transparency thickness constructor')),
    noise(split('red #f00 0 1 1e9 -1 .5 bold {n} &quot; , NaN'), 2),
  );
  const { markup } = fc.letrec<{ markup: string }>((tie) => ({
    markup: fc.oneof(
      { maxDepth: 3 },
      noise(split('< > </ <b> </b> <br/> <!-- --> &lt; & {n} {0} { } " = ß a'), 4),
      fc
        .tuple(
          fc.constantFrom(...split('b sc uc font font mark stroke')),
          fc.array(attribute, { maxLength: 2 }),
          tie('markup'),
          tie('markup'),
        )
        .map(
          ([tag, given, inner, after]) =>
            `<${tag}${given.map(([key, raw]) => ` ${key}="${raw}"`).join('')}>${inner}</${tag}>${after}`,
        ),
    ),
  }));
  await fuzz(fc.tuple(markup, values), 500, (input) => readMarkup(...input), ['bad-markup', 'bad-prop']);
});

test('any message and any values give text or a HudError', PATIENCE, async () => {
  const message = noise(
    [
      ...split(
        `{n} {0} {{n}} [n] <n> <b> </b> {n:int} {n:hex} {n:P9} {n:D0} {at:iso8601} {at:shortdate} { } ' # , 12 a`,
      ),
      ...['{n, plural, one {', '} other {', '}}', '{n, select, other {x}}', '{n, number, ::', '{at, date, short}'],
    ],
    5,
  );
  const inputs = fc.tuple(message, message, fc.option(message), values);
  const read = ([source, de, text, given]: [string, string, string | null, object]) => {
    const outcome = readMessage(source, de, text ?? source, given as never);
    if (!outcome.codes.includes('bad-argument')) expect(outcome.result).toBeTypeOf('string');
    return outcome;
  };
  await fuzz(inputs, 1500, read, ['bad-message', 'missing-text', 'bad-argument']);
});

const FIELDS = split(`
  x y z w r g b a scale offset left top topLeft centerX once type gap cellSize maxCells page wrap grow color stops thickness
  blur amount min max width height time style direction repeat reverses delay clock all at __proto__ constructor`);
const atom = fc.oneof(
  fc.constantFrom<unknown>(
    0,
    -0,
    1,
    -1,
    0.5,
    20,
    1e-320,
    1e308,
    -1e308,
    NaN,
    Infinity,
    -Infinity,
    true,
    false,
    null,
    undefined,
  ),
  fc.constantFrom(...split('50% 1e999% % red #12 rgb(1,2,3) list grid table page radial xy bold quad in')),
  noise(split('rgb( hsl( oklch( # f 1 . , % / ) e -')),
  fc.constantFrom<unknown>(1n, Symbol('odd'), () => {}, new Date(0), new Map(), new Float32Array(2), Array(2)),
);

function holdingItself(holder: object): object {
  return Object.assign(holder, Array.isArray(holder) ? [holder] : { x: holder });
}

const { anything } = fc.letrec<{ anything: unknown }>((tie) => ({
  anything: fc.oneof(
    { maxDepth: 3 },
    { weight: 8, arbitrary: atom },
    { weight: 3, arbitrary: fc.array(tie('anything'), { maxLength: 4 }) },
    { weight: 3, arbitrary: fc.dictionary(fc.constantFrom(...FIELDS), tie('anything'), { maxKeys: 3 }) },
    { weight: 1, arbitrary: fc.boolean().map((isList) => holdingItself(isList ? [] : {})) },
  ),
}));

/** A good value with one part replaced, which gets further into a parser than noise does. */
function spoil(good: unknown, [turn, ...path]: number[], bad: unknown): unknown {
  const keys = typeof good === 'object' && good !== null ? Object.keys(good) : [];
  if (turn === undefined || keys.length === 0) return bad;
  const key = keys[turn % keys.length];
  return Object.assign(structuredClone(good as object), { [key]: spoil((good as never)[key], path, bad) });
}

const path = fc.array(fc.nat(9), { maxLength: 3 });
const entry = fc.oneof(
  fc.tuple(fc.constantFrom(...STYLE_ROWS.keys(), 'colour', '__proto__'), anything),
  fc.tuple(styleEntry, path, anything).map(([[key, good], at, bad]) => [key, spoil(good, at, bad)] as const),
  styleEntry,
);
const style = fc.array(entry, { minLength: 1, maxLength: 2 }).map((entries) => Object.fromEntries(entries));

test('any style is laid out or gives a HudError', PATIENCE, async () => {
  await fuzz(fc.oneof({ weight: 9, arbitrary: style }, { weight: 1, arbitrary: anything }), 1500, readStyle, [
    'bad-style',
    'bad-prop',
  ]);
});

test('any tween runs or gives a HudError', PATIENCE, async () => {
  const timing = { time: 1, style: 'back', direction: 'in', repeat: 1, reverses: true, delay: 0.1 };
  const info = fc.oneof(
    fc.constant(timing),
    fc.constant({}),
    fc.tuple(path, anything).map((how) => spoil(timing, ...how)),
  );
  const goal = fc.oneof(style, style, fc.array(style, { maxLength: 3 }), anything);
  await fuzz(fc.tuple(info, goal), 1000, (input) => readTween(...input), ['bad-argument', 'bad-style']);
});

test('any two values blend or give a HudError', PATIENCE, async () => {
  const alike = fc.tuple(anything, path, anything).map(([from, at, bad]) => [from, at.length > 0 ? from : bad]);
  await fuzz(fc.oneof(alike, fc.tuple(anything, anything)), 2000, ([from, to]) => readBlend(from, to), [
    'bad-argument',
  ]);
});

test('a list with holes, and one that holds itself, are refused', () => {
  const styles = [{ gradient: { stops: Array(2) } }, { shadow: Array(1) }, holdingItself([])];
  expect(styles.flatMap((style) => readStyle(style).codes)).toEqual(['bad-style', 'bad-style', 'bad-style']);
  expect(readTween({}, Object.assign(Array(2), [{ rotation: 1 }])).codes).toEqual(['bad-argument']);
  expect(readBlend(holdingItself({}), holdingItself({})).codes).toEqual(['bad-argument']);
});

test('any damage to a table leaves a table or gives a HudError', PATIENCE, async () => {
  const file = fc.constantFrom(
    'Title\r\nKey;Source;Context;German [de]\r\n# Top\r\na;"b ""c""";;Grüße\r\n',
    'sep=|\nkeys|en|ja\na|b\\n|語\n',
    'key, en, de\na, "b", c\n',
    '{"de":{"menu":{"play":"Spielen","list":["a",1,null]}},"ja":{}}',
    '{"menu.play":{"de":"Spielen","comment":"A \\"button\\""}}',
    '[{"key":"a","source":"Play","values":{"de":"Spielen"}}]',
  );
  const cut = fc.tuple(fc.nat(70), fc.nat(6), noise([...',;\t"\r{}[]:\\', '""', 'de', '"de"', 'Source', '\ufeff'], 2));
  const damaged = fc
    .tuple(file, fc.array(cut, { maxLength: 3 }), fc.constantFrom(null, 'utf8', 'utf16le', 'latin1'))
    .map(([good, cuts, encoding]) => {
      const text = cuts.reduce<string>(
        (text, [at, length, put]) => text.slice(0, at) + put + text.slice(at + length),
        good,
      );
      return encoding ? Buffer.from(text, encoding) : text;
    });
  await fuzz(damaged, 1500, readTable, ['bad-table']);
});

const { json } = fc.letrec<{ json: unknown }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom<unknown>(null, true, 0, 1, 2, 3, -1, 1e308, '', 'hi', 'NaN', 'main', 'Humanoid'),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(
      fc.constantFrom(...split('$ $$ text loud toString name parent position tags @a #1 #1.health __proto__')),
      tie('json'),
      { maxKeys: 3 },
    ),
  ),
}));
const cutShort = (texts: fc.Arbitrary<string>) =>
  fc.oneof(
    texts,
    texts,
    fc.tuple(texts, fc.nat(30)).map(([text, end]) => text.slice(0, end)),
  );
const event = cutShort(
  fc
    .oneof(fc.tuple(fc.constantFrom(...split('say said wave anything anything pick toString')), json), json)
    .map((parts) => JSON.stringify(parts)),
);

test('a server takes or refuses any message, once', PATIENCE, async () => {
  const { room, toServer, tick, client, errors } = await tappedGame();
  const fates: string[] = [];
  for (const name of ['say', 'wave', 'anything', 'pick'] as const) room.on(name, () => fates.push('taken'));
  room.on('refused', (refusal) => fates.push(codeOf(refusal)));
  const messages = fc.sample(fc.oneof(event, event, json), runs(1500));
  for (const message of messages) {
    toServer(message);
    tick();
  }
  await turn();
  expect([fates.length, new Set(fates), client.state]).toEqual([
    messages.length,
    new Set(['taken', 'refused']),
    'connected',
  ]);
  expect(new Set(errors.splice(0).map(codeOf))).toEqual(new Set(['refused']));
});

test('a server answers any greeting', PATIENCE, async () => {
  const { greet } = await tappedGame();
  const good = { protocol: 1, scene: 'main', room: 'main', auth: 'Bob', ticket: '1' };
  const greetings = cutShort(fc.tuple(path, json).map((how) => JSON.stringify(spoil(good, ...how))));
  const answers = new Set<string>();
  for (const greeting of fc.sample(greetings, runs(200))) answers.add(Object.keys(await greet(greeting)).join());
  expect(answers).toEqual(new Set(['welcome', 'dismissed']));
});

/** A server that removes the world's root, whose id is 0, ends the game. */
const keepsRoot = (notice: string) => !/"removed":.*\b0\b/.test(notice);

test('a client reports any message that it cannot take as a HudError, and goes on', PATIENCE, async () => {
  const { toClient, client, errors, room, player, heard, tick } = await tappedGame();
  const good = {
    batch: {
      since: 0,
      time: 1,
      changes: [[50, { name: 'Rat', parent: 0, position: [1, 2, 3], '#9': 'Humanoid' }, 1]],
      removed: [51],
    },
  };
  const notice = fc
    .tuple(fc.array(fc.nat(9), { minLength: 1, maxLength: 6 }), json)
    .map((how) => JSON.stringify(spoil(good, ...how)));
  for (const message of fc.sample(fc.oneof(event, cutShort(notice.filter(keepsRoot)), json), runs(1500))) {
    toClient(message);
    client.world.step(0.01);
  }
  room.toClient(player, 'anything', 'still here');
  tick();
  await turn();
  expect(heard.at(-1)).toBe('still here');
  expect(new Set(errors.splice(0).map(({ name, code }) => `${name} ${code}`))).toEqual(
    new Set(['HudError refused', 'HudError callback-failed']),
  );
});
