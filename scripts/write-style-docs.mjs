// Rewrites the reference in docs/style.md from the doc comments of the style table. `--check` only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { projectRoot } from './manifest.mjs';

const MARKER = '<!-- `npm run docs` writes the rest from src/tree/style-table.ts. -->';
const GROUP_OR_ROW = /^ {2}\/\/ (?<group>.+)$|^ {2}\/\*\*(?<doc>[^]+?)\*\/\n {2}(?<key>\w+):/gm;

const page = join(projectRoot, 'docs/style.md');
const table = readFileSync(join(projectRoot, 'src/tree/style-table.ts'), 'utf8').split('STYLE_TABLE = {')[1];
const lines = [...table.matchAll(GROUP_OR_ROW)].map(({ groups: { group, doc, key } }) =>
  group
    ? `\n## ${group}\n\n| Key | Meaning |\n| --- | --- |`
    : `| \`${key}\` | ${doc.replace(/\n\s*\*?/g, '').trim()} |`,
);

const current = readFileSync(page, 'utf8');
const options = { ...(await resolveConfig(page)), filepath: page };
const wanted = await format(`${current.split(MARKER)[0]}${MARKER}\n${lines.join('\n')}\n`, options);

if (!process.argv.includes('--check')) writeFileSync(page, wanted);
else if (wanted !== current) {
  console.error('docs/style.md is out of date; run `npm run docs`.');
  process.exitCode = 1;
}
