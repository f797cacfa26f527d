import { expect, test } from 'vitest';
import { mount } from '../game.js';
import { keyboard, send } from '../hosts/real-input.js';
import { BLACK, BLUE, GREEN, near, RED } from '../shot.js';

/** Each character is about 12 pixels wide. */
const FIELD = {
  position: [20, 20],
  size: [120, 40],
  padding: 10,
  fontFamily: 'monospace',
  fontSize: 20,
  lineHeight: 1,
  textAlign: 'left',
  selectionColor: 'blue',
} as const;

const about = (...values: number[]) => values.map((value) => expect.toSatisfy((v: number) => Math.abs(v - value) <= 1));

test('an input draws its caret, selection and composition, and scrolls to the caret', async () => {
  const { render, frame } = await mount(null);
  const show = (key: string, text: string, props = {}) =>
    render(<input key={key} autoFocus defaultValue={text} style={FIELD} {...props} />);

  // Spaces leave only the caret and the selection to be seen.
  show('caret', '    ');
  expect(frame(0).bounds()).toEqual(about(77, 30, 2, 20));
  expect(frame(0.6).bounds()).toBeNull();
  await keyboard.press('ArrowLeft');
  expect(frame(0).bounds()).toEqual(about(65, 30, 2, 20));

  await keyboard.press('Shift+ArrowLeft', 'Shift+ArrowLeft');
  expect(frame(0).bounds()).toEqual(about(42, 30, 24, 20));
  expect(frame(0).at(50, 40)).toEqual(near(BLUE));

  await send('Input.imeSetComposition', { text: '   ', selectionStart: 3, selectionEnd: 3 });
  frame(0);
  expect(frame(0.6).bounds()).toEqual(about(42, 49, 36, 1));
  await keyboard.press('Escape');

  show('long', 'M'.repeat(5) + ' '.repeat(20));
  expect(frame(0).bounds()).toEqual(about(129, 30, 2, 20));
  await keyboard.press('Home');
  expect(frame(0).bounds()).toEqual(about(29, 30, 61, 20));

  show('cut', 'M'.repeat(30));
  const [left, , width] = frame(0).bounds()!;
  expect([left >= 28, left + width]).toEqual([true, ...about(131)]);

  show('tall', 'M\nM\nM\n', { multiline: true });
  expect(frame(0).bounds()).toEqual(about(29, 30, 2, 20));

  show('secret', 'MMMM', { type: 'password' });
  const secret = frame(0);
  show('other secret', 'iiii', { type: 'password' });
  expect(frame(0).differences(secret)).toBe(0);
  expect(secret.bounds()![2]).toBeGreaterThan(30);
});

test('the focus ring shows once a key is used, around the element, and goes with the focus', async () => {
  const focusRing = { color: '#0f0', thickness: 4, offset: 2 };
  const { frame } = await mount(
    <box autoFocus tabIndex={0} style={{ position: [20, 20], size: [60, 40], backgroundColor: 'red', focusRing }} />,
  );
  expect(frame().bounds()).toEqual([20, 20, 60, 40]);

  await keyboard.press('ArrowDown');
  const shot = frame();
  expect(shot.bounds()).toEqual([14, 14, 72, 52]);
  expect([shot.at(15, 40), shot.at(19, 40), shot.at(21, 40)]).toEqual([near(GREEN), near(BLACK), near(RED)]);

  await keyboard.press('Escape');
  expect(frame().bounds()).toEqual([20, 20, 60, 40]);
});
