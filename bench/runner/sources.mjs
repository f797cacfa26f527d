import { readFileSync, existsSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
import { projectRoot } from '../../scripts/manifest.mjs';
import { ASSETS_DIR } from './output.mjs';

const maps = new Map();

function mapOf(chunk) {
  if (!maps.has(chunk)) {
    const path = join(ASSETS_DIR, `${chunk}.map`);
    maps.set(chunk, existsSync(path) && new SourceMap(JSON.parse(readFileSync(path, 'utf8'))));
  }
  return maps.get(chunk);
}

/** A module's path within the project, or from its package's name on. */
export const shortPath = (path) => relative(projectRoot, path).replaceAll(sep, '/').split('node_modules/').at(-1);

/** Where a profile's function was written. The engine's own functions have no place. */
export function sourceOf({ url, lineNumber, columnNumber }) {
  const map = url && mapOf(url.split('/').at(-1));
  const { originalSource, originalLine } = map ? map.findEntry(lineNumber, columnNumber) : {};
  if (!originalSource) return undefined;
  const file = shortPath(resolve(ASSETS_DIR, originalSource));
  return { file, place: `${file}:${originalLine + 1}` };
}
