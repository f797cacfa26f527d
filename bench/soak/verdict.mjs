import { integer, table } from '../runner/table.mjs';

/** A third of 50,000 frames is between the samples that are compared, so a leak of 6 bytes a frame shows. */
const DATA_SLACK = 100_000;
/** V8 goes on optimising to the end of a run, ever more slowly, and keeps the code in the heap. */
const CODE_SLACK = 1_000_000;
const SLACK_BYTES = 200_000;

/** A sample's key, its heading, and how far it may rise. */
const MEASURES = [
  ['data', 'JS objects and strings, bytes', DATA_SLACK],
  ['code', 'Compiled code, bytes', CODE_SLACK],
  ['buffers', 'Array buffers but for the atlases, bytes', SLACK_BYTES],
  ['browser', "The browser's objects, bytes", SLACK_BYTES],
  ['wasm', 'WebAssembly memory, bytes', 0],
  ['gpu', "The HUD's GPU objects", 0],
  // three.js uploads a model when it first draws it, in 4 objects, and a scene that is seldom drawn may meet one late.
  ['sceneGpu', "The scene's GPU objects", 20],
  ['listeners', 'Event listeners', 0],
  // The browser keeps a document for each SVG icon that it has shown, of 4 nodes or so, and a rare item may drop late.
  ['nodes', 'DOM nodes', 8],
  ['elements', 'HUD elements', 0],
];

/** The atlases of glyphs and of images evict only at their budgets, so they rise in steps until then. */
const ATLAS_BUDGETS = 2 * 16 * 1024 * 1024;

export const LEAST_SAMPLES = 3;

export function describeSample(sample) {
  const keys = ['frames', ...MEASURES.map(([key]) => key), 'atlases'];
  return keys.map((key) => `${key} ${integer(sample[key])}`).join(', ');
}

/**
 * Compares the lowest sample of the last third with that of the middle third, since a leak raises the floor and what is
 * held for a while does not. In the first third, the chat and the caches fill.
 */
export function judge(samples) {
  const third = Math.floor(samples.length / 3);
  const rows = MEASURES.map(([key, heading, slack]) => {
    const values = samples.map((sample) => sample[key]);
    const [middle, last] = [Math.min(...values.slice(-2 * third, -third)), Math.min(...values.slice(-third))];
    return { heading, slack, middle, last, rise: last - middle };
  });
  const undone = Object.entries(samples.at(-1).deeds).filter(([, count]) => count === 0);
  const atlases = Math.max(...samples.map((sample) => sample.atlases));
  return {
    atlases: `The atlases reach ${integer(atlases)} of their ${integer(ATLAS_BUDGETS)} bytes.`,
    report: table(rows, [
      ['Lowest', ({ heading }) => heading],
      ['Middle third', ({ middle }) => integer(middle)],
      ['Last third', ({ last }) => integer(last)],
      ['Rise', ({ rise }) => integer(rise)],
      ['Allowed', ({ slack }) => integer(slack)],
    ]),
    failures: [
      ...rows.filter(({ rise, slack }) => !(rise <= slack)).map(({ heading }) => `Not flat: ${heading}.`),
      ...(atlases > ATLAS_BUDGETS ? ['The atlases are over their budgets.'] : []),
      ...undone.map(([deed]) => `The run had no ${deed}.`),
    ],
  };
}
