import { decimal, integer, table } from './table.mjs';

/** Of time and of heap, for ten times the elements. */
const TENFOLD_LIMIT = 12;

const MEASURES = { main: 'Main thread', whole: 'Whole frame' };

const resultOf = (run, id) => run?.results.find(({ contender }) => contender.id === id);
const runOf = (runs, name) => runs.find(({ scene }) => scene.name === name);

function judgeRatio({ peer, measure = 'main', timesAsFast, timesAsLong }, ours, { results }) {
  const peers = results.filter((result) => result.contender.peer === peer && result[measure]);
  if (peers.length === 0 || !ours[measure]) return undefined;
  const speed = Math.min(...peers.map((result) => result[measure].median)) / ours[measure].median;
  const [goal, value, met] =
    timesAsFast === undefined
      ? [`at most ${timesAsLong}× as long as`, 1 / speed, 1 / speed <= timesAsLong]
      : [`at least ${timesAsFast}× as fast as`, speed, speed >= timesAsFast];
  return { goal: `${MEASURES[measure]} ${goal} ${peer}`, figure: `${decimal(value)}×`, met };
}

function judgeBytes({ bytesPerChange }, ours, { scene }) {
  const [bytes, inScene] = [ours.allocated.hudframe, ours.allocated.scene].map((total) => total / scene.changing);
  return {
    goal: `Under ${bytesPerChange} bytes allocated per change`,
    // Shown too, since V8 may have inlined some of our code into the scene's.
    figure: `${decimal(bytes)} (scene: ${decimal(inScene)})`,
    met: bytes < bytesPerChange,
  };
}

function judgeCount({ count, atMost, growsAtMost }, ours, smaller) {
  const value = ours.counts[count];
  if (growsAtMost === undefined)
    return { goal: `${count}: at most ${atMost}`, figure: integer(value), met: value <= atMost };
  if (!smaller) return undefined;
  const growth = value / smaller.counts[count];
  return { goal: `${count}: grows at most ${growsAtMost}×`, figure: `${decimal(growth)}×`, met: growth <= growsAtMost };
}

function judgeTarget(target, runs) {
  const run = runOf(runs, target.case);
  const ours = resultOf(run, target.contender);
  if (!ours) return undefined;
  let verdict;
  if (target.peer) verdict = judgeRatio(target, ours, run);
  else if (target.count)
    verdict = judgeCount(target, ours, resultOf(runOf(runs, run.scene.tenTimes), target.contender));
  else verdict = judgeBytes(target, ours, run);
  return verdict && { work: `${target.case}: ${ours.contender.label}`, ...verdict };
}

/** How many times a smaller case's time and heap each contender took in each larger one. */
export function growthsOf({ cases, maxGrowth }, runs) {
  return runs.flatMap(({ scene, results }) => {
    const from = scene.tenTimes ?? (maxGrowth && scene.name !== cases[0] ? cases[0] : undefined);
    return results.flatMap(({ contender, main, heap }) => {
      const smaller = resultOf(runOf(runs, from), contender.id);
      if (!smaller || smaller.main.median === 0) return [];
      const time = main.median / smaller.main.median;
      return { scene, contender, time, heap: scene.tenTimes && heap / smaller.heap };
    });
  });
}

/** One verdict for time and one for heap, each on the worst of our contenders and cases. */
function judgeGrowth(suite, runs) {
  const limit = suite.maxGrowth ?? TENFOLD_LIMIT;
  const ours = growthsOf(suite, runs).filter(({ contender }) => !contender.peer);
  return Object.entries({ time: 'Time', heap: 'Heap' }).map(([key, name]) => {
    const [worst] = ours.filter((growth) => growth[key]).sort((a, b) => b[key] - a[key]);
    if (!worst) return undefined;
    return {
      work: `${worst.scene.name}: ${worst.contender.label}`,
      goal: `${name} grows at most ${limit}× (the worst)`,
      figure: `${decimal(worst[key])}×`,
      met: worst[key] <= limit,
    };
  });
}

/** The verdicts on a suite's targets, but for those whose case or contenders did not run. */
export function judge(suite, runs) {
  return [...(suite.targets ?? []).map((target) => judgeTarget(target, runs)), ...judgeGrowth(suite, runs)].filter(
    Boolean,
  );
}

/** Rows for `formatSummary`. */
export const summaryRows = (id, verdicts) =>
  verdicts.map(({ work, goal, figure, met }) => [id, work, goal, figure, met ? 'met' : '**missed**']);

export function formatSummary(rows) {
  const headings = ['Suite', 'Work', 'Target', 'Measured', 'Result'];
  return table(
    rows,
    headings.map((heading, i) => [heading, (row) => row[i], heading === 'Measured' ? 'right' : 'left']),
  );
}
