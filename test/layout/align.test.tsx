import { styleFromDesign, type DesignModes, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';
import { boxes, boxOf, rectsIn } from './rects.js';

test.each<[string, Style, number[]]>([
  ['margins are from the edges', { align: { right: 10, bottom: 5 } }, [150, 75, 40, 20]],
  ['a percent margin is of the parent on that axis', { align: { left: '10%', top: '10%' } }, [20, 10, 40, 20]],
  ['a negative margin hangs over the edge', { align: { right: -10 } }, [170, 0, 40, 20]],
  ['opposite margins stretch, overriding size', { align: { left: 10, right: '25%' } }, [10, 0, 140, 20]],
  ['stretching overrides autoSize', { align: { top: 10, bottom: 10 }, autoSize: 'y' }, [0, 10, 40, 80]],
  ['margins that cross leave it empty', { align: { left: 150, right: 150 } }, [150, 0, 0, 20]],
  ['it can be centred, and moved from there', { align: { centerX: true, centerY: -10 } }, [80, 30, 40, 20]],
  ['centring wins over margins', { align: { centerX: true, left: 0, right: 0 } }, [80, 0, 40, 20]],
  [
    'position and anchor count only on the other axis',
    { align: { left: 5 }, position: [90, 50], anchor: [1, 1] },
    [5, 30, 40, 20],
  ],
  [
    'the anchor shares what a limit leaves over',
    { align: { left: 0, right: 0 }, maxSize: [100, 99], anchor: [0.5, 0] },
    [50, 0, 100, 20],
  ],
  ['a margin is to the scaled edge', { align: { right: 10 }, uiScale: 2 }, [110, 0, 80, 40]],
])('%s', (_, style, rect) => expect(rectsIn({}, { size: [40, 20], ...style })).toEqual([rect]));

test('margins start inside the padding', () => {
  expect(rectsIn({ padding: 10 }, { align: { left: 5, right: 5, top: 0, bottom: 0 } })).toEqual([[15, 10, 170, 80]]);
});

test('an auto-sized parent makes room for margins, and a child that stretches follows the result', () => {
  const auto: Style = { size: [0, 0], autoSize: 'xy' };
  expect(rectsIn(auto, { size: [40, 20], align: { right: 5, top: 3 } }, {})[1]).toEqual([0, 0, 45, 23]);
  const stretched = { align: { left: 5, right: 5, top: 2, bottom: 2 }, holds: boxes([99, 99]) };
  expect(rectsIn(auto, stretched, [50, 24])[0]).toEqual([5, 2, 40, 20]);
});

test('once aligns in the first size only, until position or align changes', () => {
  const show = (style: Style) => (
    <box name="It" style={{ size: [40, 20], align: { right: 10, once: true }, ...style }} />
  );
  const hud = renderHud(show({}), { width: 200, height: 100 });
  const it = hud.getByName('It');
  hud.resize(400, 100);
  hud.rerender(show({}));
  expect(it.rect.x).toBe(150);
  hud.rerender(show({ position: [7, 0] }));
  expect(it.rect.x).toBe(7);
  hud.rerender(show({ position: [7, 0], align: { right: 20, once: true } }));
  expect(it.rect.x).toBe(340);
});

test('once stays released when position returns to its first value', () => {
  const show = (x: number) => (
    <box name="It" style={{ size: [40, 20], position: [x, 0], align: { right: 0, once: true } }} />
  );
  const hud = renderHud(show(0));
  hud.rerender(show(7));
  hud.rerender(show(0));
  expect(hud.getByName('It').rect.x).toBe(0);
});

test('once waits for a parent that has a size', () => {
  const hud = renderHud(<box name="It" style={{ size: [40, 20], align: { right: 0, once: true } }} />, { width: 0 });
  hud.resize(200, 100);
  hud.resize(400, 100);
  expect(hud.getByName('It').rect.x).toBe(160);
});

const drawn = { x: 20, y: 10, width: 60, height: 30 };

test.each<[DesignModes, number[]]>([
  [{}, [20, 10, 60, 30]],
  [{ x: 'right', y: 'bottom' }, [220, 210, 60, 30]],
  [{ x: 'stretch', y: 'stretch' }, [20, 10, 260, 230]],
  [{ x: 'center', y: 'center' }, [120, 110, 60, 30]],
  [{ x: 'adaptive', y: 'adaptive' }, [40, 30, 120, 90]],
  [{ x: 'right', y: 'stretch' }, [220, 10, 60, 230]],
])(
  'styleFromDesign with %j is the drawn rectangle at the design size, and follows its modes at another',
  (modes, rect) => {
    const hud = renderHud(<box name="It" style={styleFromDesign(drawn, [200, 100], modes)} />, {
      width: 200,
      height: 100,
    });
    expect(boxOf(hud.getByName('It'))).toEqual([20, 10, 60, 30]);
    hud.resize(400, 300);
    expect(boxOf(hud.getByName('It'))).toEqual(rect);
  },
);

test('styleFromDesign refuses an empty design and an unknown mode', () => {
  expect(() => styleFromDesign(drawn, [0, 100])).toThrow(
    'styleFromDesign: designSize.x must be a number above 0; got 0',
  );
  expect(() => styleFromDesign(drawn, [9, 9], { x: 'top' as never })).toThrow(/modes\.x must be one of .*got "top"/);
});
