import { signal, useViewport, type DesignResolution, type Viewport } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test, vi } from 'vitest';
import { boxOf } from './rects.js';

const square = <box name="It" style={{ position: [10, 0], size: [10, '100%'] }} />;

test.each<[DesignResolution['match'], number]>([
  [undefined, 1],
  ['width', 4],
  ['height', 1],
  [0.5, 2],
])('a design that matches %s scales by %d, and the root still covers the screen', (match, scale) => {
  const hud = renderHud(square, { width: 800, height: 100, design: { width: 200, height: 100, match } });
  expect(boxOf(hud.getByName('It'))).toEqual([10 * scale, 0, 10 * scale, 100]);
  expect(boxOf(hud.root.element)).toEqual([0, 0, 800, 100]);
});

test("a design shrinks no further than its minScale, and the player's scale goes on top", () => {
  const design = { width: 200, height: 100, minScale: 0.75 };
  const hud = renderHud(square, { width: 100, height: 50, design, uiScale: 2 });
  expect([hud.getByName('It').rect.width, boxOf(hud.root.element)]).toEqual([15, [0, 0, 100, 50]]);
  hud.resize(400, 200);
  expect(hud.getByName('It').rect.width).toBe(40);
});

test("the player's scale goes on top of the design's, and a bad one is reported and passed over", () => {
  const [uiScale, onError] = [signal(1), vi.fn()];
  const hud = renderHud(square, { width: 400, height: 200, design: { width: 200, height: 100 }, uiScale, onError });
  uiScale.value = 1.5;
  expect(hud.getByName('It').rect.width).toBe(30);
  uiScale.value = 0;
  expect(hud.getByName('It').rect.width).toBe(30);
  expect(String(onError.mock.calls)).toContain('uiScale must be a number above 0; got 0');
});

test('a screen of no size lays out as empty under a design', () => {
  const hud = renderHud(square, { width: 0, height: 0, design: { width: 200, height: 100, match: 0.5 } });
  expect(boxOf(hud.getByName('It'))).toEqual([10, 0, 10, 0]);
});

test('a bad design is refused by name', () => {
  expect(() => renderHud(null, { design: { width: 0, height: 1 } })).toThrow(
    'renderHud: design.width must be a number above 0',
  );
});

test('useViewport gives size, orientation and insets in style units, and follows a resize', () => {
  const seen: Viewport[] = [];
  function Probe() {
    seen.push(useViewport());
    return null;
  }
  const hud = renderHud(<Probe />, { width: 800, height: 400, uiScale: 2, safeArea: { left: 40 }, topBar: 20 });
  hud.advance(1);
  hud.resize(400, 800);
  const rest = { scale: 2, insets: { left: 20, right: 0, top: 0, bottom: 0 }, topBar: 10 };
  expect(seen).toEqual([
    { width: 400, height: 200, orientation: 'landscape', ...rest },
    { width: 200, height: 400, orientation: 'portrait', ...rest },
  ]);
});
