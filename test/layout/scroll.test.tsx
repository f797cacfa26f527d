import { signal, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { describe, expect, test, vi } from 'vitest';
import { boxes, boxOf, heights, parentOf, rectsIn, type Child } from './rects.js';

const list: Style = { scroll: 'y', layout: { type: 'list' } };
const rows = (count: number): Child[] => Array(count).fill([50, 40]);

test('the canvas is the largest of the window, canvasSize and the content with its padding', () => {
  expect(parentOf({ scroll: 'xy' }, [10, 10]).canvasSize).toEqual({ x: 200, y: 100 });
  expect(parentOf({ scroll: 'xy', canvasSize: ['200%', 150], padding: 5 }, [10, 300]).canvasSize).toEqual({
    x: 400,
    y: 310,
  });
});

test("children's scale is of the window, bars take no room, and rect includes the offset", () => {
  const style: Style = { scroll: 'y', canvasSize: [0, 900], scrollPosition: [0, 30] };
  expect(rectsIn(style, { size: ['100%', '50%'] })).toEqual([[0, -30, 200, 50]]);
});

test('items do not shrink, nor centre out of reach, along the scroll', () => {
  const rects = rectsIn(
    { scroll: 'y', layout: { type: 'list', alignY: 'center' } },
    { size: [9, 300], flex: { shrink: 1 } },
  );
  expect([rects[0][1], heights(rects)]).toEqual([0, [300]]);
});

test('scrollTo stays in range and on the axes that scroll, and keeps an axis that is left out', () => {
  const [down, both] = [parentOf({ scroll: 'y' }, [500, 500]), parentOf({ scroll: 'xy' }, [500, 500])];
  down.scrollTo(50, Infinity);
  expect(down.scrollPosition).toEqual({ x: 0, y: 400 });
  both.scrollTo([20, -5]);
  both.scrollTo({ y: 7 });
  both.scrollTo({ x: undefined, y: 7 });
  both.scrollTo({});
  expect(boxOf(both.children[0])).toEqual([-20, -7, 500, 500]);
  expect(() => both.scrollTo(0, NaN)).toThrow('scrollTo: position must be');
});

test('a call holds until scrollPosition changes, and content that shrinks pulls it back', () => {
  const show = (count: number, y: number) => (
    <box name="It" style={{ ...list, scrollPosition: [0, y] }} children={boxes(...rows(count))} />
  );
  const hud = renderHud(show(10, 20), { height: 100 });
  const it = hud.getByName('It');
  it.scrollTo(0, 250);
  hud.rerender(show(10, 20));
  expect(it.scrollPosition.y).toBe(250);
  hud.rerender(show(5, 20));
  expect(it.scrollPosition.y).toBe(100);
  hud.rerender(show(5, 30));
  expect(it.scrollPosition.y).toBe(30);
});

test('a scrollPosition of Infinity keeps to the end as content grows', () => {
  const show = (count: number) => (
    <box name="It" style={{ ...list, scrollPosition: [0, Infinity] }} children={boxes(...rows(count))} />
  );
  const hud = renderHud(show(1), { height: 100 });
  hud.rerender(show(10));
  expect(hud.getByName('It').scrollPosition.y).toBe(300);
});

test('under rtl, a row starts at the right and scrolls to negative positions', () => {
  const row = parentOf({ scroll: 'x', dir: 'rtl', layout: { type: 'list', direction: 'horizontal' } }, ...rows(6));
  row.scrollTo(-Infinity, 0);
  expect([row.scrollPosition.x, row.canvasSize.x, row.children[5].rect.x]).toEqual([-100, 300, 0]);
});

test('onScroll hears once an update of where it has got to, and only if it moved', () => {
  const [onScroll, scrollPosition] = [vi.fn(), signal<[number, number]>([0, 0])];
  const hud = renderHud(<box onScroll={onScroll} style={{ scroll: 'y', canvasSize: [0, 2000], scrollPosition }} />);
  scrollPosition.value = [0, 10];
  scrollPosition.value = [0, 20];
  hud.advance(0);
  scrollPosition.value = [5, 20];
  hud.advance(0);
  expect(onScroll.mock.calls).toEqual([[expect.objectContaining({ x: 0, y: 20 })]]);
});

describe('scrollIntoView', () => {
  test.each([
    ['start', 200],
    ['center', 170],
    ['end', 140],
    ['nearest', 140],
  ] as const)('aligns to %s', (align, y) => {
    const scroller = parentOf(list, ...rows(10));
    scroller.children[5].scrollIntoView({ align });
    expect(scroller.scrollPosition.y).toBe(y);
  });

  test('by default moves as little as it can', () => {
    const scroller = parentOf({ ...list, scrollPosition: [0, 190] }, ...rows(10));
    scroller.children[5].scrollIntoView();
    expect(scroller.scrollPosition.y).toBe(190);
    scroller.children[1].scrollIntoView();
    expect(scroller.scrollPosition.y).toBe(40);
  });

  test('goes through every scroller and scale on the way, and keeps clear of padding', () => {
    const inner: Child = { ...list, size: [50, 40], uiScale: 2, holds: boxes([9, 300], [9, 10]) };
    const outer = parentOf({ ...list, padding: 5 }, [9, 500], inner, [9, 500]);
    const target = outer.children[1].children[1];
    target.scrollIntoView();
    expect(boxOf(target)).toEqual([5, 75, 18, 20]);
  });
});
