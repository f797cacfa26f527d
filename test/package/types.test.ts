import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/manifest.mjs';
import { createConsumer, type Origin } from './consumer.js';
import { readFixture } from './fixture.js';
import { SERVER_ENTRY_POINTS } from './peers.js';
import { typeCheck } from './type-check.js';

const exportAll = (specifiers: string[]): string =>
  specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';`).join('\n');

// The fixture marks each wrong prop with @ts-expect-error, which is itself an error if the line type-checks.
test('a strict project accepts the lower-case tags, rejects wrong props and keeps the DOM its own input', () => {
  const specifiers = entryPoints.map(({ specifier }) => specifier).filter((name) => name !== 'hudframe/physics');
  const root = createConsumer('types', { ...readFixture('types'), 'entries.ts': exportAll(specifiers) });

  expect(typeCheck(root)).toEqual({ files: ['entries.ts', 'hud.tsx', 'page.tsx', 'wrong-props.tsx'], errors: '' });
});

// Only physics names a type of its peer, so it is checked where that is installed.
test.each<[string[], Origin]>([
  [SERVER_ENTRY_POINTS.filter((name) => name !== 'hudframe/physics'), 'npm pack, with no peers'],
  [['hudframe/physics'], 'a git URL'],
])('the types of %j are whole when installed from %s', (specifiers, origin) => {
  // With `jsxImportSource`, which a server does not set, every file would load the types of the HUD.
  const tsconfig = JSON.stringify({ compilerOptions: { module: 'NodeNext', types: [], strict: true, noEmit: true } });
  const files = { 'tsconfig.json': tsconfig, 'entries.ts': exportAll(specifiers) };
  const root = createConsumer('server-types', files, origin);

  expect(typeCheck(root)).toEqual({ files: ['entries.ts'], errors: '' });
});
