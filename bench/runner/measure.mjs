/** Short turns spread a busy spell of the machine over all contenders. */
const STEPS_PER_TURN = 10;

function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

function summarize(values) {
  return values.includes(null) ? null : { median: quantile(values, 0.5), p95: quantile(values, 0.95) };
}

/** Times the mounted contenders in turns. Each takes the same number of steps, so they end on the same scene. */
export async function measureCase(entries, { warmUp, measured }) {
  for (const { page } of entries) await page.call('warmUp', warmUp);

  const samples = entries.map(() => []);
  for (let round = 0; round * STEPS_PER_TURN < measured; round++) {
    const count = Math.min(STEPS_PER_TURN, measured - round * STEPS_PER_TURN);
    for (let turn = 0; turn < entries.length; turn++) {
      const index = (round + turn) % entries.length;
      samples[index].push(...(await entries[index].page.call('time', count)));
    }
  }

  const results = [];
  for (const [index, { contender, page }] of entries.entries()) {
    results.push({
      contender,
      main: summarize(samples[index].map(({ main }) => main)),
      whole: summarize(samples[index].map(({ whole }) => whole)),
      drawCalls: await page.call('countDrawCalls'),
    });
  }
  return results;
}
