import { createTween, type Style, type StyleGoal } from 'hudframe';
import { expect, test } from 'vitest';
import { LINEAR, mount, mountBox, styleOf } from './scene.js';

const CLEAR_RED = 'rgba(255, 0, 0, 0.5)';
const UNSET = undefined;
type Row = [key: keyof Style, from: unknown, half: unknown, to: unknown];

const each = (keys: (keyof Style)[], from: unknown, half: unknown, to: unknown) =>
  keys.map((key): Row => [key, from, half, to]);

const ROWS: Row[] = [
  ...each(['position', 'size', 'canvasSize', 'renderOffset'], [0, '100%'], [10, { scale: 0.5, offset: 4 }], [20, 8]),
  ...each(['anchor', 'pivot', 'minSize', 'maxSize', 'renderScale', 'renderSkew'], [0, 1], [1, 2], { x: 2, y: 3 }),
  ...each(['zIndex', 'layoutOrder', 'rotation', 'aspectRatio', 'uiScale', 'imageScale', 'renderScale'], 1, 2, 3),
  ...each(['fontSize', 'lineHeight', 'letterSpacing', 'maxVisibleGraphemes', 'slice'], 2, 3, 4),
  ...each(['opacity', 'groupOpacity', 'backgroundOpacity', 'imageOpacity', 'radialFill'], 0.5, 0.25, 0),
  ...each(['opacity', 'groupOpacity', 'backgroundOpacity', 'imageOpacity', 'radialFill'], UNSET, 0.5, 0),
  ...each(['backgroundColor', 'tint', 'textColor', 'imageColor', 'selectionColor'], 0xff0000, '#800080', 0x0000ff),
  ...each(['tint', 'textColor', 'imageColor'], UNSET, '#808080', 'black'),
  ...each(['padding', 'cornerRadius', 'hitSlop'], 4, { scale: 0.25, offset: 2 }, '50%'),
  ...each(['padding', 'cornerRadius', 'hitSlop', 'rotation', 'maxVisibleGraphemes'], UNSET, 4, 8),
  ...each(['position', 'renderOffset', 'renderSkew', 'minSize'], UNSET, [4, 2], [8, 4]),
  ...each(
    ['stroke', 'textStroke', 'focusRing', 'scrollBar'],
    { color: 'red', thickness: 2 },
    { color: '#800080', thickness: 3 },
    { color: 'blue', thickness: 4 },
  ),
  ...each(['stroke', 'textStroke', 'shadow', 'textShadow'], UNSET, { color: CLEAR_RED }, { color: 'red' }),
  ...each(
    ['shadow', 'textShadow'],
    { blur: 0, offset: [0, 0] },
    { blur: 2, offset: [1, 2] },
    { blur: 4, offset: [2, 4] },
  ),
  ['backgroundColor', UNSET, CLEAR_RED, 'red'],
  ['size', UNSET, [640, 360], [0, 0]],
  ['renderScale', UNSET, 2, 3],
  ['fontWeight', 'normal', 550, 'bold'],
  ['flex', UNSET, { grow: 1 }, { grow: 2 }],
  ['align', { left: 0, centerY: true }, { left: 5, centerY: 2 }, { left: 10, centerY: 4 }],
  ['layout', { type: 'list' }, { type: 'list', gap: 4 }, { type: 'list', gap: 8 }],
  ['layout', { type: 'page' }, { type: 'page', page: 1.5 }, { type: 'page', page: 3 }],
  ['gradient', UNSET, { stops: [CLEAR_RED, CLEAR_RED] }, { stops: ['red', 'red'] }],
  [
    'gradient',
    { stops: ['red', 0], angle: 0 },
    { stops: ['#800080', 0], angle: 45 },
    { stops: ['blue', 0], angle: 90 },
  ],
  ['imageRect', [0, 0, 2, 2], [1, 2, 3, 4], [2, 4, 4, 6]],
  ['textFit', { max: 10 }, { max: 15 }, { max: 20 }],
];

test.each(ROWS)('%s goes from %j through %j to %j', (key, from, half, to) => {
  const { hud, errors } = mount([from, half, to].map((value, i) => <box key={i} style={{ [key]: value }} />));
  const [box, atHalf, atEnd] = hud.root.element.children;
  createTween(box, LINEAR, { [key]: to }).play();
  hud.advance(0.5);
  expect(styleOf(box)[key]).toEqual(styleOf(atHalf)[key]);
  hud.advance(0.5);
  expect([styleOf(box)[key], errors]).toEqual([styleOf(atEnd)[key], []]);
});

test.each(ROWS)('%s survives overshooting both ways between %j and the goal', (key, from, _, to) => {
  const { hud, box, errors } = mountBox({ [key]: from });
  const run = createTween(box, { style: (t) => (t < 0.5 ? -3 : 4) }, { [key]: to }).play();
  hud.advance(0.25);
  expect(styleOf(box)[key]).not.toBe(Infinity);
  hud.advance(0.5);
  expect([run.state, errors]).toEqual(['playing', []]);
});

test('a goal may give only the fields that change', () => {
  const { hud, box } = mountBox({ stroke: { color: 'white', thickness: 2, position: 'inside' } });
  const before = styleOf(box).stroke as object;
  createTween(box, LINEAR, { stroke: { thickness: 4 } } satisfies StyleGoal).play();
  hud.advance(1);
  expect(styleOf(box).stroke).toEqual({ ...before, thickness: 4 });
});

test('scrollPosition starts from where the player has scrolled to', () => {
  const { hud, box } = mountBox({ scroll: 'y', canvasSize: [0, 5000] });
  box.scrollTo(0, 100);
  createTween(box, LINEAR, { scrollPosition: [0, 300] }).play();
  hud.advance(0.5);
  expect(box.scrollPosition.y).toBe(200);
});

test('a key that was not set is not set after going there and back', () => {
  const scene = (fontSize: number) => <box style={{ fontSize }} children={<box name="A" />} />;
  const { hud } = mount(scene(10));
  const box = hud.getByName('A');
  createTween(box, { reverses: true }, { size: [5, 5], fontSize: 30, stroke: { thickness: 3 } }).play();
  hud.advance(1);
  hud.advance(1);
  hud.resize(300, 200);
  hud.rerender(scene(20));
  expect([box.rect.width, styleOf(box).fontSize, styleOf(box).stroke]).toEqual([300, 20, null]);
});
