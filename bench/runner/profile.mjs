import { saveOutput } from './output.mjs';
import { sourceOf } from './sources.mjs';

const SAMPLING_MICROSECONDS = 100;
/** Sampling needs more steps than timing does to rank the small functions. */
const STEPS_FACTOR = 4;

/** The call frames, by node id, of `step`, all that it calls, and the collector: not the harness or the GPU wait. */
function framesOfStep(nodes) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const found = new Set(
    nodes.filter(({ callFrame }) => ['step', '(garbage collector)'].includes(callFrame.functionName)),
  );
  for (const { children = [] } of found) for (const id of children) found.add(byId.get(id));
  return new Map([...found].map(({ id, callFrame }) => [id, callFrame]));
}

function selfTimes({ nodes, samples, timeDeltas }, steps) {
  const frames = framesOfStep(nodes);
  const functions = new Map();
  for (const [index, id] of samples.entries()) {
    if (!frames.has(id)) continue;
    const { functionName } = frames.get(id);
    const place = sourceOf(frames.get(id))?.place;
    const key = `${functionName} ${place}`;
    if (!functions.has(key)) functions.set(key, { name: functionName || '(anonymous)', place, ms: 0 });
    // On a busy machine the sampler misses its turn, and one sample would stand for the whole gap.
    functions.get(key).ms += Math.min(timeDeltas[index], SAMPLING_MICROSECONDS * 5) / 1000 / steps;
  }
  return [...functions.values()].sort((a, b) => b.ms - a.ms);
}

/** Gives each function's self time in milliseconds per step, longest first, and saves the profile for DevTools. */
export async function profileCase(pages, suite, scene, contenderId) {
  const page = await pages.load(suite, scene, contenderId);
  await page.call('mount');
  await page.call('warmUp', scene.steps.warmUp);

  const steps = scene.steps.measured * STEPS_FACTOR;
  const { devTools } = page;
  await devTools.send('Profiler.enable');
  await devTools.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  await devTools.send('Profiler.start');
  await page.call('timeMainThread', steps);
  const { profile } = await devTools.send('Profiler.stop');
  await page.close();

  const path = await saveOutput(suite, scene.name, `${contenderId}.cpuprofile`, JSON.stringify(profile));
  return { functions: selfTimes(profile, steps), path };
}
