import { chromium } from 'playwright';
import { launchOptions } from '../scripts/browser.mjs';
import { listAllocations } from './runner/allocations.mjs';
import { measureCase } from './runner/measure.mjs';
import { readOptions, selectSuites, UsageError } from './runner/options.mjs';
import { createPages } from './runner/pages.mjs';
import { checkPictures } from './runner/pictures.mjs';
import { profileCase } from './runner/profile.mjs';
import { checkRectangles } from './runner/rectangles.mjs';
import {
  formatAllocations,
  formatGrowth,
  formatLimit,
  formatMachine,
  formatPictures,
  formatProfile,
  formatRectangles,
  formatTimes,
} from './runner/report.mjs';
import { serve } from './runner/serve.mjs';

/** DOM text as a canvas draws it, grey and unhinted, so that screenshots can be compared. */
const TEXT_FLAGS = ['--disable-lcd-text', '--font-render-hinting=none'];

const print = (block) => console.log(`${block}\n`);

function printCheck(format, check) {
  print(format(check));
  if (!check.passed) process.exitCode = 1;
}

async function runCase(pages, suite, scene) {
  const entries = [];
  for (const contender of scene.contenders) {
    entries.push({ contender, page: await pages.mount(suite, scene, contender.id) });
  }
  const results = await measureCase(entries, scene.steps);
  print(formatTimes(results));
  const has = (id) => scene.contenders.some((contender) => contender.id === id);
  if (has(suite.picture?.reference) && !scene.tenTimes)
    printCheck(formatPictures, await checkPictures(entries, suite, scene.name));
  if (has(suite.sameRectanglesAs)) printCheck(formatRectangles, await checkRectangles(entries, suite.sameRectanglesAs));
  for (const [name, limit] of Object.entries(suite.limits ?? {})) {
    const most = Math.max(...results.map(({ counts }) => counts[name]));
    printCheck(formatLimit, { name, limit, most, passed: most <= limit });
  }
  for (const { page } of entries) await page.close();
  return results;
}

async function runSuite(pages, suite, options) {
  print(`## ${suite.title}`);
  let first;
  for (const scene of suite.scenes) {
    print(`### ${scene.name}`);
    if (options.allocations) {
      print(formatAllocations(await listAllocations(pages, suite, scene, options.allocations), scene));
      continue;
    }
    if (options.profile) {
      print(formatProfile(await profileCase(pages, suite, scene, options.profile)));
      continue;
    }
    const results = await runCase(pages, suite, scene);
    if (first && suite.maxGrowth) print(formatGrowth(suite.cases[0], first, results, suite.maxGrowth));
    first ??= results;
  }
  if (suite.notes && !options.profile) print(suite.notes.map((note) => `- ${note}`).join('\n'));
}

async function main() {
  const options = readOptions(process.argv.slice(2));
  const server = await serve({ minify: !options.profile && !options.allocations });
  let browser;
  try {
    const launch = launchOptions();
    browser = await chromium.launch({ ...launch, args: [...launch.args, ...TEXT_FLAGS] });
    const pages = createPages(browser, server.resolvedUrls.local[0]);
    const { suites, gpu } = await pages.survey();
    const selected = selectSuites(suites, options);
    print(formatMachine(browser.version(), gpu));
    for (const suite of selected) await runSuite(pages, suite, options);
  } finally {
    await browser?.close();
    await server.close();
  }
}

try {
  await main();
} catch (error) {
  console.error(error instanceof UsageError ? error.message : error);
  process.exitCode = 1;
}
