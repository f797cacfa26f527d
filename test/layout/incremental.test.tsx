import fc from 'fast-check';
import { signal, type HudElement, type Root } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';
import { edit, EditedHud, inserts } from './edited-hud.js';

/** To hunt for longer: `LAYOUT_RUNS=50000 LAYOUT_SEED=2 npx vitest run --project node incremental`. */
const numRuns = Number(process.env.LAYOUT_RUNS ?? 400);
const seed = Number(process.env.LAYOUT_SEED ?? 1);

const POINTS = [3, 17, 45, 95, 160, 290].flatMap((x) => [3, 17, 45, 95, 190].map((y) => [x + 0.123, y + 0.456]));

/** React fills in a hidden Activity in its own time, so what is in one is left out. */
function geometryOf(element: HudElement, hidden: ReadonlySet<string>): string[] {
  if (hidden.has(element.name)) return [];
  const { name, rect, canvasSize, scrollPosition } = element;
  const values = [rect, element.toScreen(0, 0), element.toScreen(7, 3), canvasSize, scrollPosition];
  const line = `${name}: ${values.map((value) => Object.values(value).join(' ')).join(' | ')}`;
  return [line, ...element.children.flatMap((child) => geometryOf(child, hidden))];
}

function observe(root: Root, hidden: ReadonlySet<string>) {
  return [...geometryOf(root.element, hidden), POINTS.map(([x, y]) => root.hitTest(x, y)?.name).join()];
}

const resize = fc.record({
  do: fc.constant('resize'),
  size: fc.constantFrom([400, 300], [800, 600], [200, 300], [400, 100], [0, 0]),
  uiScale: fc.constantFrom(1, 2),
  dir: fc.constantFrom('ltr', 'ltr', 'rtl'),
});
const step = fc.record({
  change: fc.oneof({ weight: 12, arbitrary: edit }, { weight: 1, arbitrary: resize }),
  then: fc.constantFrom('nothing', 'nothing', 'rect', 'hitTest', 'update'),
});

test('after any edits, layout is that of a fresh mount, and finite', { timeout: 60_000 + numRuns * 50 }, async () => {
  // Asynchronous, because React keeps every root on a list until a microtask has run.
  const property = fc.asyncProperty(inserts, fc.array(step, { maxLength: 10 }), async (start, steps) => {
    const model = new EditedHud();
    start.forEach((change) => model.apply(change));
    const errors: unknown[] = [];
    const options = {
      width: 400,
      height: 300,
      uiScale: signal(1),
      dir: signal<'ltr' | 'rtl'>('ltr'),
      safeArea: { left: 10, top: 4 },
      onWarning: () => {},
      onError: (error: unknown) => errors.push(error),
    };
    const hud = renderHud(model.jsx, options);
    const { root } = hud;
    for (const { change, then } of steps) {
      if (change.do === 'resize') {
        options.uiScale.value = change.uiScale;
        options.dir.value = change.dir;
        [options.width, options.height] = change.size;
        hud.resize(options.width, options.height);
      } else if (model.apply(change)) root.flushSync(() => root.render(model.jsx));
      if (then === 'rect') void root.element.rect;
      if (then === 'hitTest') root.hitTest(0, 0);
      if (then === 'update') hud.advance(0);
    }
    const fresh = renderHud(model.jsx, options);
    const [got, wanted] = [observe(root, model.hiddenNames), observe(fresh.root, model.hiddenNames)];
    hud.unmount();
    fresh.unmount();
    expect(errors).toEqual([]);
    expect(got).toEqual(wanted);
    expect(got.join('\n')).not.toMatch(/NaN|Infinity/);
  });
  await fc.assert(property, { seed, numRuns });
});
