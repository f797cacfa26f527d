import { chromium } from 'playwright';
import { launchOptions } from '../scripts/browser.mjs';
import { listAllocations } from './runner/allocations.mjs';
import { measureBundle } from './runner/bundle.mjs';
import { writeSection, writeSuite, writeSummary } from './runner/docs.mjs';
import { enter, measureCase } from './runner/measure.mjs';
import { BUNDLE, readOptions, selectSuites, UsageError } from './runner/options.mjs';
import { createPages } from './runner/pages.mjs';
import { checkPictures } from './runner/pictures.mjs';
import { profileCase } from './runner/profile.mjs';
import { checkRectangles } from './runner/rectangles.mjs';
import * as report from './runner/report.mjs';
import { serve } from './runner/serve.mjs';
import { formatSummary, growthsOf, judge, summaryRows } from './runner/targets.mjs';

// Vite would honour a NODE_ENV from the shell, and bundle React's development build.
process.env.NODE_ENV = 'production';

/** DOM text as a canvas draws it, grey and unhinted, so that screenshots can be compared. */
const TEXT_FLAGS = ['--disable-lcd-text', '--font-render-hinting=none'];

function print(...blocks) {
  for (const block of blocks.filter(Boolean)) console.log(`${block}\n`);
}

function fail(error) {
  console.error(error instanceof UsageError ? error.message : error);
  process.exitCode = 1;
}

/** Prints each check that the case and its contenders allow, and says whether all passed. */
async function check(entries, suite, scene, results) {
  const has = (id) => scene.contenders.some((contender) => contender.id === id);
  const checks = [];
  if (has(suite.picture?.reference) && !scene.tenTimes) {
    checks.push([report.formatPictures, await checkPictures(entries, suite, scene)]);
  }
  if (has(suite.sameRectanglesAs)) {
    checks.push([report.formatRectangles, await checkRectangles(entries, suite.sameRectanglesAs)]);
  }
  for (const [name, limit] of Object.entries(suite.limits ?? {})) {
    const most = Math.max(...results.map(({ counts }) => counts[name]));
    checks.push([report.formatLimit, { name, limit, most, passed: most <= limit }]);
  }
  print(...checks.map(([format, outcome]) => format(outcome)));
  return checks.every(([, { passed }]) => passed);
}

async function runCase(pages, suite, scene) {
  const entries = [];
  try {
    for (const contender of scene.contenders) entries.push(await enter(pages, suite, scene, contender));
    const run = { scene, results: await measureCase(entries, scene) };
    print(report.formatTimes([run]), report.formatMemory([run]));
    return { ...run, passed: await check(entries, suite, scene, run.results) };
  } finally {
    await pages.closeAll();
  }
}

/** Gives the verdicts on the suite's targets. */
async function runSuite(pages, suite, { write }) {
  const start = performance.now();
  const runs = [];
  print(`## ${suite.title}`);
  for (const scene of suite.scenes) {
    print(`### ${scene.name}`);
    runs.push(await runCase(pages, suite, scene));
  }
  print(report.formatGrowth(growthsOf(suite, runs)), report.formatNotes(suite));
  print(`${suite.id} took ${Math.round((performance.now() - start) / 1000)} s.`);
  if (!runs.every(({ passed }) => passed))
    throw new Error(`A check of ${suite.id} failed, so its figures do not count.`);
  if (write) await writeSuite(suite, runs);
  return judge(suite, runs);
}

async function runBundle({ write }) {
  const { blocks, verdicts } = await measureBundle();
  print('## Bundle', ...blocks);
  if (write) await writeSection(BUNDLE, ['## Bundle', ...blocks]);
  return verdicts;
}

async function listFunctions(pages, suites, { profile, allocations }) {
  for (const suite of suites) {
    for (const scene of suite.scenes) {
      print(`## ${suite.title}: ${scene.name}`);
      if (profile) print(report.formatProfile(await profileCase(pages, suite, scene, profile)));
      else print(report.formatAllocations(await listAllocations(pages, suite, scene, allocations), scene));
    }
  }
}

async function runAll(browser, pages, options) {
  const { suites, gpu } = await pages.survey();
  const selected = selectSuites(suites, options);
  const machine = report.formatMachine(browser.version(), gpu);
  print(machine);
  if (options.profile || options.allocations) return listFunctions(pages, selected, options);
  if (options.write && selected.length > 0) await writeSection('machine', [machine]);

  const jobs = selected.map((suite) => [suite.id, () => runSuite(pages, suite, options)]);
  if (options.bundle) jobs.push([BUNDLE, () => runBundle(options)]);
  const summary = [];
  for (const [id, job] of jobs) {
    // One broken suite fails the run, but should not cost the minutes that the others take.
    const verdicts = await job().catch(fail);
    if (!verdicts) continue;
    const rows = summaryRows(id, verdicts);
    summary.push(...rows);
    if (options.write) await writeSummary(id, rows, [...suites.map((suite) => suite.id), BUNDLE]);
  }
  if (summary.length > 0) print('## Targets', formatSummary(summary));
}

async function main() {
  const options = readOptions(process.argv.slice(2));
  const server = await serve({ minify: !options.profile && !options.allocations });
  let browser;
  try {
    const launch = launchOptions();
    browser = await chromium.launch({ ...launch, args: [...launch.args, ...TEXT_FLAGS] });
    await runAll(browser, createPages(browser, server.resolvedUrls.local[0]), options);
  } finally {
    await browser?.close();
    await server.close();
  }
}

await main().catch(fail);
