import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, minify } from 'vite';
import { aliases } from '../../scripts/aliases.mjs';
import { projectRoot } from '../../scripts/manifest.mjs';
import { OUT_DIR } from './output.mjs';
import { shortPath } from './sources.mjs';
import { kilobytes, table } from './table.mjs';

const TARGET_BYTES = 50_000;
const EXTERNAL = /^(react|react-reconciler|pixi\.js)($|\/)/;
/** The world, the network, the widgets and ICU, none of which the example uses. */
const UNUSED = /^(src\/(world|net|widgets)|intl-messageformat|@formatjs\/.*)$/;
/** Smaller parts share a row. */
const LISTED_BYTES = 1000;

const gzipped = (code) => gzipSync(code).length;
const sum = (values) => values.reduce((total, value) => total + value, 0);

async function buildFirstExample() {
  const [, example] = /```tsx\n([^]*?)```/.exec(await readFile(join(projectRoot, 'README.md'), 'utf8'));
  const input = join(OUT_DIR, 'first-example.tsx');
  await mkdir(OUT_DIR, { recursive: true });
  await writeFile(input, `/** @jsxImportSource hudframe */\n${example}`);
  const { output } = await build({
    configFile: false,
    root: projectRoot,
    logLevel: 'error',
    resolve: { alias: aliases },
    build: { write: false, modulePreload: false, rolldownOptions: { input, external: EXTERNAL } },
  });
  return output.filter(({ type }) => type === 'chunk');
}

/** A folder of the source, or a package. */
function partOf(id) {
  const [first, second] = shortPath(id).split('/');
  return first === 'src' || first.startsWith('@') ? `${first}/${second}` : first;
}

/** Gzip has no exact share for a part, so each is compressed alone, and the sizes are scaled to add up to the total. */
async function partsOf(chunks, total) {
  const codes = new Map();
  for (const [id, { code }] of chunks.flatMap(({ modules }) => Object.entries(modules))) {
    if (code) codes.set(partOf(id), `${codes.get(partOf(id)) ?? ''}${(await minify('part.js', code)).code}`);
  }
  const parts = [...codes].map(([name, code]) => ({ name, bytes: gzipped(code) }));
  const scale = total / sum(parts.map(({ bytes }) => bytes));
  return parts.map(({ name, bytes }) => ({ name, bytes: bytes * scale })).sort((a, b) => b.bytes - a.bytes);
}

/** Builds the README's first example, and gives the text of its report and the verdicts on it. */
export async function measureBundle() {
  const chunks = await buildFirstExample();
  const sizeOf = (some) => sum(some.map(({ code }) => gzipped(code)));
  const total = sizeOf(chunks);
  const atStart = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of atStart)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) atStart.add(chunk);
  const later = total - sizeOf([...atStart]);

  const parts = await partsOf(chunks, total);
  const listed = parts.filter(({ bytes }) => bytes >= LISTED_BYTES);
  const rest = { name: 'The rest', bytes: total - sum(listed.map(({ bytes }) => bytes)) };
  const unused = sum(parts.filter(({ name }) => UNUSED.test(name)).map(({ bytes }) => bytes));
  const work = "The README's first example";
  return {
    blocks: [
      `${work} is ${kilobytes(total)} KB minified and gzipped, without React, its reconciler and Pixi.` +
        (later > 0 ? ` Of that, ${kilobytes(later)} KB is loaded on demand.` : ''),
      table(
        [...listed, rest],
        [
          ['Part', ({ name }) => name],
          ['KB, roughly', ({ bytes }) => kilobytes(bytes)],
        ],
      ),
    ],
    verdicts: [
      {
        work,
        goal: `Under ${TARGET_BYTES / 1000} KB gzipped`,
        figure: `${kilobytes(total)} KB`,
        met: total < TARGET_BYTES,
      },
      { work, goal: 'Nothing of the world, net, ICU or widgets', figure: `${kilobytes(unused)} KB`, met: unused === 0 },
    ],
  };
}
