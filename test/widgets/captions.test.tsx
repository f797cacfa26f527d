import { LocaleProvider } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import { Captions, type CaptionsProps } from 'hudframe/widgets';
import { Quat } from 'hudframe/world';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { createScene } from '../audio/scene.js';
import { renderCounted } from './counted.js';

function mount(props: Partial<CaptionsProps> = {}) {
  const { world, listener, soundAt } = createScene();
  const hud = renderCounted(<StrictMode children={<Captions listener={listener} {...props} />} />);
  const wait = (seconds: number) => Array.from({ length: seconds * 10 }, () => (world.step(0.1), hud.advance(0.1)));
  const texts = () => (wait(0.5), hud.getByRole('log', { name: 'Captions' }).children.map((line) => line.textContent));
  const hum = (caption: string, x: number) => soundAt([x, 0, 0], { caption, loop: true, autoplay: true });
  return { hud, world, listener, soundAt, wait, texts, hum };
}

test('a sound that is over before the HUD updates still has its caption, which lingers through a pause and goes', () => {
  const { hud, world, soundAt, wait, texts } = mount({ linger: 1 });
  hud.root.paused = true;
  soundAt([5, 0, 0], { caption: 'Click', fallbackDuration: 0.01 }).player.playOneShot();
  world.step(0.1);
  expect(texts()).toEqual(['Click']);
  wait(0.5);
  expect(texts()).toEqual([]);
});

test('an arrow follows the listener with no render', () => {
  const { hud, listener, wait, hum } = mount();
  hum('Engine', 5);
  wait(0.5);
  const [badge, commits] = [hud.getByRole('img', { name: 'Right' }), hud.commits()];
  listener.object.orientation = Quat.fromEuler([0, 180, 0]);
  wait(0.1);
  expect(hud.getByRole('img', { name: 'Left' })).toBe(badge);
  const [arrow] = badge.children;
  expect(arrow.toScreen(arrow.size.x / 2, 0).x).toBeCloseTo(arrow.rect.x);
  expect(hud.commits()).toBe(commits);
});

test('one caption has one line, for its loudest sound, and what is faint or has no caption has none', () => {
  const { hud, texts, hum } = mount();
  for (const [caption, x] of [
    ['Bees', 9],
    ['Bees', -5],
    ['Sea', 100],
    ['', 1],
  ] as const)
    hum(caption, x);
  expect(texts()).toEqual(['Bees']);
  expect(hud.getByRole('img', { name: 'Left' }).parent!.textContent).toBe('Bees');
});

test('past the limit, only a clearly louder sound takes a line', () => {
  const { texts, hum } = mount({ limit: 2 });
  hum('Wind', 10);
  hum('Fire', 5);
  expect(texts()).toEqual(['Wind', 'Fire']);
  const { object } = hum('Wolf', 9.5);
  expect(texts()).toEqual(['Wind', 'Fire']);
  object.position = [2, 0, 0];
  expect(texts().toSorted()).toEqual(['Fire', 'Wolf']);
});

test('captions, sides and the label are translated', () => {
  const { listener, soundAt } = createScene();
  const table = parseTable(
    'Source,Context,de\nGunfire,,Schüsse\nCaptions,,Untertitel\nRight,,Richtig\nRight,direction,Rechts\n',
  );
  soundAt([5, 0, 0], { caption: 'Gunfire', autoplay: true });
  const localizer = createLocalizer(table, { locale: 'de', onWarning() {} });
  const hud = renderHud(<LocaleProvider localizer={localizer} children={<Captions listener={listener} />} />);
  hud.advance(0.1);
  expect(hud.getByRole('log', { name: 'Untertitel' }).textContent).toBe('Schüsse');
  expect(hud.getAllByRole('img', { name: 'Rechts' })).toHaveLength(1);
});

test('it is empty with no listener, and refuses what is not one', () => {
  expect(renderHud(<Captions listener={null} />).getByRole('log').children).toEqual([]);
  expect(() => renderHud(<Captions listener={{} as never} />)).toThrow('listener must be an AudioListener or null');
});
