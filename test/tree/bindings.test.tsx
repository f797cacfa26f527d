import { computed, signal, UDim2 } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test, vi } from 'vitest';
import { watchedSignal } from '../watched.js';

test('a style signal moves one element', () => {
  const position = signal<UDim2>([1, 2]);
  const hud = renderHud([<box key="a" name="A" style={{ position }} />, <box key="b" />]);
  position.value = UDim2.new(0.5, 5, 0, 7);
  expect(hud.getByName('A').rect).toMatchObject({ x: 645, y: 7 });
  hud.advance(0);
  expect(hud.root.stats.layouts).toBe(1);
});

test('a key can go from a signal to a value, to another signal and back to its default', () => {
  const [first, state] = watchedSignal<UDim2>([1, 1]);
  const second = signal<UDim2 | undefined>([3, 3]);
  const hud = renderHud(<box name="A" style={{ size: first }} />, { width: 99 });
  const width = () => hud.getByName('A').rect.width;
  hud.rerender(<box name="A" style={{ size: [2, 2] }} />);
  first.value = [8, 8];
  expect([width(), state.watched]).toEqual([2, false]);
  hud.rerender(<box name="A" style={{ size: second }} />);
  expect(width()).toBe(3);
  second.value = undefined;
  expect(width()).toBe(99);
  hud.rerender(<box name="A" />);
  second.value = [4, 4];
  expect(width()).toBe(99);
});

test('text joins strings, numbers and signals, and can change its form', () => {
  const [hp, state] = watchedSignal(5);
  const hud = renderHud(<text children={['HP ', hp, false, null, ['/', 10]]} />);
  const text = () => hud.root.element.textContent;
  hp.value = 6;
  expect(text()).toBe('HP 6/10');
  hud.rerender(<text children={[hp, '!']} />);
  hp.value = 7;
  expect(text()).toBe('7!');
  hud.rerender(
    <text>
      {hp} <text>left</text>
    </text>,
  );
  hp.value = 8;
  expect(text()).toBe('8 left');
  hud.rerender(<text>{hp}</text>);
  expect(text()).toBe('8');
  hud.rerender(<text />);
  expect([text(), state.watched]).toEqual(['', false]);
});

test('a signal that yields NaN keeps the last good value, is reported once, and recovers', () => {
  const onError = vi.fn();
  const share = signal(0.5);
  const size = computed(() => UDim2.fromScale(1, share.value));
  const hud = renderHud(<box name="Hud" children={<text name="Fill" style={{ size }} children={share} />} />, {
    height: 100,
    onError,
  });
  const fill = hud.getByName('Fill');
  for (const value of [NaN, 0.5, NaN]) share.value = value;
  expect([fill.rect.height, fill.textContent]).toEqual([50, '0.5']);
  expect(onError.mock.calls.map(String).sort()).toEqual([
    'HudError [bad-signal] Hud/Fill: children must be a string or a number; got NaN',
    'HudError [bad-signal] Hud/Fill: size.scale must be [x, y] or { x, y } of finite numbers; got { x: 1, y: NaN }',
  ]);
  share.value = 0.25;
  expect([fill.rect.height, fill.textContent]).toEqual([25, '0.25']);
});

test('a signal that throws does not throw at its writer', () => {
  const onError = vi.fn();
  const item = signal<{ name: string } | null>({ name: 'Axe' });
  const hud = renderHud(<text name="Item">Got {computed(() => item.value!.name)}</text>, { onError });
  item.value = null;
  expect(hud.root.element.textContent).toBe('Got Axe');
  expect(onError.mock.calls).toMatchObject([[{ code: 'bad-signal', path: 'Item', cause: expect.any(TypeError) }]]);
  item.value = { name: 'Bow' };
  expect(hud.root.element.textContent).toBe('Got Bow');
});

test('a signal in a Fragment inside a text is followed too', () => {
  const hp = signal(5);
  const hud = renderHud(<text children={<>HP {hp as never}</>} />);
  hp.value = 6;
  expect(hud.root.element.textContent).toBe('HP 6');
});
