import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/manifest.mjs';
import { createConsumer } from './consumer.js';
import { readFixture } from './fixture.js';

// The fixture marks each wrong prop with @ts-expect-error, which is itself an error if the line type-checks.
test('a strict project accepts the lower-case tags, rejects wrong props and keeps the DOM its own input', () => {
  const entries = entryPoints.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`);
  const root = createConsumer('types', { ...readFixture('types'), 'entries.ts': entries.join('\n') });
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);

  // Our own declarations are checked too, where skipLibCheck would let a missing type become `any` in silence.
  const ours = program.getSourceFiles().filter(({ fileName }) => !/node_modules\/(?!hudframe\/)/.test(fileName));
  const diagnostics = ours.flatMap((file) => ts.getPreEmitDiagnostics(program, file));

  expect(fileNames).toHaveLength(4);
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
});
