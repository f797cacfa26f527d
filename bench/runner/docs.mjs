import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { projectRoot } from '../../scripts/manifest.mjs';
import { drawChart } from './chart.mjs';
import { formatGrowth, formatMemory, formatNotes, formatTimes } from './report.mjs';
import { formatSummary, growthsOf } from './targets.mjs';

const PAGE = join(projectRoot, 'docs/performance.md');
/** A suite that the page does not have yet goes before this. */
const NEW_SUITES = '<!-- bench: new suites go here -->';

const markersOf = (id) => [`<!-- bench:${id} -->`, `<!-- /bench:${id} -->`];

/** `write` gets the lines that are between the markers now, and gives the blocks to replace them. */
async function rewrite(id, write) {
  const [open, close] = markersOf(id);
  let page = await readFile(PAGE, 'utf8');
  if (!page.includes(open)) page = page.replace(NEW_SUITES, `${open}\n${close}\n\n${NEW_SUITES}`);
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`docs/performance.md needs the markers ${open} and ${close}.`);
  const blocks = write(page.slice(start + open.length, end).split('\n')).filter(Boolean);
  page = [page.slice(0, start) + open, ...blocks, page.slice(end)].join('\n\n');
  await writeFile(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

export const writeSection = (id, blocks) => rewrite(id, () => blocks);

/** Only a suite that has peers gets a chart. */
export async function writeSuite(suite, runs) {
  const image = suite.contenders.some(({ peer }) => peer) && `images/bench-${suite.id}.svg`;
  if (image) await writeFile(join(projectRoot, 'docs', image), drawChart(suite.title, runs));
  await writeSection(suite.id, [
    `## ${suite.title}`,
    image && `![The main-thread times of the table below, as bars](${image})`,
    formatNotes(suite),
    formatTimes(runs),
    '<details><summary>Memory, first frame and growth</summary>',
    formatMemory(runs),
    formatGrowth(growthsOf(suite, runs)),
    '</details>',
  ]);
}

/** Replaces one suite's rows of the summary. `order` has the ids of all suites. */
export function writeSummary(id, rows, order) {
  return rewrite('targets', (lines) => {
    const kept = lines
      .map((line) =>
        line
          .split('|')
          .slice(1, -1)
          .map((cell) => cell.trim()),
      )
      .filter(([suiteId]) => suiteId !== id && order.includes(suiteId));
    const all = [...kept, ...rows].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
    return [all.length > 0 && formatSummary(all)];
  });
}
