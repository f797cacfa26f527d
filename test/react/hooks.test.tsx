import { signal, useComputed, useFrame, useSignal, useValue, type ReadonlySignal, type Signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { createElement, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

test('useSignal keeps its value across renders, and writing it renders nothing', () => {
  const renders = vi.fn();
  let count!: Signal<number>;
  function Counter() {
    renders();
    count = useSignal(1);
    return <text>{count}</text>;
  }
  const hud = renderHud(<Counter />);
  count.value = 2;
  hud.advance(0);
  expect([hud.root.element.textContent, renders.mock.calls.length]).toEqual(['2', 1]);
  hud.rerender(<Counter />);
  expect(count.value).toBe(2);
});

test('useComputed follows both signals and props, and keeps its identity', () => {
  const hp = signal(10);
  const seen = new Set<ReadonlySignal<number>>();
  function Share({ max }: { max: number }) {
    const share = useComputed(() => hp.value / max);
    seen.add(share);
    return <text>{share}</text>;
  }
  const hud = renderHud(<Share max={100} />);
  hp.value = 20;
  expect(hud.root.element.textContent).toBe('0.2');
  hud.rerender(<Share max={40} />);
  expect([hud.root.element.textContent, seen.size]).toEqual(['0.5', 1]);
});

test('useValue renders again only when its result changes, and sees new props', () => {
  const hp = signal(100);
  const renders = vi.fn();
  function Warning({ below }: { below: number }) {
    renders();
    return <text>{useValue(() => hp.value < below) ? 'low' : 'fine'}</text>;
  }
  const hud = renderHud(<Warning below={20} />);
  hp.value = 50;
  hud.advance(0);
  expect([hud.root.element.textContent, renders.mock.calls.length]).toEqual(['fine', 1]);
  hp.value = 10;
  hud.advance(0);
  expect(hud.root.element.textContent).toBe('low');
  hud.rerender(<Warning below={5} />);
  expect(hud.root.element.textContent).toBe('fine');
});

test('an error in a useValue function goes to React, not to the line that wrote the signal', () => {
  const item = signal<{ name: string } | null>({ name: 'Axe' });
  const Name = () => <text>{useValue(() => item.value!.name)}</text>;
  const hud = renderHud(<Name />);
  item.value = null;
  expect(() => hud.advance(0)).toThrow(TypeError);
});

test('useFrame runs the latest callback once an update, and stops on unmount', () => {
  const calls: string[] = [];
  const Clock = ({ label }: { label: string }) => (useFrame((dt) => calls.push(label + dt)), null);
  const hud = renderHud(<Clock label="a" />);
  hud.advance(0.5);
  hud.rerender(<Clock label="b" />);
  hud.advance(30);
  hud.rerender(null);
  hud.advance(1);
  expect(calls).toEqual(['a0.5', 'b30']);
});

test('state set in useFrame shows in the same update', () => {
  function Clock() {
    const [time, setTime] = useState(0);
    useFrame((dt) => setTime(time + dt));
    return <text>{time}</text>;
  }
  const { root } = renderHud(<Clock />);
  root.update(2);
  expect(root.element.textContent).toBe('2');
});

test('a useFrame callback that throws is reported once, and the others still run', () => {
  const [onError, other] = [vi.fn(), vi.fn()];
  function Two() {
    useFrame(() => JSON.parse('{'));
    useFrame(other);
    return null;
  }
  const hud = renderHud(<Two />, { onError });
  hud.advance(1);
  hud.advance(1);
  expect(onError.mock.calls).toMatchObject([[{ code: 'callback-failed', cause: expect.any(SyntaxError) }]]);
  expect(other).toHaveBeenCalledTimes(2);
});

test('useFrame outside a root, and a bad dt, are refused by name', () => {
  const Clock = () => (useFrame(() => {}), null);
  expect(() => renderToString(createElement(Clock))).toThrow('[no-root] useFrame');
  expect(() => renderHud(null).root.update(NaN)).toThrow(
    'root.update: dt must be a number of seconds, 0 or more; got NaN',
  );
});

test('a computed list that the component also renders for settles', () => {
  const count = signal(2);
  let renders = 0;
  function Row() {
    renders++;
    return <text>{useValue(useComputed(() => Array(count.value).fill('x')))}</text>;
  }
  const hud = renderHud(<Row />);
  count.value = 3;
  hud.advance(0);
  expect([hud.root.element.textContent, renders]).toEqual(['xxx', 2]);
});
