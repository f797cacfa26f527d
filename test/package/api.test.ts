import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { describeDeclarations } from '../../scripts/api-declarations.mjs';
import { reportApi, reportFolder } from '../../scripts/api-report.mjs';
import { packedTarball } from './consumer.js';

test('the packed API is the committed one, with no `any` and no stripped type', async () => {
  const { files, problems } = await reportApi(dirname(packedTarball()));

  expect(problems).toEqual([]);
  expect(readdirSync(reportFolder).sort()).toEqual(Object.keys(files).sort());
  for (const [name, text] of Object.entries(files)) {
    const committed = readFileSync(join(reportFolder, name), 'utf8').replaceAll('\r\n', '\n');
    expect.soft(text, `${name} differs. If that is meant, run \`npm run api\``).toBe(committed);
  }
});

test('the report follows types that are not exported, hides what is private, and finds `any` and stripped types', () => {
  const folder = mkdtempSync(join(inject('scratchFolder'), 'api-'));
  mkdirSync(join(folder, 'dist'));
  writeFileSync(join(folder, 'dist/index.d.ts'), `export { open, type Bag } from './bag.js';`);
  writeFileSync(
    join(folder, 'dist/bag.d.ts'),
    `interface Slot { item: any }
    interface Options { slots: Slot[] }
    export interface Unused { item: any }
    /** Holds things. */
    export declare class Bag { private items; readonly owner: Stripped; }
    export declare function open(options: Options): void;`,
  );

  expect(describeDeclarations(folder, { main: 'dist/index.d.ts' })).toEqual({
    exported: {
      main: [
        '// Bag (type only)\nclass Bag {\n    readonly owner: Stripped;\n}\n',
        '// open\nfunction open(options: Options): void;\n',
      ].join('\n'),
    },
    reachable: 'interface Options {\n    slots: Slot[];\n}\n\ninterface Slot {\n    item: any;\n}\n',
    problems: ['bag.d.ts:1: `any` is in the public API', "bag.d.ts: Cannot find name 'Stripped'."],
  });
});
