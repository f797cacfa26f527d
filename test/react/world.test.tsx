import {
  useCharacter,
  useComponent,
  useComputed,
  useEvent,
  useObject,
  useObjects,
  usePolled,
  useStore,
  useTween,
  useValue,
  useWorld,
  WorldProvider,
  type Store,
} from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Component, World } from 'hudframe/world';
import { StrictMode, useState, type ReactNode } from 'react';
import { describe, expect, test, vi } from 'vitest';

class Purse extends Component<{ paid: [amount: number] }> {
  static override properties = { gold: {} };
  gold = 0;
}

function mount(Hud: () => ReactNode, world = new World()) {
  const Counted = vi.fn(Hud);
  const onError = vi.fn();
  const hud = renderHud(<WorldProvider world={world} children={<Counted />} />, { onError });
  const shown = (dt = 0) => {
    hud.advance(dt);
    expect(onError).not.toHaveBeenCalled();
    return hud.root.element.textContent;
  };
  return { ...hud, world, shown, renders: () => Counted.mock.calls.length };
}

describe('a HUD bound to a world', () => {
  function Gold() {
    const purse = useComponent(useCharacter(), Purse);
    const gold = useComputed(() => purse?.gold ?? '-');
    const eased = useTween(() => purse?.gold ?? 0, { time: 1, style: 'linear' });
    return (
      <text>
        {gold} {eased}
      </text>
    );
  }

  test('follows properties with no render, and rebinds on respawn', () => {
    const hud = mount(Gold);
    const { world } = hud;
    const player = world.addPlayer('Ann', { local: true });
    const spawn = (gold: number) => (player.character = world.spawn('Ann')).addComponent(Purse, { gold });
    expect(hud.shown()).toBe('- 0');
    const first = spawn(0);
    hud.shown();
    const renders = hud.renders();
    first.gold = 10;
    expect([hud.shown(0.5), hud.renders()]).toEqual(['10 5', renders]);
    first.object.destroy();
    expect(hud.shown(1)).toBe('- 0');
    spawn(7);
    first.gold = 99;
    expect(hud.shown(1)).toBe('7 7');
  });

  test('useObject takes a name, a path or a query', () => {
    const hud = mount(() => (
      <text>{[useObject('Lid'), useObject('Chest/Lid'), useObject(Purse)].map((object) => object?.id ?? '-')}</text>
    ));
    const lid = hud.world.spawn('Lid');
    expect(hud.shown()).toBe('1--');
    lid.parent = hud.world.spawn('Chest');
    lid.parent.addComponent(Purse);
    expect(hud.shown()).toBe('112');
    lid.parent.destroy();
    expect(hud.shown()).toBe('---');
  });

  test('useObjects renders only when its list changes, and once for all of a step', () => {
    const hud = mount(() => <text>{useObjects({ tag: 'foe', name: 'Bat' }).length}</text>);
    const { world } = hud;
    world.after(0, () => [1, 2, 3].forEach(() => world.spawn('Bat', { tags: ['foe'] })));
    world.step(0);
    expect([hud.shown(), hud.renders()]).toEqual(['3', 2]);
    world.spawn('Rat', { tags: ['foe'] });
    world.find('Bat')!.position = [1, 0, 0];
    expect([hud.shown(), hud.renders()]).toEqual(['3', 2]);
  });

  test('useEvent hears once in StrictMode, with the latest handler, until it unmounts', () => {
    const purse = new World().spawn().addComponent(Purse);
    const heard = vi.fn();
    function Total() {
      const [total, setTotal] = useState(0);
      useEvent(purse, 'paid', (amount) => (heard(), setTotal(total + amount)));
      useEvent(null as Purse | null, 'paid', heard);
      // @ts-expect-error: no such event
      useEvent(purse, 'payed', heard);
      return <text>{total}</text>;
    }
    const hud = renderHud(<StrictMode children={<Total />} />);
    for (const amount of [2, 3]) {
      purse.emit('paid', amount);
      hud.advance(0);
    }
    expect(hud.root.element.textContent).toBe('5');
    hud.unmount();
    purse.emit('paid', 1);
    expect(heard).toHaveBeenCalledTimes(2);
  });

  test('a hook with no provider says so', () => {
    const Lost = () => <text>{useWorld().time}</text>;
    expect(() => renderHud(<Lost />)).toThrow('[no-provider] useWorld: must be used inside a <WorldProvider>');
  });
});

describe("a game's own state", () => {
  test('is polled once a frame, with no render', () => {
    const game = { ammo: 3 };
    const hud = mount(() => <text>{usePolled(() => game.ammo)}</text>);
    game.ammo = 2;
    expect([hud.shown(), hud.renders()]).toEqual(['2', 1]);
  });

  test('may be selected as a fresh list, and read with useValue', () => {
    const store = { getState: () => [1, 2, 3], subscribe: () => () => {} };
    const hud = mount(() => <text>{useValue(useStore(store, (all) => all.filter((n) => n > 1))).join()}</text>);
    expect(hud.shown()).toBe('2,3');
  });

  type State = { ammo: number };
  type Listener = (state: State) => void;
  type Shape = (state: State, add: (listener: Listener) => () => void) => Store<State>;

  test.each<[string, Shape]>([
    [
      'getState',
      (state, add) => ({ getState: () => state, subscribe: (listener: () => void) => add(() => listener()) }),
    ],
    [
      'getSnapshot',
      (state, add) => ({
        getSnapshot: () => state,
        subscribe: (listener: () => void) => ({ unsubscribe: add(listener) }),
      }),
    ],
    ['subscribe alone', (state, add) => ({ subscribe: (listener: Listener) => (listener(state), add(listener)) })],
  ])('comes from a store with %s, even one that changes in place', (_, shape) => {
    const state = { ammo: 3 };
    const listeners = new Set<Listener>();
    const store = shape(state, (listener) => (listeners.add(listener), () => void listeners.delete(listener)));
    const hud = mount(() => <text>{useStore(store, ({ ammo }) => ammo)}</text>);
    expect(hud.shown()).toBe('3');
    state.ammo = 2;
    for (const listener of listeners) listener(state);
    expect([hud.shown(), hud.renders()]).toEqual(['2', 1]);
    hud.unmount();
    expect(listeners.size).toBe(0);
  });
});
