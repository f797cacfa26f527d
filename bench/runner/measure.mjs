import { measureAllocations } from './allocations.mjs';

/** Short turns spread a busy spell of the machine over all contenders. */
const STEPS_PER_TURN = 10;

/** Whole frames are few, because each takes a software GPU a tenth of a second or more. */
const USUAL = { wholeFramesPerTurn: 2, wholeFrames: 5, allocationSteps: 8 };
/** Nothing compares a large case's pictures, so a slow peer may stop its warm-up and its turns early. */
const LARGE = { wholeFramesPerTurn: 1, wholeFrames: 1, allocationSteps: 3, peerMilliseconds: 800 };

function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

function summarize(values) {
  if (values.length === 0) return null;
  const [low, median, high] = [0.25, 0.5, 0.75].map((fraction) => quantile(values, fraction));
  return { count: values.length, low, median, high };
}

/** What is alive after a full collection: JavaScript objects, typed arrays, and the DOM's own heap. */
async function heapBytes({ devTools }) {
  await devTools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0, embedderHeapUsedSize = 0 } = await devTools.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize + embedderHeapUsedSize;
}

/** Mounts a contender on a page of its own, and draws its first frame. */
export async function enter(pages, suite, scene, contender) {
  const page = await pages.load(suite, scene, contender.id);
  const emptyHeap = await heapBytes(page);
  return { contender, page, emptyHeap, firstFrame: await page.call('mount') };
}

async function timeInTurns(entries, { warmUp, measured }, plan) {
  const limitOf = ({ peer }) => (peer ? plan.peerMilliseconds : undefined);
  for (const { contender, page } of entries) await page.call('warmUp', warmUp, limitOf(contender));

  const samples = entries.map(() => ({ main: [], whole: [] }));
  for (let round = 0; round * STEPS_PER_TURN < measured; round++) {
    const count = Math.min(STEPS_PER_TURN, measured - round * STEPS_PER_TURN);
    const wholeFrames = Math.min(plan.wholeFramesPerTurn, plan.wholeFrames - round * plan.wholeFramesPerTurn);
    for (let turn = 0; turn < entries.length; turn++) {
      const index = (round + turn) % entries.length;
      const { contender, page } = entries[index];
      samples[index].main.push(...(await page.call('timeMainThread', count, limitOf(contender))));
      if (wholeFrames > 0) samples[index].whole.push(...(await page.call('timeWholeFrames', wholeFrames)));
    }
  }
  return samples;
}

/** Times the entered contenders in turns, then counts what else they cost. Each ends on the same scene. */
export async function measureCase(entries, scene) {
  const plan = scene.tenTimes ? LARGE : USUAL;
  const samples = await timeInTurns(entries, scene.steps, plan);
  const results = [];
  for (const [index, { contender, page, emptyHeap, firstFrame }] of entries.entries()) {
    results.push({
      contender,
      firstFrame,
      main: summarize(samples[index].main),
      whole: summarize(samples[index].whole),
      counts: { ...(await page.call('countGlWork')), ...(await page.call('readCounts')) },
      allocated: await measureAllocations(page, plan.allocationSteps),
      heap: (await heapBytes(page)) - emptyHeap,
    });
  }
  return results;
}
