import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { relative } from 'node:path';
import { decimal, integer, kilobytes, table } from './table.mjs';

const PROFILE_ROWS = 25;

export function formatMachine(browserVersion, gpu) {
  const processor = `${cpus()[0]?.model ?? 'unknown processor'}, ${availableParallelism()} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Chromium ${browserVersion} on ${type()} ${arch()}; ${processor}, ${memory}; GPU: ${gpu}`;
}

/** A row for each result, under a row that names its case if there are several. Cells also get the result's run. */
function tableOfRuns(runs, heading, columns) {
  const rows = runs.flatMap((run) => [
    ...(runs.length > 1 ? [{ run }] : []),
    ...run.results.map((result) => ({ run, result })),
  ]);
  return table(rows, [
    [heading, ({ run, result }) => result?.contender.label ?? `**${run.scene.name}**`],
    ...columns.map(([name, cell]) => [name, ({ run, result }) => (result ? cell(result, run) : '')]),
  ]);
}

function spread(times) {
  if (!times) return null;
  const { count, low, median, high } = times;
  return count === 1 ? decimal(median) : `${decimal(median)} (${decimal(low)}–${decimal(high)})`;
}

export function formatTimes(runs) {
  const countNames = new Set(runs.flatMap(({ results }) => results.flatMap(({ counts }) => Object.keys(counts))));
  return tableOfRuns(runs, 'Milliseconds', [
    ['Main thread', ({ main }) => spread(main)],
    [
      'Times the first',
      ({ main }, { results: [first] }) =>
        first.main.median > 0 ? `${decimal(main.median / first.main.median)}×` : null,
    ],
    ['Steps', ({ main }) => main.count],
    ['Whole frame', ({ whole }) => spread(whole)],
    ...[...countNames].map((name) => [name, ({ counts }) => counts[name]?.toLocaleString('en')]),
  ]);
}

export function formatMemory(runs) {
  const ours = (cell) => (result, run) => (result.contender.peer ? null : cell(result.allocated, run.scene));
  return tableOfRuns(runs, 'Contender', [
    ['Bytes per step', ({ allocated }) => integer(allocated.total)],
    ['In the scene', ours(({ scene }) => integer(scene))],
    ['In hudframe', ours(({ hudframe }) => integer(hudframe))],
    ['Per change', ours(({ hudframe }, { changing }) => (changing ? decimal(hudframe / changing) : null))],
    ['Heap, KB', ({ heap }) => kilobytes(heap)],
    ['Bytes per element', ({ heap }, { scene }) => (scene.elements ? integer(heap / scene.elements) : null)],
    ['First frame, ms', ({ firstFrame }) => integer(firstFrame)],
  ]);
}

export const formatNotes = ({ notes = [] }) => notes.map((note) => `- ${note}`).join('\n');

export function formatPictures({ reference, allowed, contenders, flaws, passed }) {
  const list = (items) => items.map(({ name, strays }) => `${name} (${strays})`).join(', ');
  return (
    `Same-scene check ${passed ? 'passed' : '**FAILED** (screenshots are in bench/dist)'}. ` +
    `Pixels unlike ${reference}'s in the worst tile, of ${allowed} allowed: ${list(contenders)}.` +
    (flaws.length > 0 ? ` In scenes made wrong on purpose, which must exceed that: ${list(flaws)}.` : '')
  );
}

export function formatRectangles({ reference, allowed, total, contenders, passed }) {
  const others = contenders.filter(({ name }) => name !== reference);
  const errors = others.map(({ name, error }) => `${name} (${error.toFixed(4)})`).join(', ');
  const resized = contenders.map(({ name, resized }) => `${name} (${resized})`).join(', ');
  return (
    `Same-rectangle check ${passed ? 'passed' : '**FAILED**'}. ` +
    `The worst distance from ${reference}'s in pixels, of ${allowed} allowed: ${errors}. ` +
    `Elements that one step resized, of ${total}: ${resized}.`
  );
}

export function formatLimit({ name, limit, most, passed }) {
  return `Limit check ${passed ? 'passed' : '**FAILED**'}. ${name}: ${most}, of ${limit} allowed.`;
}

export function formatGrowth(growths) {
  if (growths.length === 0) return '';
  return table(growths, [
    ['Growth from the smaller case', ({ scene, contender }) => `${scene.name}: ${contender.label}`],
    ['Main thread', ({ time }) => `${decimal(time)}×`],
    ['Heap', ({ heap }) => heap && `${decimal(heap)}×`],
  ]);
}

export function formatProfile({ functions, path }) {
  const total = functions.reduce((sum, { ms }) => sum + ms, 0);
  const top = table(functions.slice(0, PROFILE_ROWS), [
    ['Function', ({ name }) => name],
    ['Self ms per step', ({ ms }) => ms.toFixed(3)],
    ['Share', ({ ms }) => `${((100 * ms) / total).toFixed(1)}%`],
    ['Place', ({ place }) => place, 'left'],
  ]);
  return `${top}\n\n${decimal(total)} ms per step in all. For DevTools: ${relative(process.cwd(), path)}`;
}

export function formatAllocations({ functions, total, hudframe, scene }, { changing }) {
  const top = table(functions.slice(0, PROFILE_ROWS), [
    ['Function', ({ name }) => name],
    ['Bytes per step', ({ bytes }) => integer(bytes)],
    ['Per change', ({ bytes }) => (changing ? decimal(bytes / changing) : null)],
    ['Whose', ({ owner }) => owner],
    ['Place', ({ place }) => place, 'left'],
  ]);
  const sums = `${integer(total)} bytes per step: ${integer(hudframe)} in hudframe and ${integer(scene)} in the scene.`;
  return `${top}\n\n${sums} A function's bytes include those of what V8 inlined into it.`;
}
