import fc from 'fast-check';
import { createTween } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';

test('among others that end, pause and are cancelled, a tween shows what seeking it to its time would', () => {
  const spec = fc.record({
    time: fc.constantFrom(0.1, 0.35, 1),
    delay: fc.constantFrom(0, 0.15),
    repeat: fc.integer({ min: -1, max: 2 }),
    reverses: fc.boolean(),
    keys: fc.integer({ min: 1, max: 6 }),
  });
  const act = fc.tuple(fc.nat(), fc.constantFrom('pause', 'cancel', 'nothing', 'nothing'));
  const property = fc.property(fc.array(spec, { minLength: 1 }), fc.array(act, { minLength: 30 }), (specs, acts) => {
    const { root } = renderHud(null);
    const make = ({ keys, ...info }: (typeof specs)[number]) => {
      const values = (factor: number) =>
        Object.fromEntries([...'abcdef'.slice(0, keys)].map((key, i) => [key, i * factor]));
      const target = values(1);
      return { target, tween: createTween(target, { ...info, clock: root }, values(50)) };
    };
    const running = specs.map(make);
    const played = running.map(({ tween }) => (tween.play(), 0));
    for (const [index, action] of acts) {
      running.forEach(({ tween }, i) => (played[i] += /playing|delayed/.test(tween.state) ? 0.04 : 0));
      root.update(0.04);
      const { tween } = running[index % running.length];
      if (action === 'cancel') tween.cancel();
      else if (action === 'pause') void (tween.state === 'paused' ? tween.play() : tween.pause());
    }
    running.forEach(({ target, tween }, i) => {
      const twin = make(specs[i]);
      twin.tween.seek(played[i]);
      expect(tween.time).toBeCloseTo(twin.tween.time, 9);
      for (const key in target) expect(target[key]).toBeCloseTo(twin.target[key], 6);
    });
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});
