import { manifest } from '../../scripts/manifest.mjs';
import { sourceOf } from './sources.mjs';

/** The sampling interval is chosen to give about this many samples, since each one walks the stack. */
const SAMPLES = 10_000;
const INTERVAL_BYTES = { trial: 16_384, least: 32 };

/** What hudframe brings along counts as its own, but for React's reconciler. */
const OUR_FOLDERS = ['src', ...Object.keys(manifest.dependencies).filter((name) => name !== 'react-reconciler')];

/**
 * V8 bills an inlined function's bytes to its caller, and switching inlining off would add the objects and boxed numbers
 * that it saves. A value that the scene makes, such as a UDim2, is therefore the scene's whether inlined or not.
 */
function ownerOf(file, caller) {
  if (file.startsWith('bench/page/')) return 'harness';
  if (file.startsWith('bench/') || (file.startsWith('src/core/') && caller === 'scene')) return 'scene';
  return OUR_FOLDERS.some((folder) => file.startsWith(`${folder}/`)) ? 'hudframe' : 'other';
}

/** What the engine's functions allocate, such as `Array.prototype.map`, goes to the function that called them. */
function bytesByFunction(head, steps) {
  const functions = new Map();
  function visit({ callFrame, selfSize, children }, caller) {
    const source = sourceOf(callFrame);
    const name = callFrame.functionName || '(anonymous)';
    const self = source ? { name, place: source.place, owner: ownerOf(source.file, caller.owner) } : caller;
    if (selfSize > 0 && self.owner !== 'harness') {
      const key = `${self.owner} ${self.name} ${self.place}`;
      functions.set(key, { ...self, bytes: (functions.get(key)?.bytes ?? 0) + selfSize / steps });
    }
    for (const child of children) visit(child, self);
  }
  visit(head, { owner: 'harness' });
  return [...functions.values()].sort((a, b) => b.bytes - a.bytes);
}

const sum = (functions) => functions.reduce((total, { bytes }) => total + bytes, 0);

async function sample({ devTools, call }, steps, samplingInterval) {
  await devTools.send('HeapProfiler.startSampling', {
    samplingInterval,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await call('warmUp', steps);
  const { profile } = await devTools.send('HeapProfiler.stopSampling');
  return bytesByFunction(profile.head, steps);
}

/** Bytes of the JavaScript heap allocated per step, garbage included. Takes one step more than `steps`. */
export async function measureAllocations(page, steps) {
  const estimate = sum(await sample(page, 1, INTERVAL_BYTES.trial));
  const functions = await sample(page, steps, Math.max(INTERVAL_BYTES.least, Math.round((estimate * steps) / SAMPLES)));
  const bytesOf = (name) => sum(functions.filter(({ owner }) => owner === name));
  return { functions, total: sum(functions), hudframe: bytesOf('hudframe'), scene: bytesOf('scene') };
}

/** Lists one contender's allocating functions, after as many steps as a timed run has taken by then. */
export async function listAllocations(pages, suite, scene, contenderId) {
  const { warmUp, measured } = scene.steps;
  const page = await pages.load(suite, scene, contenderId);
  await page.call('mount');
  await page.call('warmUp', warmUp + measured);
  const allocated = await measureAllocations(page, measured);
  await page.close();
  return allocated;
}
