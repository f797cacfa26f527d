import fc from 'fast-check';
import type { HudElement, Root } from 'hudframe';
import { renderHud, type RenderedHud } from 'hudframe/testing';
import { expect, test } from 'vitest';
import { PATIENCE, runs } from './runs.js';
import { elementsIn, play, sessions, type Venue } from './session.js';

const POINTS = [3, 17, 45, 70, 95, 160].flatMap((x) => [3, 17, 45, 70, 120].map((y) => [x + 0.123, y + 0.456]));

function lineOf(element: HudElement): string {
  const { name, rect, canvasSize, scrollPosition, value, isFocused } = element;
  const values = [rect, element.toScreen(0, 0), element.toScreen(7, 3), canvasSize, scrollPosition];
  const numbers = values.map((each) => Object.values(each).join(' ')).join(' | ');
  return `${name}: ${numbers} | ${isFocused} ${value}`;
}

function describe(root: Root, hidden: ReadonlySet<string>): string[] {
  return [...elementsIn(root.element, hidden).map(lineOf), POINTS.map(([x, y]) => root.hitTest(x, y)?.name).join()];
}

const imageSize = (url: string) => ({ width: url === 'wide.png' ? 32 : 8, height: 8 });

const inNode: Venue<RenderedHud> = {
  sources: ['wide.png', 'square.png'],
  mount: (children, [width, height], options) => renderHud(children, { ...options, width, height, imageSize }),
  observe(played, hidden) {
    const got = describe(played.root, hidden);
    expect(got.join('\n')).not.toMatch(/NaN|Infinity/);
    return (fresh) => expect(got).toEqual(describe(fresh.root, hidden));
  },
};

test('after any edits, resizes and input, rectangles and hits are those of a fresh mount', PATIENCE, async () => {
  await fc.assert(
    fc.asyncProperty(sessions, (session) => play(inNode, session)),
    runs(250),
  );
});
