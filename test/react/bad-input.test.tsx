import { HudError, signal, useExit } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { createElement, type ReactNode } from 'react';
import { expect, test } from 'vitest';

function errorOf(children: ReactNode) {
  try {
    renderHud(<box name="Hud" children={<box children={children} />} />);
  } catch (error) {
    expect(error).toBeInstanceOf(HudError);
    return String(error);
  }
  return 'no error';
}

test.each([
  [{ size: ['35', 10] }, 'size.x must be a number, a percentage or { scale, offset }; got "35"'],
  [{ size: [signal(35), 10] }, 'size.x must be a number, a percentage or { scale, offset }; got a signal'],
  [{ size: [10] }, 'size must be [x, y] or { scale, offset }; got [10]'],
  [{ position: { x: 1, y: 2 } }, 'position must be [x, y] or { scale, offset }; got { x: 1, y: 2 }'],
  [
    { position: [0, { scale: NaN }] },
    'position.y must be a number, a percentage or { scale, offset }; got { scale: NaN }',
  ],
  [{ anchor: 1 }, 'anchor must be [x, y] or { x, y } of finite numbers; got 1'],
  [{ backgroundColor: 'rde' }, 'backgroundColor must be a CSS colour, 0xRRGGBB or { r, g, b }; got "rde"'],
  [{ stroke: { thikness: 1 } }, 'stroke has no key "thikness"; did you mean "thickness"?'],
  [{ padding: { left: '1em' } }, 'padding.left must be a number, a percentage or { scale, offset }; got "1em"'],
  [
    { gradient: { stops: ['red', { color: -1 }] } },
    'gradient.stops[1].color must be a CSS colour, 0xRRGGBB or { r, g, b }; got -1',
  ],
  [{ backgroundColour: 'red' }, 'style has no key "backgroundColour"; did you mean "backgroundColor"?'],
  [{ borderRadius: 4 }, 'style has no key "borderRadius"; did you mean "cornerRadius"?'],
  [{ constructor: 4 }, 'style has no key "constructor"'],
  ['color: red', 'style must be an object or a list of objects'],
])('the style %j is refused with its path', (style, problem) => {
  expect(errorOf(<box name="MeterBar" style={style as never} />)).toContain(
    `HudError [bad-style] Hud/MeterBar: ${problem}`,
  );
});

test('an unknown tag gets the nearest one', () => {
  expect(errorOf(createElement('imgae'))).toBe(
    'HudError [bad-tag] Hud/box/imgae: <imgae> is not a hudframe tag; did you mean "image"?',
  );
  expect(errorOf(createElement('div'))).toContain('did you mean "box"?');
});

test('text or a signal outside <text> is refused', () => {
  expect(errorOf('Score')).toBe('HudError [bare-text] Hud/box: "Score" must be inside a <text>');
  expect(errorOf(signal(1) as never)).toBe('HudError [bare-text] Hud/box: a signal child must be inside a <text>');
});

test('a bad src or name is refused', () => {
  expect(errorOf(<image src={7 as never} />)).toContain(
    '[bad-prop] Hud/box/image: src must be a URL or a Pixi Texture; got 7',
  );
  expect(errorOf(<box name={7 as never} />)).toContain('name must be a string; got 7');
});

test('a root renders again after an uncaught error', () => {
  const hud = renderHud(<text>fine</text>);
  expect(() => hud.rerender(<box>loose</box>)).toThrow('[bare-text]');
  hud.advance(1);
  hud.rerender(<text>back</text>);
  expect(hud.root.element.textContent).toBe('back');
});

test('useExit outside <Presence> lacks a provider, as other hooks outside theirs do', () => {
  const Lost = () => (useExit(() => {}), null);
  expect(errorOf(<Lost />)).toContain('[no-provider] useExit');
});
