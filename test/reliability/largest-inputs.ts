// Run in a process of its own, with its heap capped. Prints what came of the input that its argument names.
import { parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import { createElement, type ReactNode } from 'react';

function entriesOf(file: string | Uint8Array): string {
  return `${parseTable(file).entries.length} entries`;
}

/** Rows of 100 bytes, and a last one that makes up the size. */
function sheetOf(bytes: number): Uint8Array {
  const file = Buffer.alloc(bytes, 'a');
  file.write('Source,de\n');
  for (let at = 10; at + 200 < bytes; at += 100)
    file.write(`${`Text ${at}`.padEnd(49, '.')},${'Wort'.padEnd(49, '.')}\n`, at);
  return file;
}

function shown(children: ReactNode): string {
  const warnings: string[] = [];
  const { root } = renderHud(children, { onWarning: ({ code }) => warnings.push(code) });
  return `${root.element.children[0].rect.height} high ${warnings}`.trim();
}

const paragraph = (length: number) =>
  createElement(
    'text',
    { style: { size: [100, 0], autoSize: 'y', textWrap: true, fontSize: 20, lineHeight: 1 } },
    ''.padEnd(length, 'some text '),
  );

function tower(levels: number): ReactNode {
  let inner: ReactNode = null;
  for (let i = 0; i < levels; i++)
    inner = createElement('box', { style: { autoSize: 'xy', padding: { top: 1 }, layout: { type: 'list' } } }, inner);
  return inner;
}

const INPUTS: Record<string, (size: number) => string> = {
  bytes: (size) => entriesOf(sheetOf(size)),
  rows: (size) => entriesOf(`Source,de\n${'a,b\n'.repeat(size - 1)}`),
  values: (size) => entriesOf(`{"a":"b","c":[${'0,'.repeat(size - 2)}0]}`),
  text: (size) => shown(paragraph(size)),
  levels: (size) => shown(tower(size)),
};

const [name, ...sizes] = process.argv.slice(2);
for (const size of sizes) {
  try {
    console.log(INPUTS[name](Number(size)));
  } catch (thrown) {
    console.log(String(thrown));
  }
}
