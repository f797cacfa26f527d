import { renderHud } from 'hudframe/testing';
import { createToasts, Toasts, type ToastsProps } from 'hudframe/widgets';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';

function mount(props: Partial<ToastsProps> = {}) {
  const feed = createToasts();
  const hud = renderHud(<StrictMode children={<Toasts feed={feed} {...props} />} />);
  const wait = (seconds: number) => Array.from({ length: seconds * 10 }, () => hud.advance(0.1));
  /** Once those that leave have gone. */
  const texts = () => (wait(0.5), hud.getByRole('log').children.map((card) => card.children[1].textContent));
  return { hud, feed, wait, texts };
}

test('toasts beyond the limit wait, and get their whole time when their turn comes, paused or not', () => {
  const { hud, feed, wait, texts } = mount({ limit: 2, time: 2 });
  hud.root.paused = true;
  for (const text of ['a', 'b', 'c']) feed.show(text);
  expect(texts()).toEqual(['a', 'b']);
  wait(2.5);
  expect(texts()).toEqual(['c']);
  wait(1);
  expect(texts()).toEqual([]);
});

test('a toast that was shown before the HUD mounted is not lost', () => {
  const feed = createToasts();
  feed.show('Welcome, {name}', { values: { name: '<b>Io</b>' } });
  expect(renderHud(<Toasts feed={feed} />).getByRole('log').textContent).toContain('Welcome, <b>Io</b>');
});

test('the same toast again is counted and starts its time again, but not one with other values', () => {
  const { hud, feed, wait, texts } = mount({ time: 2 });
  feed.show('{n} left', { values: { n: 1 } });
  wait(1.5);
  feed.show('{n} left', { values: { n: 1 }, kind: 'info' });
  feed.show('{n} left', { values: { n: 2 } });
  wait(1);
  expect(texts()).toEqual(['1 left', '2 left']);
  expect(hud.getByText('×2').rect.width).toBeGreaterThan(0);
});

test('a toast stays under the pointer, and leaves on a click, on Enter, or when the game says', () => {
  const { hud, feed, wait, texts } = mount({ time: 1 });
  feed.show('a');
  const [, dismissC] = ['b', 'c', 'd'].map((text) => feed.show(text, { time: Infinity }));
  wait(0.3);
  hud.pointer.move(100, 20);
  wait(2);
  expect(texts()).toEqual(['a', 'b', 'c', 'd']);
  hud.click(hud.getByText('a'));
  dismissC();
  dismissC();
  expect(texts()).toEqual(['b', 'd']);
  hud.key('Tab');
  hud.key('Enter');
  expect(texts()).toEqual(['d']);
  feed.clear();
  expect(texts()).toEqual([]);
  expect(hud.pointer.down(100, 20)).toBe(false);
});

test('a flood keeps what is being read and the newest of the rest', () => {
  const { hud, feed, texts } = mount({ limit: Infinity, time: Infinity });
  feed.show('first');
  texts();
  for (let i = 0; i < 1000; i++) feed.show(String(i));
  hud.advance(0);
  expect(texts()).toEqual(['first', ...Array.from({ length: 63 }, (_, i) => String(937 + i))]);
});

test('bad input is refused where it is given', () => {
  const feed = createToasts();
  expect(() => feed.show(5 as never)).toThrow('[bad-argument] toasts.show: the text must be a string; got 5');
  expect(() => feed.show('a', { kind: 'bad' as never })).toThrow(/bad-argument.*kind must be one of .*; got "bad"/);
  expect(() => feed.show('a', { time: NaN })).toThrow(/bad-argument.*time must be a number above 0; got NaN/);
  expect(() => mount({ feed: undefined })).toThrow('feed must be what createToasts returns');
  expect(() => mount({ limit: 0 })).toThrow('[bad-prop] Toasts: limit must be a number, 1 or more; got 0');
});
