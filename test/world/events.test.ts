import fc from 'fast-check';
import { Component } from 'hudframe/world';
import { describe, expect, test, vi } from 'vitest';
import { createWorld, Logger } from './worlds.js';

declare module 'hudframe/world' {
  interface WorldEvents {
    scored: [points: number];
  }
  interface ObjectEvents {
    poked: [];
  }
}

describe('events', () => {
  test('are typed, on the world, an object and a component', () => {
    const { world } = createWorld();
    class Door extends Component<{ opened: [by: string] }> {}
    const door = world.spawn().addComponent(Door);
    const heard = vi.fn();
    world.on('scored', (points) => heard(points.toFixed(1)));
    door.once('opened', heard);
    door.object.on('poked', heard);
    world.emit('scored', 2);
    door.emit('opened', 'Ann');
    door.emit('opened', 'Bo');
    door.object.emit('poked');
    // @ts-expect-error: no such event
    world.emit('score', 2);
    // @ts-expect-error: the wrong argument
    door.emit('opened', 2);
    expect(heard.mock.calls).toEqual([['2.0'], ['Ann'], []]);
  });

  test('off goes by listener, by target, or by both', () => {
    const { world } = createWorld();
    const log: string[] = [];
    function hear(this: { name: string }) {
      log.push(this.name);
    }
    const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => ({ name }));
    const stops = [a, b, c, d].map((target) => world.on('scored', hear, target));
    world.off('scored', hear, a);
    world.off(b);
    world.emit('scored', 1);
    stops[2]();
    world.emit('scored', 1);
    world.off('scored', hear);
    world.emit('scored', 1);
    expect(log.join('')).toBe('cdd');
  });

  test('during an emit, one that is removed is not called, one that is added waits, and one that throws is reported', () => {
    const { world, errors } = createWorld();
    const [removed, added, last] = [vi.fn(), vi.fn(), vi.fn()];
    const bell = world.spawn('Bell');
    bell.once('poked', () => {
      bell.off('poked', removed);
      bell.on('poked', added);
      throw new Error('boom');
    });
    bell.on('poked', removed);
    bell.on('poked', last);
    bell.emit('poked');
    expect([removed, added, last].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);
    expect(errors.map(String)).toEqual(['HudError [callback-failed] Bell: a listener for "poked" threw: boom']);
  });

  test("what a constructor or a prop's setter listens to ends with that component, and not with the one that added it", () => {
    const { world } = createWorld();
    const heard = vi.fn();
    class Ear extends Component {
      stop = this.world.on('scored', () => heard('field'));
      set label(label: string) {
        this.world.on('scored', () => heard(label));
      }
    }
    const head = world.spawn();
    const onLoad = () => head.addComponent(Ear, { label: 'setter' });
    world.spawn().addComponent(Logger, { hooks: { onLoad } }).destroy();
    world.emit('scored', 1);
    head.destroy();
    expect(() => world.spawn().addComponent(Ear, { weight: NaN })).toThrow('weight');
    world.emit('scored', 2);
    expect(heard.mock.calls).toEqual([['field'], ['setter']]);
  });

  test('stopping a listener twice leaves a later one alone', () => {
    const { world } = createWorld();
    const heard = vi.fn();
    const stop = world.on('scored', () => {});
    stop();
    world.on('scored', heard);
    stop();
    world.emit('scored', 1);
    expect(heard).toHaveBeenCalledOnce();
  });

  test("a destroyed component's listeners and timers go with it, unless it gave them away", () => {
    const { world } = createWorld();
    const log: string[] = [];
    const note = (name: string) => () => log.push(name);
    const bell = world.spawn();
    bell.on('poked', () => world.on('scored', note('added by a listener that is not its own')));
    const component = world.spawn().addComponent(Logger, {
      hooks: {
        start() {
          world.on('scored', note('own'));
          world.every(1, note('own timer'));
          world.after(0, () => world.on('scored', note('added by its timer')));
          world.on('scored', note('given away'), null);
          bell.emit('poked');
        },
      },
    });
    world.on('scored', note('by target'), component);
    world.step(0);
    component.object.destroy();
    world.on('scored', note('too late'), component);
    world.emit('scored', 1);
    world.step(5);
    expect(log).toEqual(['given away', 'added by a listener that is not its own']);
  });
});

describe('timers', () => {
  test('fire in order of time, once for each interval, on the very frame', () => {
    const { world } = createWorld();
    const log: string[] = [];
    const stop = world.every(0.4, () => log.push('tick'));
    world.after(1, () => log.push('second'));
    world.after(1, () => log.push('too'));
    world.after(0.5, () => log.push('never'))();
    for (let i = 0; i < 59; i++) world.step(1 / 60);
    expect(log.splice(0)).toEqual(['tick', 'tick']);
    world.step(1 / 60);
    expect(log.splice(0)).toEqual(['second', 'too']);
    world.after(0.3, stop);
    world.step(10);
    expect(log).toEqual(['tick']);
  });

  test('any that are not cancelled fire by time, and then in the order they were set', () => {
    const timers = fc.array(fc.record({ at: fc.integer({ min: 1, max: 9 }), isCancelled: fc.boolean() }), {
      size: 'medium',
    });
    const property = fc.property(timers, (all) => {
      const { world } = createWorld();
      const fired: number[] = [];
      const cancels = all.map(({ at }, i) => world.after(at, () => fired.push(i)));
      world.step(0);
      all.forEach(({ isCancelled }, i) => isCancelled && cancels[i]());
      world.step(9);
      const due = [...all.keys()].filter((i) => !all[i].isCancelled);
      expect(fired).toEqual(due.sort((a, b) => all[a].at - all[b].at));
    });
    fc.assert(property, { seed: 7 });
  });

  test('one that sets itself again waits for the next step', () => {
    const { world } = createWorld();
    const again = vi.fn(() => void world.after(0, again));
    world.after(0, again);
    world.step(1);
    world.step(1);
    expect(again).toHaveBeenCalledTimes(2);
  });

  test("follow the world's time scale and pause", async () => {
    const { world } = createWorld();
    const done = vi.fn();
    world.wait(1).then(done);
    world.timeScale = 0.5;
    world.step(1);
    world.paused = true;
    world.step(10);
    await Promise.resolve();
    expect([world.time, done.mock.calls]).toEqual([0.5, []]);
    world.paused = false;
    world.step(1);
    await Promise.resolve();
    expect(done).toHaveBeenCalledOnce();
  });

  test('name a bad interval', () => {
    expect(() => createWorld().world.every(0, () => {})).toThrow(
      'world.every: the interval must be a number above 0; got 0',
    );
  });
});
