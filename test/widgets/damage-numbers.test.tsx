import type { HudElement } from 'hudframe';
import { renderHud, type RenderHudOptions } from 'hudframe/testing';
import { createDamageNumbers, DamageNumbers, themes, type DamageNumbersProps } from 'hudframe/widgets';
import { World } from 'hudframe/world';
import { PerspectiveCamera } from 'three';
import { expect, test } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';
import { runsOf } from '../text/lines.js';
import { renderCounted } from './counted.js';

const STILL = { rise: 0, spread: 0 };

function mount(props: Partial<DamageNumbersProps> = {}, options?: RenderHudOptions, capacity?: number) {
  const feed = createDamageNumbers({ capacity });
  const hud = renderCounted(<DamageNumbers feed={feed} time={1} {...props} />, { width: 800, height: 400, ...options });
  const shown = () => hud.queryAllByText(/./).filter((text) => (text as HudNode).shown);
  return {
    hud,
    feed,
    texts: () =>
      shown()
        .map(({ textContent }) => textContent)
        .sort(),
  };
}

function middleOf(text: HudElement) {
  const { x, y } = text.toScreen(text.size.x / 2, text.size.y / 2);
  return [Math.round(x), Math.round(y)];
}

test('a number starts on its point under any scale, rises, lets the pointer through, and goes', () => {
  const { hud, feed, texts } = mount({ spread: 0, style: { position: [30, 10] } }, { uiScale: 2 });
  feed.showAt(41.6, [300, 200]);
  hud.advance(0.1);
  expect(middleOf(hud.getByText('42'))).toEqual([300, 200]);
  expect(hud.root.hitTest(300, 200)).toBe(null);
  hud.advance(0.5);
  expect(middleOf(hud.getByText('42'))).toEqual([300, 200 - 2 * 56]);
  hud.advance(0.5);
  expect(texts()).toEqual([]);
});

test('a number follows its target, and stays where that was destroyed', () => {
  const { hud, feed, texts } = mount({ ...STILL, camera: new PerspectiveCamera(90, 2) });
  const enemy = new World().spawn('Enemy');
  enemy.position = { x: 0, y: 0, z: -10 };
  feed.showOver(7, enemy);
  hud.advance(0.1);
  expect(middleOf(hud.getByText('7'))).toEqual([400, 200]);
  enemy.position = { x: 5, y: 0, z: -10 };
  hud.advance(0.1);
  feed.showOver(99, enemy);
  enemy.destroy();
  hud.advance(0.1);
  expect(texts()).toEqual(['7', '99']);
  expect([middleOf(hud.getByText('7')), middleOf(hud.getByText('99'))].flat()).toEqual([500, 200, 500, 200]);
});

test.each([3, 20, 40])('a full pool of %i reuses its oldest, wherever it stood when it grew', (capacity) => {
  const { hud, feed, texts } = mount({}, {}, capacity);
  for (let i = 0; i < 5; i++) feed.showAt(0, [0, 0]);
  hud.advance(0);
  hud.advance(1);
  for (let i = 100; i < 150; i++) {
    feed.showAt(i, [0, 0]);
    hud.advance(0.001);
    const length = Math.min(capacity, i - 99);
    expect(texts()).toEqual(Array.from({ length }, (_, at) => String(i - length + 1 + at)));
  }
});

test('fifty a frame, on the screen and in the world, render, mount and tween nothing', () => {
  const { hud, feed, texts } = mount({ camera: new PerspectiveCamera(90, 2) }, {}, 100);
  function frame() {
    for (let i = 0; i < 25; i++) {
      feed.showAt(i, [i, i], i % 2 ? 'critical' : 'heal');
      feed.showOver(i, [0, 0, -10]);
    }
    hud.advance(1 / 60);
  }
  for (let i = 0; i < 5; i++) frame();
  const [commits, { elements }] = [hud.commits(), hud.root.stats];
  for (let i = 0; i < 10; i++) frame();
  expect([hud.commits(), hud.root.stats.elements, hud.root.stats.animations]).toEqual([commits, elements, 0]);
  expect(texts()).toHaveLength(200);
  hud.advance(0.1);
  expect(hud.root.stats.layouts).toBe(0);
  feed.clear();
  hud.advance(0);
  expect(texts()).toEqual([]);
});

test('a reused element has only the look of its new kind', () => {
  const { hud, feed } = mount({ styles: { poison: { fontStyle: 'italic' }, normal: { fontSize: 11 } } }, {}, 1);
  const lookOf = (kind: string) => {
    feed.showAt(1, [0, 0], kind);
    hud.advance(0);
    const { fontSize, fontStyle } = (hud.getByText('1') as HudNode).style;
    return [fontSize, fontStyle];
  };
  expect(lookOf('critical')[0]).toBeGreaterThan(themes.night.sizes.large);
  expect(lookOf('poison')).toEqual([11, 'italic']);
  expect(lookOf('unknown')).toEqual([11, 'normal']);
});

test('numbers wait out a pause, and hold still under reduced motion', () => {
  const { hud, feed, texts } = mount({}, { reducedMotion: true });
  feed.showAt('Miss', { x: 50, y: 90 });
  hud.advance(0);
  hud.advance(0.5);
  hud.root.paused = true;
  hud.advance(9);
  expect([texts(), middleOf(hud.getByText('Miss'))]).toEqual([['Miss'], [50, 90]]);
});

test('NaN shows nothing, and what is of the wrong kind is refused where it is given', () => {
  const { hud, feed, texts } = mount();
  feed.showAt(NaN, [0, 0]);
  feed.showAt(1, [NaN, 0]);
  feed.showOver(1, null);
  hud.advance(0);
  expect(texts()).toEqual([]);
  expect(() => feed.showAt(1, 5 as never)).toThrow(
    '[bad-argument] showAt: the point must be [x, y] or { x, y }; got 5',
  );
  expect(() => feed.showOver(1, 'orc' as never)).toThrow('the target must be a place; got "orc"');
  expect(() => feed.showAt(null as never, [0, 0])).toThrow('the value must be a number or a string; got null');
  expect(() => createDamageNumbers({ capacity: 0 })).toThrow('capacity must be a whole number, 1 or more; got 0');
  expect(() => renderHud(<DamageNumbers feed={{} as never} />)).toThrow('feed must be what createDamageNumbers');
});

test('a sign stays in front of its number in a right-to-left HUD', () => {
  const { hud, feed } = mount({}, { dir: 'rtl' });
  feed.showAt('+45', [50, 50]);
  hud.advance(0);
  const runs = runsOf(hud.getByText('+45')).sort((a, b) => a.x - b.x);
  expect(runs.map(({ text }) => text).join('')).toBe('+45');
});
