import fc from 'fast-check';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';
import { edit, EditedHud, inserts } from '../reliability/edited-hud.js';

/** To hunt for longer: `INPUT_RUNS=20000 INPUT_SEED=2 npx vitest run --project node test/input`. */
const numRuns = Number(process.env.INPUT_RUNS ?? 100);
const seed = Number(process.env.INPUT_SEED ?? 1);

const POINTS = [2, 17, 45, 97, 160, 290].flatMap((x) => [2, 17, 45, 97, 190].map((y) => [x + 0.123, y + 0.456]));
const flatten = (node: HudNode): HudNode[] => [node, ...node.nodes.flatMap(flatten)];

/** Runs `look` with boxes that rule nothing out, so that a hit test visits every element. */
function naively<T>(root: HudNode, look: () => T): T {
  const nodes = flatten(root);
  const kept = nodes.map(({ hitBoxes, hitStale, drawOrder }) => ({ hitBoxes, hitStale, drawOrder }));
  const hitBoxes = new Float32Array(nodes.length * 4).fill(NaN);
  for (const node of nodes) Object.assign(node, { hitBoxes, hitStale: false, drawOrder: null });
  const result = look();
  nodes.forEach((node, i) => Object.assign(node, kept[i]));
  return result;
}

test('after any edits, the hit test finds what a naive one does', { timeout: 60_000 + numRuns * 50 }, async () => {
  const steps = fc.array(fc.tuple(edit, fc.boolean()), { maxLength: 12, size: 'max' });
  const property = fc.asyncProperty(inserts, steps, async (start, changes) => {
    const model = new EditedHud();
    start.forEach((change) => model.apply(change));
    const { root, unmount } = renderHud(model.jsx, { width: 400, height: 300, onWarning() {} });
    const hits = () => POINTS.map(([x, y]) => root.hitTest(x, y)?.name).join();
    hits();
    for (const [change, looks] of changes) {
      if (model.apply(change)) root.flushSync(() => root.render(model.jsx));
      if (looks) expect(hits()).toBe(naively(root.element as HudNode, hits));
    }
    unmount();
  });
  await fc.assert(property, { numRuns, seed });
});

test('negative hitSlop on a clip does not hide what it holds', () => {
  const hud = renderHud(
    <box
      style={{ size: [100, 100], clip: true, hitSlop: -20 }}
      children={<box name="It" style={{ backgroundColor: 'red' }} />}
    />,
  );
  expect(hud.root.hitTest(5, 5)?.name).toBe('It');
});
