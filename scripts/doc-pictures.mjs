// Remakes the pictures that the docs link as images/<story-id>.png, each from the story that it is named after.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { projectRoot } from './manifest.mjs';

const USAGE = `Usage: node scripts/doc-pictures.mjs [--url <address>] [page.md…]

With no page, it remakes the pictures of every page in docs/.

  --url <address>   a Storybook that is already running, which is quicker than starting one`;

const DOCS = join(projectRoot, 'docs');
const IMAGES = join(DOCS, 'images');
const SIZE = '560x315';
/** Widgets and tools need more room. */
const LARGE = { size: '720x480', stories: /^(widgets|tools)-/ };
/** Every story id has two hyphens in a row, so a picture that was made some other way is left alone. */
const STORY_PICTURE = /\bimages\/([a-z0-9-]+--[a-z0-9-]+)\.png/g;

try {
  main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

function main() {
  const { values: options, positionals } = parseArgs({
    allowPositionals: true,
    options: { url: { type: 'string' }, help: { type: 'boolean' } },
  });
  if (options.help) return console.log(USAGE);
  const ids = [...new Set(choosePages(positionals).flatMap(storiesIn))];
  if (ids.length === 0) return console.log('No pictures of stories are linked there.');

  const large = ids.filter((id) => LARGE.stories.test(id));
  const rest = ids.filter((id) => !large.includes(id));
  save(rest, SIZE, options.url);
  save(large, LARGE.size, options.url);
  const bytes = ids.reduce((sum, id) => sum + statSync(join(IMAGES, `${id}.png`)).size, 0);
  console.log(`${ids.length} pictures, ${Math.round(bytes / 1000)} KB`);
}

function save(ids, size, url) {
  if (ids.length === 0) return;
  const script = join(projectRoot, 'scripts/screenshot-story.mjs');
  const flags = ['--size', size, '--out', IMAGES, ...(url ? ['--url', url] : [])];
  const { status } = spawnSync(process.execPath, [script, ...flags, ...ids], { stdio: 'inherit' });
  if (status !== 0) throw new Error('Not every picture could be made.');
}

function choosePages(paths) {
  const all = readdirSync(DOCS, { recursive: true }).filter((name) => name.endsWith('.md'));
  const wanted = paths.map((path) => all.find((page) => basename(page) === basename(path)) ?? path);
  const unknown = wanted.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no page "${unknown}" in docs/. The pages are: ${all.join(', ')}`);
  return wanted.length > 0 ? wanted : all;
}

function storiesIn(page) {
  return [...readFileSync(join(DOCS, page), 'utf8').matchAll(STORY_PICTURE)].map(([, id]) => id);
}
