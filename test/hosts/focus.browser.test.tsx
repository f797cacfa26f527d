import { FocusScope, useInputDevice, type BoxProps } from 'hudframe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { added, keyboard, mouse, record, sharedGame } from './real-input.js';

const { mount } = sharedGame();

const COLUMN = { layout: { type: 'list', direction: 'vertical' } } as const;
const Button = (props: BoxProps) => <box onClick={() => {}} style={{ size: [100, 30] }} {...props} />;

function pageAround(tag = 'button') {
  const before = added(Object.assign(document.createElement(tag), { id: 'before' }), 'prepend');
  added(Object.assign(document.createElement(tag), { id: 'after' }));
  before.focus();
}

async function visit(root: { focused: { name: string } | null }, chord: string, times: number) {
  const stops: string[] = [];
  while (stops.length < times) {
    await keyboard.press(chord);
    stops.push(root.focused?.name ?? document.activeElement!.id);
  }
  return stops;
}

/** Plugs in pads, and returns a function that presses and releases a button of one. */
function plugIn(count: number, update: () => void) {
  const pads = Array.from({ length: count }, () => ({
    buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
    axes: [0, 0],
  }));
  const spy = vi.spyOn(navigator, 'getGamepads').mockReturnValue([...pads, null] as never);
  onTestFinished(() => spy.mockRestore());
  return (pad: number, button: number) => {
    for (const pressed of [true, false]) {
      pads[pad].buttons[button].pressed = pressed;
      update();
    }
  };
}
const [A, DOWN] = [0, 13];

test.each([
  [undefined, ['A', 'Field', 'B']],
  [1, ['B', 'A', 'Field']],
])('Tab goes into the HUD, through it and out, when the last has tabIndex %s', async (tabIndex, order) => {
  const { root } = mount(
    <box style={COLUMN}>
      <Button name="A" />
      <Button name="Off" disabled />
      <input name="Field" />
      <Button name="B" tabIndex={tabIndex} />
    </box>,
  );
  pageAround();

  expect(await visit(root, 'Tab', 4)).toEqual([...order, 'after']);
  expect(await visit(root, 'Shift+Tab', 4)).toEqual([...order.toReversed(), 'before']);
});

test('a scope keeps Tab inside', async () => {
  const { root } = mount(
    <FocusScope style={COLUMN}>
      <Button name="A" />
      <Button name="B" />
    </FocusScope>,
  );
  added(document.createElement('button'));

  expect(await visit(root, 'Tab', 3)).toEqual(['B', 'A', 'B']);
});

test('Tab from a field of the page counts as using the keyboard', async () => {
  const Device = () => <Button name={useInputDevice()} />;
  const { root } = mount(<Device />);
  pageAround('input');

  expect(await visit(root, 'Tab', 1)).toEqual(['keyboard']);
});

test('a focused button takes Enter and Space once each, and leaves the game its other keys', async () => {
  const onClick = vi.fn();
  mount(<Button autoFocus onClick={onClick} />);
  const game = record(window, ['keydown', 'keypress', 'keyup'], (event) => (event as KeyboardEvent).key);

  await keyboard.press('Enter', ' ', 'w');

  expect(onClick).toHaveBeenCalledTimes(2);
  expect(game).toEqual(['w', 'w', 'w']);
});

test('a clicked button leaves the game all its keys', async () => {
  const onClick = vi.fn();
  mount(<Button onClick={onClick} />);
  const game = record(window, ['keydown'], (event) => (event as KeyboardEvent).key);

  await mouse.click([10, 10]);
  await keyboard.press(' ', 'ArrowDown');

  expect(onClick).toHaveBeenCalledOnce();
  expect(game).toEqual([' ', 'ArrowDown']);
});

test('the focus moves between two roots', async () => {
  const first = mount(<input name="First" autoFocus style={{ size: [100, 30] }} />);
  const second = mount(<input name="Second" style={{ position: [0, 50], size: [100, 30] }} />);

  await mouse.click([10, 60]);
  await keyboard.press('x');

  expect([first.root.focused, second.root.focused?.textContent]).toEqual([null, 'x']);
});

test.each([
  [undefined, ['B', 'C']],
  [1, ['B']],
  [false as const, []],
])('with the option gamepad: %s, the pads that it names move the focus and click', (gamepad, expected) => {
  const clicked: string[] = [];
  const { root } = mount(
    <box style={COLUMN}>
      {['A', 'B', 'C'].map((name) => (
        <Button key={name} autoFocus={name === 'A'} onClick={() => clicked.push(name)} />
      ))}
    </box>,
    { gamepad },
  );
  const press = plugIn(2, () => root.update(1 / 60));

  for (const pad of [0, 1]) {
    press(pad, DOWN);
    press(pad, A);
  }

  expect(clicked).toEqual(expected);
});

test('a hidden HUD lets go of the keys, the pads and the screen reader', () => {
  const onClick = vi.fn();
  const { root } = mount(
    <FocusScope>
      <Button onClick={onClick} />
    </FocusScope>,
  );
  const press = plugIn(1, () => root.update(1 / 60));

  root.container.visible = false;
  press(0, DOWN);
  press(0, A);

  expect(onClick).not.toHaveBeenCalled();
  expect([root.holdsKeyboard(), document.activeElement]).toEqual([false, document.body]);
  expect(document.querySelector('[role=button]')!.checkVisibility()).toBe(false);
});
