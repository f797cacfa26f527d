import type { BoxProps, Style } from 'hudframe';
import { renderHud, type RenderedHud } from 'hudframe/testing';
import { expect, test } from 'vitest';
import { at, eventLog } from './event-log.js';

const touch = { pointerType: 'touch' } as const;
const tall: Style = { ...at(0, 0, 200, 200), scroll: 'y', canvasSize: [0, 2200] };
const list = (row: BoxProps = {}, style: Style = {}) => (
  <box name="List" style={[tall, style]} children={<box style={at(0, 0, 200, 2200)} {...row} />} />
);
const nested = (inner: Style) => list({ children: <box name="Inner" style={{ ...at(0, 0, 150, 200), ...inner }} /> });
const topOf = (hud: RenderedHud, name = 'List') => hud.getByName(name).scrollPosition.y;

/** Moves up by 100 pixels at 1,000 a second, and does not let go. */
function swipe(hud: RenderedHud) {
  hud.pointer.down(50, 150, touch);
  for (let y = 130; y >= 50; y -= 20) {
    hud.advance(0.02);
    hud.pointer.move(50, y);
  }
}

test('the wheel scrolls within the range, and is the HUD’s even at the end', () => {
  const hud = renderHud(list());
  const results = [120, 9999, 1, -9999].map((delta) => [hud.pointer.wheel(50, 50, 0, delta), topOf(hud)]);
  expect(results).toEqual([120, 2000, 2000, 0].map((top) => [true, top]));
  expect(hud.pointer.wheel(500, 50, 0, 120)).toBe(false);
});

test('onWheel hears the turn, and can keep it from scrolling', () => {
  const deltas: number[] = [];
  const hud = renderHud(list({ onWheel: (event) => (deltas.push(event.deltaY), event.preventDefault()) }));
  hud.pointer.wheel(50, 50, 0, 120);
  expect([deltas, topOf(hud)]).toEqual([[120], 0]);
});

test.each([
  ['ltr', 30],
  ['rtl', -30],
] as const)('where nothing scrolls down, the wheel scrolls across (%s)', (dir, x) => {
  const hud = renderHud(<box name="Row" dir={dir} style={{ ...tall, scroll: 'x', canvasSize: [900, 0] }} />);
  hud.pointer.wheel(50, 50, 0, 30);
  expect(hud.getByName('Row').scrollPosition.x).toBe(x);
});

test('what an inner scroller cannot take goes to the outer one', () => {
  const hud = renderHud(nested({ scroll: 'y', canvasSize: [0, 230] }));
  hud.pointer.wheel(50, 50, 0, 50);
  expect([topOf(hud, 'Inner'), topOf(hud)]).toEqual([30, 20]);
  const swiped = renderHud(nested({ scroll: 'y', canvasSize: [0, 230] }));
  swipe(swiped);
  expect([topOf(swiped, 'Inner'), topOf(swiped)]).toEqual([30, 70]);
});

test('a swipe belongs to the scrollers of its direction', () => {
  const hud = renderHud(nested({ scroll: 'x', canvasSize: [900, 0] }));
  hud.pointer.down(100, 100, touch);
  hud.pointer.move(60, 90);
  expect([hud.getByName('Inner').scrollPosition.x, topOf(hud)]).toEqual([40, 0]);
});

test('the content stays under the finger at any scale', () => {
  const hud = renderHud(list(), { uiScale: 2 });
  swipe(hud);
  expect(topOf(hud)).toBe(50);
});

test('a drag that scrolls cancels the press and fires no click, but a wobble clicks', () => {
  const log = eventLog();
  const hud = renderHud(list(log.on('Row', 'PointerUp PointerCancel Click LongPress')));
  hud.pointer.down(50, 150, touch);
  hud.pointer.move(50, 145);
  hud.pointer.up();
  expect([log.take(), topOf(hud)]).toEqual([['Row PointerUp', 'Row Click'], 0]);
  swipe(hud);
  hud.advance(1);
  hud.pointer.up();
  expect(log.take()).toEqual(['Row PointerCancel']);
});

test.each([30, 144])('a flick coasts as far at %i frames a second as at any other', (rate) => {
  const hud = renderHud(list());
  swipe(hud);
  hud.pointer.up();
  for (let frame = 0; frame < rate * 2; frame++) hud.advance(1 / rate);
  expect(Math.round(topOf(hud) / 5) * 5).toBe(420);
});

test('a finger that rests before it lets go does not coast', () => {
  const hud = renderHud(list());
  swipe(hud);
  hud.advance(0.2);
  hud.pointer.up();
  hud.advance(1);
  expect(topOf(hud)).toBe(100);
});

test('a tap stops a flick, and clicks nothing', () => {
  const log = eventLog();
  const hud = renderHud(list(log.on('Row', 'Click')));
  swipe(hud);
  hud.pointer.up();
  hud.advance(0.1);
  const top = topOf(hud);
  hud.click(hud.getByName('List'), touch);
  hud.advance(1);
  expect([top > 100, topOf(hud), log.take()]).toEqual([true, top, []]);
});

test('a scroller may unmount while it coasts', () => {
  const hud = renderHud(list());
  swipe(hud);
  hud.pointer.up();
  hud.rerender(null);
  expect(() => hud.advance(0.1)).not.toThrow();
});

test('the thumb follows the mouse, and a press on the track brings it there', () => {
  const log = eventLog();
  const hud = renderHud(list(log.on('Row', 'PointerDown Click')));
  hud.pointer.down(196, 10);
  expect(topOf(hud)).toBe(0);
  // The thumb is 20 long on a track of 196.
  hud.pointer.move(500, 10 + 44);
  expect(topOf(hud)).toBeCloseTo(500);
  hud.pointer.up();
  hud.pointer.down(196, 100);
  hud.pointer.up();
  expect(topOf(hud)).toBeCloseTo(1000);
  expect(log.take()).toEqual([]);
});

test.each<[string, BoxProps]>([
  ['a slider', { onPointerDown() {}, onPointerMove() {} }],
  ['a press whose default is prevented', { onPointerDown: (event) => event.preventDefault() }],
])('%s does not scroll', (_, row) => {
  const hud = renderHud(list(row));
  swipe(hud);
  expect(topOf(hud)).toBe(0);
});

test('a disabled row scrolls with its list, and a list in something disabled does not scroll', () => {
  const tops = [list({ disabled: true }), <box disabled children={list()} />].map((tree) => {
    const hud = renderHud(tree);
    swipe(hud);
    hud.pointer.wheel(50, 50, 0, 5);
    return topOf(hud);
  });
  expect(tops).toEqual([105, 0]);
});
