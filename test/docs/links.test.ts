import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/manifest.mjs';
import { readManual, readPage, type Page } from './pages.js';

const pages = readManual();

/** The anchors that GitHub gives a page's headings. It numbers those that repeat. */
function anchorsOf({ prose }: Page): string[] {
  const slugs = [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

/** Its links and pictures that stay in the project, with paths from the root. */
function linksOf({ path, prose }: Page): { file: string; anchor?: string }[] {
  return [...prose.replace(/`[^`\n]*`/g, '').matchAll(/\]\(([^)\s]+)/g)]
    .map(([, target]) => target.split('#'))
    .filter(([file]) => !/^[a-z]+:/.test(file))
    .map(([file, anchor]) => ({ file: file ? posix.join(posix.dirname(path), file) : path, anchor }));
}

test('every relative link leads to a file, and every anchor to a heading', () => {
  const broken = pages.flatMap((page) =>
    linksOf(page)
      .filter(({ file, anchor }) => {
        if (!existsSync(join(projectRoot, file))) return true;
        return anchor !== undefined && !anchorsOf(readPage(file)).includes(anchor);
      })
      .map(({ file, anchor }) => `${page.path} links to ${file}${anchor ? `#${anchor}` : ''}`),
  );
  expect(broken).toEqual([]);
});

test("the README, or the widgets' page, links to every page of the docs", () => {
  const linked = ['README.md', 'docs/widgets.md'].flatMap((path) => linksOf(readPage(path))).map(({ file }) => file);
  const docs = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'));
  expect(docs.filter((path) => !linked.includes(path))).toEqual([]);
});
