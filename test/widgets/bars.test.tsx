import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Cooldown, HealthBar, ProgressBar } from 'hudframe/widgets';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';

/** Its track is 100 pixels long, and starts at 3. */
const style = { size: [106, 28] } as const;

test('a progress bar fills by its share, and says so', () => {
  const hud = renderHud(<ProgressBar label="Loading" value={0.29} style={style} />);
  expect(hud.getByName('Fill').rect.width).toBeCloseTo(29);
  expect(hud.getByRole('progressbar', { name: 'Loading' }).textContent).toContain('29%');
});

test('a bar fills from the right in a right-to-left locale', () => {
  const hud = renderHud(<ProgressBar value={0.25} style={style} />, { dir: 'rtl' });
  expect(hud.getByName('Fill').rect.x).toBe(78);
});

test.each([
  [NaN, 100, 0, '0 / 100'],
  [0, 0, 0, '0 / 0'],
  [5, NaN, 0, '0 / 0'],
  [-5, 100, 0, '0 / 100'],
  [0.25, 100, 0.25, '1 / 100'],
  [Infinity, 50, 100, '50 / 50'],
])('%d of %d health is %d pixels long, and reads %s', (value, max, width, text) => {
  const hud = renderHud(<HealthBar value={value} max={max} style={style} />);
  hud.advance(1);
  expect(hud.getByName('Fill').rect.width).toBe(width);
  expect(hud.getByRole('meter').textContent).toBe(text);
});

test('segments divide a bar evenly, and must be whole', () => {
  const hud = renderHud(<HealthBar value={50} segments={4} format={null} style={style} />);
  expect(hud.getAllByName('Divider').map(({ rect }) => rect.x + 1 - 3)).toEqual([25, 50, 75]);
  expect(() => renderHud(<HealthBar value={1} segments={0} />)).toThrow('HealthBar: segments must be a whole number');
});

function wounded() {
  const health = signal(100);
  const hud = renderHud(<HealthBar value={health} style={style} />);
  const after = (seconds: number, change = 0) => {
    health.value += change;
    hud.advance(seconds);
    return Math.round(hud.getByName('Trail').rect.width);
  };
  return after;
}

test('a trail holds what hits took, and then drains', () => {
  const after = wounded();
  expect([after(0, -30), after(0.4), after(0, -30), after(0.5), after(0.5), after(1)]).toEqual([30, 30, 60, 60, 30, 0]);
});

test('healing leaves no trail, and a hit just after it does', () => {
  const after = wounded();
  expect([after(0, -80), after(0, 80), after(0, -10)]).toEqual([80, 0, 10]);
});

test.each([0.1, -0.1])('a trail drains while health changes by %d each frame', (change) => {
  const after = wounded();
  after(0, -30);
  expect(Array.from({ length: 90 }, () => after(1 / 60, change)).at(-1)).toBe(0);
});

test.each([
  [125, '2:05'],
  [59.5, '1:00'],
  [2.2, '3'],
  [0.95, '1'],
  [0.01, '0.1'],
  [0, ''],
  [NaN, ''],
])('a cooldown with %d seconds left reads "%s"', (remaining, text) => {
  const hud = renderHud(<Cooldown label="Dash" remaining={remaining} duration={200} />);
  expect(hud.getByRole('progressbar', { name: 'Dash' }).textContent).toBe(text);
});

test('signals move bars and cooldowns with no render', () => {
  const [value, onRender] = [signal(1), vi.fn()];
  const hud = renderHud(
    <Profiler id="bars" onRender={onRender}>
      <ProgressBar value={value} />
      <HealthBar value={value} max={1} />
      <Cooldown remaining={value} duration={1} />
    </Profiler>,
  );
  onRender.mockClear();
  value.value = 0.5;
  hud.advance(1);
  expect(hud.getAllByRole('progressbar').map(({ textContent }) => textContent)).toEqual(['50%', '0.5']);
  expect(onRender).not.toHaveBeenCalled();
});
