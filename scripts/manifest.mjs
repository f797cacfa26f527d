import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout's top folder. */
export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

/** The parsed package.json. */
export const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));

/**
 * Each entry of `exports`: the name a user imports, and the source file it is built from.
 * @type {{ specifier: string, source: string }[]}
 */
export const entryPoints = Object.entries(manifest.exports).map(([subpath, conditions]) => ({
  specifier: manifest.name + subpath.slice(1),
  source: join(projectRoot, conditions.default.replace('./dist/', 'src/').replace(/\.js$/, '.ts')),
}));
