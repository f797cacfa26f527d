import { UDim2, type Style, type StyleProp } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';

function rectOf(style: StyleProp, parent: Style = {}) {
  const hud = renderHud(<box style={parent} children={<box name="It" style={style} />} />, { width: 800, height: 600 });
  return Object.values(hud.getByName('It').rect);
}

test.each<[string, Style, number[]]>([
  ['with no size, it fills its parent', {}, [0, 0, 800, 600]],
  [
    'scale and offset add up',
    { position: UDim2.new(0.5, 10, 0.25, -5), size: [{ scale: 0.1, offset: 2 }, '5%'] },
    [410, 145, 82, 30],
  ],
  [
    'the anchor is the point that is placed',
    { position: ['100%', '50%'], anchor: [1, 0.5], size: [100, 40] },
    [700, 280, 100, 40],
  ],
  [
    'limits apply before the anchor',
    { anchor: [1, 1], maxSize: [Infinity, 20], minSize: [900, 0] },
    [-900, -20, 900, 20],
  ],
  ['the minimum wins over the maximum', { minSize: [50, 50], maxSize: [10, 10] }, [0, 0, 50, 50]],
  ['a negative size is empty', { size: [-5, '-10%'] }, [0, 0, 0, 0]],
  ['nothing is rounded', { position: [0.25, 0], size: [10.5, 1] }, [0.25, 0, 10.5, 1]],
  ['rotation leaves the rectangle alone', { size: [10, 20], rotation: 45 }, [0, 0, 10, 20]],
])('%s', (_, style, rect) => expect(rectOf(style)).toEqual(rect));

test("scale is of the padded box, and percent padding is of the element's own size on that axis", () => {
  const parent: Style = { size: [200, 100], padding: { left: '10%', top: '10%', right: 30 } };
  expect(rectOf({ position: ['50%', 0], size: ['100%', '100%'] }, parent)).toEqual([95, 10, 150, 90]);
});

test('in a list of styles, later ones win and falsy ones are skipped', () => {
  expect(rectOf([{ size: [1, 1], position: [5, 5] }, false, [null, { size: [2, 2], position: undefined }]])).toEqual([
    5, 5, 2, 2,
  ]);
});

test('a removed key, style or name returns to its default', () => {
  const hud = renderHud(<box name="It" style={{ position: [5, 5], size: [1, 1] }} />, { width: 80, height: 60 });
  const box = hud.getByName('It');
  hud.rerender(<box name="It" style={{ size: [1, 1] }} />);
  expect(box.rect).toEqual({ x: 0, y: 0, width: 1, height: 1 });
  hud.rerender(<box />);
  expect([box.name, box.rect]).toEqual(['', { x: 0, y: 0, width: 80, height: 60 }]);
});

test('a resize lays out what depends on the viewport, and an idle update nothing', () => {
  const hud = renderHud(<box name="It" style={{ size: ['50%', 10] }} />);
  hud.resize(100, 100);
  expect(hud.getByName('It').rect.width).toBe(50);
  hud.advance(1);
  expect(hud.root.stats.layouts).toBe(0);
});
