/** Short turns spread a busy spell of the machine over all contenders. */
const STEPS_PER_TURN = 10;
/** Few, because each takes a software GPU a tenth of a second or more. */
const WHOLE_FRAMES_PER_TURN = 2;

function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

function summarize(values) {
  return values.length === 0
    ? null
    : { count: values.length, median: quantile(values, 0.5), p95: quantile(values, 0.95) };
}

/** Times the mounted contenders in turns. Each takes the same number of steps, so they end on the same scene. */
export async function measureCase(entries, { warmUp, measured }) {
  for (const { page } of entries) await page.call('warmUp', warmUp);

  const samples = entries.map(() => ({ main: [], whole: [] }));
  for (let round = 0; round * STEPS_PER_TURN < measured; round++) {
    const count = Math.min(STEPS_PER_TURN, measured - round * STEPS_PER_TURN);
    for (let turn = 0; turn < entries.length; turn++) {
      const index = (round + turn) % entries.length;
      const { page } = entries[index];
      samples[index].main.push(...(await page.call('timeMainThread', count)));
      samples[index].whole.push(...(await page.call('timeWholeFrames', WHOLE_FRAMES_PER_TURN)));
    }
  }

  const results = [];
  for (const [index, { contender, page }] of entries.entries()) {
    results.push({
      contender,
      main: summarize(samples[index].main),
      whole: summarize(samples[index].whole),
      drawCalls: await page.call('countDrawCalls'),
      counts: await page.call('readCounts'),
    });
  }
  return results;
}
