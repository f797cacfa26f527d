import { Screen, signal, type ScreenProps } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';
import { boxOf } from '../layout/rects.js';

const solid = { backgroundColor: 'red' };
const phone = { width: 800, height: 400, safeArea: { left: 40, top: 10, bottom: 20 }, topBar: 30 };

test.each<[ScreenProps['insets'], number[]]>([
  ['none', [0, 0, 800, 400]],
  ['device', [40, 10, 760, 370]],
  ['topBar', [40, 40, 760, 340]],
  [undefined, [40, 40, 760, 340]],
])('insets of %s keep the same pixels clear at any scale', (insets, rect) => {
  for (const uiScale of [1, 2]) {
    expect(boxOf(renderHud(<Screen name="It" insets={insets} />, { ...phone, uiScale }).getByName('It'))).toEqual(rect);
  }
});

test('a screen follows the safe area and its own insets', () => {
  const safeArea = signal<{ left?: number; right?: number }>({ left: 40 });
  const hud = renderHud(<Screen name="It" />, { width: 800, height: 400, safeArea });
  safeArea.value = { right: 40 };
  expect(boxOf(hud.getByName('It'))).toEqual([0, 0, 760, 400]);
  hud.rerender(<Screen name="It" insets="none" />);
  expect(boxOf(hud.getByName('It'))).toEqual([0, 0, 800, 400]);
});

test('order outranks zIndex, and ties keep JSX order', () => {
  const show = (order: number) => (
    <>
      <box children={<Screen name="First" order={order} style={solid} />} />
      <Screen children={<box name="Second" style={{ ...solid, zIndex: 99 }} />} />
    </>
  );
  const hud = renderHud(show(1));
  expect(hud.root.hitTest(5, 5)?.name).toBe('First');
  hud.rerender(show(0));
  expect(hud.root.hitTest(5, 5)?.name).toBe('Second');
});

test('no ancestor moves, scales, clips or measures a screen', () => {
  const hud = renderHud(
    <box
      name="Panel"
      style={{ position: [50, 50], autoSize: 'xy', uiScale: 2, rotation: 10, clip: true, layout: { type: 'list' } }}
    >
      <Screen name="It" style={solid} />
    </box>,
  );
  hud.resize(300, 200);
  expect([boxOf(hud.getByName('It')), boxOf(hud.getByName('Panel'))]).toEqual([
    [0, 0, 300, 200],
    [50, 50, 0, 0],
  ]);
  expect(hud.root.hitTest(299, 1)?.name).toBe('It');
});

test('bad insets and a bad order are refused', () => {
  expect(() => renderHud(<Screen insets={'notch' as never} />)).toThrow(/Screen: insets must be one of .*got "notch"/);
  expect(() => renderHud(<Screen name="Menu" order={NaN} />)).toThrow('Menu: order must be a finite number; got NaN');
});
