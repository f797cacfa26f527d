import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/manifest.mjs';

const eslint = new ESLint({ cwd: projectRoot });

async function complaints(file: string, code: string): Promise<string[]> {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(projectRoot, 'src', file) });
  return messages.filter(({ ruleId, fatal }) => fatal || ruleId === 'hudframe/layering').map(({ message }) => message);
}

test.each([
  ['core/a.ts', "import { a } from '../tree/a.js';", 'tree is not one'],
  ['core/deep/a.ts', "import type { A } from '../../tree/a.js';", 'tree is not one'],
  ['input/a.ts', "export * from '../pixi/a.js';", 'pixi is not one'],
  ['net/a.ts', "await import('../physics/a.js');", 'physics is not one'],
  ['tree/a.ts', "type A = import('../layout/a.js').A;", 'layout is not one'],
  ['hosts/a.ts', "import { a } from '../index.js';", 'part of src/index.ts'],
  ['hosts/a.ts', "import { a } from 'hudframe';", 'relative path'],
  ['widgets/a.ts', "import { a } from '../tree/a.js';", 'public API'],
  ['react/a.ts', "import { a } from '../world/a.js';", 'import type'],
  ['react/a.ts', "import type { Texture } from 'pixi.js';", 'may not import pixi.js'],
  ['hosts/a.ts', "import { type Application } from 'pixi.js';", 'import type'],
  ['pixi/a.ts', "import type { Ref } from 'react';", 'may not import react'],
  ['extras/a.ts', 'export {};', 'has no layer'],
])('%s may not say %s', async (file, code, reason) => {
  expect(await complaints(file, code)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['tree/deep/a.ts', "import { a } from '../a.js'; import { b } from '../../core/b.js';"],
  ['pixi/a.ts', "import { Container } from 'pixi.js';"],
  ['react/a.ts', "import { useRef } from 'react'; import type { A } from '../world/a.js';"],
  ['hosts/a.ts', "import type { Application } from 'pixi.js';"],
  ['widgets/a.ts', "import { a } from '../index.js'; import { jsx } from '../react/jsx-runtime.js';"],
  ['testing/a.ts', "import { a } from '../index.js'; import { b } from '../tree/b.js';"],
  ['index.ts', "export * from './hosts/a.js';"],
])('%s may say %s', async (file, code) => {
  expect(await complaints(file, code)).toEqual([]);
});
