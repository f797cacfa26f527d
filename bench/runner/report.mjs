import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { relative } from 'node:path';

const PROFILE_ROWS = 25;
const NONE = '–';

/** Columns are `[heading, row => cell]`. One with no value in any row is left out. */
function table(rows, columns) {
  const texts = columns
    .map(([heading, cell]) => [heading, ...rows.map((row) => String(cell(row) ?? NONE))])
    .filter((column) => column.slice(1).some((text) => text !== NONE))
    .map((column, index) => {
      const width = Math.max(...column.map((text) => text.length));
      const [heading, ...cells] = column.map((text) => (index === 0 ? text.padEnd(width) : text.padStart(width)));
      return [heading, index === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`, ...cells];
    });
  return texts[0].map((_, line) => `| ${texts.map((column) => column[line]).join(' | ')} |`).join('\n');
}

const decimal = (value) => value?.toFixed(value < 10 ? 2 : 1);

const whole = (value) => value?.toLocaleString('en', { maximumFractionDigits: 0 });

export function formatMachine(browserVersion, gpu) {
  const processor = `${cpus()[0]?.model ?? 'unknown processor'}, ${availableParallelism()} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Chromium ${browserVersion} on ${type()} ${arch()}; ${processor}, ${memory}; GPU: ${gpu}`;
}

function speedUpColumns(results, peer) {
  const entries = results.filter(({ contender }) => contender.peer === peer);
  const column = (heading, measure) => {
    const best = Math.min(...entries.map((entry) => entry[measure]?.median ?? NaN));
    return [heading, (row) => (row[measure] && best ? `${decimal(best / row[measure].median)}×` : null)];
  };
  return [column(`${peer}, main thread`, 'main'), column(`${peer}, whole frame`, 'whole')];
}

export function formatTimes(results) {
  const label = ({ contender }) => contender.label;
  const sampleCount = (measure) => Math.max(...results.map((result) => result[measure]?.count ?? 0));
  const times = table(results, [
    ['Milliseconds', label],
    [`Main thread, median of ${sampleCount('main')}`, ({ main }) => decimal(main.median)],
    ['p95', ({ main }) => decimal(main.p95)],
    [`Whole frame, median of ${sampleCount('whole')}`, ({ whole }) => decimal(whole?.median)],
    ['p95', ({ whole }) => decimal(whole?.p95)],
    ['Draw calls', ({ drawCalls }) => drawCalls],
    ...Object.keys(results[0].counts).map((name) => [name, ({ counts }) => counts[name]]),
  ]);

  const ours = results.filter(({ contender }) => !contender.peer);
  const peers = [...new Set(results.flatMap(({ contender }) => contender.peer ?? []))];
  if (ours.length === 0 || peers.length === 0) return times;
  const columns = peers.flatMap((peer) => speedUpColumns(results, peer));
  return `${times}\n\n${table(ours, [['Times as fast as the best of', label], ...columns])}`;
}

export function formatPictures({ reference, allowed, contenders, flaws, passed }) {
  const list = (items) => items.map(({ name, strays }) => `${name} (${strays})`).join(', ');
  return (
    `Same-scene check ${passed ? 'passed' : '**FAILED** (screenshots are in bench/out)'}. ` +
    `Pixels unlike ${reference}'s in the worst tile, of ${allowed} allowed: ${list(contenders)}. ` +
    `In scenes made wrong on purpose, which must exceed that: ${list(flaws)}.`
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

/** `first` and `results` hold the same contenders in the same order. */
export function formatGrowth(firstCase, first, results, target) {
  const rows = results.map(({ contender, main }, i) => ({ contender, growth: main.median / first[i].main.median }));
  return table(rows, [
    [`Times as long as ${firstCase}`, ({ contender }) => contender.label],
    ['Main thread', ({ growth }) => `${decimal(growth)}×`],
    [
      `At most ${target}×`,
      ({ contender, growth }) => (contender.peer ? null : growth <= target ? 'met' : '**missed**'),
    ],
  ]);
}

export function formatProfile({ functions, path }) {
  const total = functions.reduce((sum, { ms }) => sum + ms, 0);
  const top = table(functions.slice(0, PROFILE_ROWS), [
    ['Function', ({ name }) => name],
    ['Self ms per step', ({ ms }) => ms.toFixed(3)],
    ['Share', ({ ms }) => `${((100 * ms) / total).toFixed(1)}%`],
    ['Place', ({ place }) => place],
  ]);
  return `${top}\n\n${decimal(total)} ms per step in all. For DevTools: ${relative(process.cwd(), path)}`;
}

export function formatAllocations({ functions, total, hudframe, scene }, { changing }) {
  const top = table(functions.slice(0, PROFILE_ROWS), [
    ['Function', ({ name }) => name],
    ['Bytes per step', ({ bytes }) => whole(bytes)],
    ['Per change', ({ bytes }) => (changing ? decimal(bytes / changing) : null)],
    ['Whose', ({ owner }) => owner],
    ['Place', ({ place }) => place],
  ]);
  const sums = `${whole(total)} bytes per step: ${whole(hudframe)} in hudframe and ${whole(scene)} in the scene.`;
  return `${top}\n\n${sums} A function's bytes include those of what V8 inlined into it.`;
}
