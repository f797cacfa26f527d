import fc from 'fast-check';
import { effect, signal } from 'hudframe';
import { Component, type ComponentProps } from 'hudframe/world';
import { describe, expect, test } from 'vitest';
import { createWorld, Logger } from './worlds.js';

const FRAME = 1 / 60;

function scene() {
  const { world, errors } = createWorld();
  const log: string[] = [];
  const add = (label: string, props: ComponentProps<Logger> = {}, object = world.spawn(label)) =>
    object.addComponent(Logger, { label, log, ...props });
  /** What has been called since the last time, or only the calls of one method. */
  const take = (method = '') =>
    log
      .splice(0)
      .filter((line) => line.endsWith(method))
      .join(' ');
  return { world, errors, add, take };
}

describe('the order of calls', () => {
  test('is load, enable, start, the updates, disable, destroy', () => {
    const { world, add, take } = scene();
    const [a] = [add('a'), add('b')];
    expect(take()).toBe('a.onLoad a.onEnable b.onLoad b.onEnable');
    world.step(FRAME);
    expect(take()).toBe('a.start b.start a.physicsUpdate b.physicsUpdate a.update b.update a.lateUpdate b.lateUpdate');
    a.object.destroy();
    a.destroy();
    world.step(0);
    expect(take()).toBe('a.onDisable a.onDestroy b.update b.lateUpdate');
  });

  test('goes by weight, set as a prop, in onLoad or later', () => {
    const { world, add, take } = scene();
    add('a', { hooks: { update: (self) => (self.weight = -999) } });
    add('b', { weight: -1 });
    add('c', { hooks: { onLoad: (self) => (self.weight = -2) } });
    take();
    world.step(0);
    expect(take()).toBe('c.start b.start a.start c.update b.update a.update a.lateUpdate c.lateUpdate b.lateUpdate');
  });

  test('a disabled component loads, and starts only when it is enabled', () => {
    const { world, add, take } = scene();
    const a = add('a', { enabled: false });
    world.step(0);
    expect(take()).toBe('a.onLoad');
    for (const enabled of [true, true, false, true]) a.enabled = enabled;
    world.step(0);
    a.enabled = false;
    world.step(0);
    a.destroy();
    expect(take()).toBe('a.onEnable a.onDisable a.onEnable a.start a.update a.lateUpdate a.onDisable a.onDestroy');
  });

  test('updates can be switched off and on, with no onDisable', () => {
    const { world, add, take } = scene();
    const a = add('a', { updates: false });
    world.step(FRAME);
    a.updates = true;
    world.step(0);
    expect(take()).toBe('a.onLoad a.onEnable a.start a.update a.lateUpdate');
  });

  test('what start adds starts in the same step, and what update adds in the next', () => {
    const { world, add, take } = scene();
    add('a', { hooks: { start: () => add('b', { hooks: { update: (self) => ((self.hooks = {}), add('c')) } }) } });
    world.step(0);
    expect(take('.update')).toBe('a.update b.update');
    world.step(0);
    expect(take()).toMatch(/^c.start a.update b.update c.update/);
  });

  test('a start that always adds another does not hang the step', () => {
    const { world } = createWorld();
    class Chain extends Component {
      override start = () => void world.spawn().addComponent(Chain);
    }
    world.spawn().addComponent(Chain);
    world.step(0);
    expect(world.findAll(Chain)).toHaveLength(65);
  });

  test('physicsUpdate keeps its fixed step, however time is cut up', () => {
    const steps = (dts: number[]) => {
      const { world } = createWorld({ fixedStep: 0.02 });
      const seen: number[] = [];
      class Body extends Component {
        override physicsUpdate = (dt: number) => void seen.push(dt);
      }
      world.spawn().addComponent(Body);
      for (const dt of dts) world.step(dt);
      return seen;
    };
    for (const dts of [[1], Array(60).fill(FRAME), Array(1000).fill(0.001)])
      expect(steps(dts)).toEqual(Array(50).fill(0.02));
  });

  test('under random changes during a step, nobody is skipped or run twice, and each life is in order', () => {
    const METHODS = ['start', 'physicsUpdate', 'update', 'lateUpdate', 'onEnable', 'onDisable', 'onDestroy'];
    const change = fc.record({
      who: fc.nat(7),
      when: fc.constantFrom(...METHODS),
      what: fc.constantFrom('add', 'remove', 'destroy', 'toggle', 'weigh', 'move', 'throw'),
      whom: fc.nat(15),
      weight: fc.integer({ min: -2, max: 2 }),
    });
    const LIFE = /^onLoad( onEnable( start)?( (physicsUpdate|update|lateUpdate))* onDisable)* onDestroy$/;

    const property = fc.property(
      fc.array(fc.array(change, { maxLength: 12 }), { minLength: 1, maxLength: 4 }),
      (steps) => {
        const { world, errors, add, take } = scene();
        const all = Array.from({ length: 8 }, (_, i) => add(String(i), { weight: i % 3 }));
        const history = take().split(' ');
        let thrown = 0;
        for (const changes of steps) {
          const due = new Set(all.filter((each) => each.enabled && !each.isDestroyed));
          const weights = new Map(all.map((each) => [each, each.weight]));
          const apply = ({ what, whom, weight }: (typeof changes)[number]) => {
            const target = all[whom % all.length];
            if (what === 'throw') throw new Error(String(++thrown));
            if (what === 'add') return void all.push(add(String(all.length), { weight }));
            if (target.isDestroyed || target.object.isDestroyed) return;
            if (what === 'weigh') return void (weights.delete(target), (target.weight = weight));
            if (what === 'move') return void (target.object.parent = world.spawn());
            due.delete(target);
            if (what === 'toggle') target.enabled = !target.enabled;
            else (what === 'remove' ? target : target.object).destroy();
          };
          for (const [i, each] of all.entries()) {
            const own = changes.filter(({ who }) => who === i);
            const hook = (method: string) => () => {
              for (const change of own.filter(({ when }) => when === method)) {
                const index = own.indexOf(change);
                if (index >= 0) apply(own.splice(index, 1)[0]);
              }
            };
            each.hooks = Object.fromEntries(METHODS.map((method) => [method, hook(method)]));
          }
          world.step(FRAME);
          const calls = take().split(' ');
          history.push(...calls);
          for (const method of ['physicsUpdate', 'update', 'lateUpdate']) {
            const ran = calls.filter((call) => call.endsWith(`.${method}`)).map((call) => all[parseInt(call)]);
            expect(new Set(ran).size).toBe(ran.length);
            expect([...due].filter((each) => !ran.includes(each)).map(({ label }) => label)).toEqual([]);
            const order = ran
              .filter((each) => weights.has(each))
              .map((each) => weights.get(each)! * 100 + all.indexOf(each));
            expect(order).toEqual(order.toSorted((a, b) => a - b));
          }
        }
        for (const each of all) each.hooks = {};
        world.destroy();
        history.push(...take().split(' '));
        for (const { label } of all) {
          const life = history.flatMap((call) => (call.startsWith(`${label}.`) ? call.split('.')[1] : [])).join(' ');
          expect(life).toMatch(LIFE);
          expect(life).toMatch(/^((?!start|pdate).)*(start((?!start).)*)?$/);
        }
        expect(errors.filter(({ cause }) => !/^\d+$/.test((cause as Error).message))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 300 });
  });
});

describe('a component that throws', () => {
  const fail = () => {
    throw new Error('boom');
  };

  test('is reported once with its path, and it and the rest still run', () => {
    const { world, errors, add, take } = scene();
    add('a', { hooks: { onLoad: fail, update: fail } }, world.spawn('Gun', { parent: world.spawn('Tower') }));
    add('b');
    world.step(0);
    world.step(0);
    expect(take('.update')).toBe('a.update b.update a.update b.update');
    expect(errors.map(String)).toEqual([
      'HudError [callback-failed] Tower/Gun:Logger: onLoad threw: boom',
      'HudError [callback-failed] Tower/Gun:Logger: update threw: boom',
    ]);
  });

  test('in an async start is reported too, and its updates do not wait for that', async () => {
    const { world, errors, add, take } = scene();
    add('a', { hooks: { start: () => world.wait(1).then(fail) } });
    world.step(1);
    expect(take('.update')).toBe('a.update');
    await expect
      .poll(() => errors.map(({ message }) => message))
      .toEqual(['[callback-failed] a:Logger: start threw: boom']);
  });

  test('by stepping the world inside a step is told so', () => {
    const { world, errors, add } = scene();
    add('a', { hooks: { update: () => world.step(1) } });
    world.step(0);
    expect(errors[0].message).toContain('called during a step');
    expect(world.time).toBe(0);
  });
});

test('an effect hears of a step once, at its end, and one that adds or steps depends on nothing in it', () => {
  const { world, add } = scene();
  const count = signal(0);
  const bump = () => count.value++;
  const seen: number[] = [];
  let runs = 0;
  effect(() => {
    runs++;
    add('a', { hooks: { onLoad: () => count.value, update: bump, lateUpdate: bump } });
    world.step(0);
  });
  effect(() => void seen.push(count.value));
  world.step(0);
  world.spawn();
  expect({ seen, runs }).toEqual({ seen: [2, 4], runs: 1 });
});
