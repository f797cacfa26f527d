import { readFileSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { HudError, messageOf } from '../core/errors.js';
import { findText, type FoundText, type TextTakers } from './find-text.js';
import { descendantsOf, parseSource } from './syntax.js';

export interface ScanOptions extends TextTakers {
  ignore?: string[];
}

/** What the source files hold. */
export interface Scan {
  readonly files: readonly string[];
  readonly texts: (FoundText & { readonly file: string })[];
  /** Every string in the code. Any of them may reach a `<text>` through a variable. */
  readonly strings: Set<string>;
  /** The starts of keys that are put together at run time, such as `item.`. */
  readonly keyPrefixes: Set<string>;
  /** The files that could not be read. With one of these, no row is known to be unused. */
  readonly failures: { readonly file: string; readonly message: string }[];
}

export const DEFAULT_SOURCES = 'src';

const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx)$/;
const NEVER_SHOWN = ['**/node_modules/**', '**/*.d.{ts,mts,cts}', '**/*.{test,spec}.*', '**/__tests__/**'];

function filesAt(path: string, ignore: readonly string[], cwd: string): string[] {
  const full = resolve(cwd, path);
  // Looked for as it is first, since a name such as `[id].tsx` would also pass as a glob.
  const stats = statSync(full, { throwIfNoEntry: false });
  const glob = (pattern: string, from: string, ignore: readonly string[]): string[] =>
    globSync(pattern, { cwd: from, ignore, absolute: true }).map((file) => resolve(file));
  const all = stats?.isFile() ? [full] : stats ? glob('**', full, NEVER_SHOWN) : glob(path, cwd, NEVER_SHOWN);
  const ignored = new Set(ignore.flatMap((pattern) => glob(pattern, cwd, NEVER_SHOWN)));
  const files = all.filter((file) => SOURCE_FILE.test(file));
  if (files.length === 0) throw new HudError('file-failed', path, 'there is no JavaScript or TypeScript file there');
  return files
    .filter((file) => !ignored.has(file))
    .map((file) => relative(cwd, file).replaceAll(sep, '/'))
    .sort();
}

export function scanSources(paths: readonly string[], options: ScanOptions, cwd: string): Scan {
  const named = paths.length > 0 ? paths : [DEFAULT_SOURCES];
  const files = [...new Set(named.flatMap((path) => filesAt(path, options.ignore ?? [], cwd)))];
  const scan: Scan = { files, texts: [], strings: new Set(), keyPrefixes: new Set(), failures: [] };

  function mention(string: string): void {
    scan.strings.add(string.trim());
    if (/^[\w.-]*\w[._]$/.test(string)) scan.keyPrefixes.add(string);
  }

  for (const file of files) {
    try {
      const tree = parseSource(readFileSync(resolve(cwd, file), 'utf8'), file);
      for (const text of findText(tree, options)) scan.texts.push({ ...text, file });
      for (const node of descendantsOf(tree.program)) {
        if (node.type === 'StringLiteral') mention(node.value);
        if (node.type === 'TemplateElement') mention(node.value.cooked ?? '');
      }
    } catch (error) {
      scan.failures.push({ file, message: messageOf(error) });
    }
  }
  return scan;
}
