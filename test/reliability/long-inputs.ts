import { readBlend, readMarkup, readMessage, readStyle, readTable, readTween, type Outcome } from './readers.js';

/** Reads an input of about `n` characters, and the code of the error that it must give, if any. */
type Family = readonly [read: (n: number) => Outcome, code?: string];

const run = (piece: string, n: number) => piece.repeat(Math.ceil(n / piece.length));
const nest = (open: string, inner: string, close: string, n: number) => {
  const levels = Math.ceil(n / (open.length + close.length));
  return open.repeat(levels) + inner + close.repeat(levels);
};
const numbered = (piece: (i: number) => string, n: number) =>
  Array.from({ length: n / 10 }, (_, i) => piece(i)).join('');
const deep = (n: number): unknown => JSON.parse(nest('[', '1', ']', n));

/** Hidden, since what is laid out has a limit of its own. */
const markup = (text: string) => readMarkup(text, { n: 1 }, { visible: false });
const message = (text: string) => readMessage('Row', text, 'Row', { n: 1 });
const source = (text: string) => readMessage(text, 'Zeile', text, { n: 1 });
const lookUp = (text: string) => readMessage('{0} of {1:int} left', '{0} von {1}', text, { n: 1 });
const color = (backgroundColor: string) => readStyle({ backgroundColor });
const sheet = (body: string) => readTable(`Source,de\n${body}`);

/** The inputs on which a careless parser backtracks, rescans or recurses. */
export const LONG_INPUTS: Record<string, Family> = {
  'markup: openers': [(n) => markup(run('<', n)), 'bad-markup'],
  'markup: a name that never ends': [(n) => markup(`<${run('a', n)}`), 'bad-markup'],
  'markup: nested tags': [(n) => markup(nest('<b>', 'a', '</b>', n))],
  'markup: tags side by side': [(n) => markup(run('<b>a</b>', n))],
  'markup: open comments': [(n) => markup(run('<!--', n)), 'bad-markup'],
  'markup: attributes': [(n) => markup(`<font${run(' size="1"', n)}>a</font>`)],
  'markup: spaces in a tag': [(n) => markup(`<font${run(' ', n)}a>`), 'bad-markup'],
  'markup: quotes in a tag': [(n) => markup(`<font size=${run('"', n)}>`), 'bad-markup'],
  'markup: digits in a colour': [(n) => markup(`<font color="rgb(${run('1', n)}">`), 'bad-markup'],
  'markup: ampersands': [(n) => markup(run('&am', n))],
  'markup: braces': [(n) => markup(run('{', n))],
  'markup: placeholders': [(n) => markup(run('{n} and ', n))],

  'message: openers': [(n) => message(run('{[<', n))],
  'message: open braces and words': [(n) => message(run('{{a, ', n))],
  'message: nested brackets': [(n) => message(nest('[ <', 'a', '> ]', n))],
  'message: closing tags': [(n) => message(run('</a', n))],
  'message: a name that never ends': [(n) => message(`</${run('a', n)}`)],
  'message: spaces in a placeholder': [(n) => message(`{{${run(' ', n)}n,${run(' ', n)}}}`)],
  'message: placeholders': [(n) => message(run('{n} and ', n))],
  'message: ICU arguments': [(n) => message(run('{n, select, other {a}} and ', n))],
  'message: ICU branches': [(n) => message(`{n, select, ${numbered((i) => `k${i} {a} `, n)} other {b}}`)],
  'message: ICU apostrophes': [(n) => message(`{n, number}${run("'", n)}`)],
  'message: ICU spaces in a style': [(n) => message(`{n, number, a${run(' ', n)}b}`)],
  'message: ICU digits in a skeleton': [(n) => message(`{n, number, ::${run('0', n)}x}`)],
  'message: ICU letters in a skeleton': [(n) => message(`{n, date, ::${run('yM', n)}}`), 'bad-message'],
  'message: nested ICU': [(n) => message(nest('{n, select, other {', 'a', '}}', n)), 'bad-message'],
  'source: placeholders': [(n) => source(numbered((i) => `{${i}} a`, n))],
  'source: one letter': [(n) => source(`${run('a', n)}{0}`)],
  'look-up: near misses': [(n) => lookUp(run('1 of ', n)), 'missing-text'],
  'look-up: nested tags': [(n) => lookUp(nest('<b>', 'a', '</b>', n)), 'missing-text'],
  'look-up: spaces': [(n) => lookUp(`a${run(' ', n)}b`), 'missing-text'],
  'value: digits': [(n) => readMessage('Row', '{n:num} {n:hex}', 'Row', { n: run('1', n) })],
  'value: groups of digits': [(n) => readMessage('Row', '{n:int}', 'Row', { n: `1${run(',111', n)}x` })],

  'style: digits in a percentage': [(n) => readStyle({ size: [run('1', n), 0] }), 'bad-style'],
  'style: digits in rgb()': [(n) => color(`rgb(${run('1', n)}`), 'bad-style'],
  'style: digits in hsl()': [(n) => color(`hsl(1 ${run('1', n)}`), 'bad-style'],
  'style: digits in oklch()': [(n) => color(`oklch(${run('1', n)}`), 'bad-style'],
  'style: spaces in a colour': [(n) => color(`rgb(1 1 1${run(' ', n)}x`), 'bad-style'],
  'style: a long key': [(n) => readStyle({ [run('a', n)]: 1 }), 'bad-style'],
  'style: gradient stops': [(n) => readStyle({ gradient: { stops: Array(n / 5).fill('red') } })],
  'style: nested lists of styles': [(n) => readStyle(deep(n)), 'bad-style'],
  'style: a nested value': [(n) => readStyle({ size: deep(n) }), 'bad-style'],
  'tween: keyframes': [(n) => readTween({}, Array(n / 20).fill({ rotation: 1 }))],
  'tween: a long list': [(n) => readBlend(Array(n / 5).fill(0), Array(n / 5).fill(1))],
  'tween: nested lists': [(n) => readBlend(deep(n), deep(n)), 'bad-argument'],

  'table: quotes': [(n) => sheet(run('"', n))],
  'table: cells that open a quote': [(n) => sheet(run('"a,', n)), 'bad-table'],
  'table: rows that open a quote': [(n) => sheet(run('"a"b"\n', n)), 'bad-table'],
  'table: stray quotes in one cell': [(n) => sheet(`"${run('a" ', n)}`)],
  'table: stray quotes in an open cell': [(n) => sheet(`"\n${run('a"a', n)}`), 'bad-table'],
  'table: quoted cells in one row': [(n) => sheet(`a,b${run(',""', n)}`)],
  'table: quoted rows of one cell': [(n) => sheet(run('"some text"\n', n))],
  'table: rows of one cell before a quote': [(n) => sheet(`${run('some text\n', n)}"a"`)],
  'table: separators': [(n) => sheet(run(',', n))],
  'table: spaces': [(n) => sheet(`${run(' ', n)}a`)],
  'table: padding': [(n) => readTable(`key, de\na, b\nc, d${run(' ', n)}e`)],
  'table: line breaks in a cell': [(n) => sheet(`"a${run('\r\n', n)}",b`)],
  'table: apostrophes': [(n) => sheet(`${run("'", n)}${run(' ', n)}a`)],
  'table: duplicates': [(n) => sheet(run('Play,Spielen\n', n))],
  'table: brackets in a header': [(n) => readTable(`Source,${run('(', n)}\na,b`)],
  'table: nothing but a title': [(n) => readTable(run('a,b;c\t', n)), 'bad-table'],
  'table: a code page': [(n) => readTable(Buffer.from(`Source,de\n${run('Greetings,Grüße\n', n / 2)}`, 'latin1'))],
  'table: one word in a code page': [(n) => readTable(Buffer.from(`Source,de\na,${run('grüße', n)}`, 'latin1'))],
  'table: question marks in a code page': [
    (n) => readTable(Buffer.from(`Source,de\nb,Grüße\na,${run('?', n)}a`, 'latin1')),
    'bad-table',
  ],
  'JSON: nested lists': [(n) => readTable(`{"a":${nest('[', '', ']', n)}}`), 'bad-table'],
  'JSON: spaces': [(n) => readTable(`{${run(' ', n)}"a":"b"}`)],
  'JSON: escapes': [(n) => readTable(`{"a":"${run('\\"', n)}"}`)],
  'JSON: digits': [(n) => readTable(`{"a":"b","c":${run('1', n)}}`)],
  'JSON: one name again and again': [(n) => readTable(`{${run('"play":"b",', n)}"a":"b"}`)],
  'JSON: many groups': [(n) => readTable(`{${numbered((i) => `"g${i}":{"a":"b"},`, n / 2)}"z":{}}`)],
  'JSON: a long name over many texts': [(n) => readTable(`{"${run('a', n)}":[${run('"b",', n)}"b"]}`), 'bad-table'],
};
