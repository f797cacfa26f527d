import { useHotkey, type InputProps } from 'hudframe';
import { useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { added, keyboard, mouse, record, send, sharedGame, touch } from './real-input.js';

const { app, mount } = sharedGame();

/** Each character is about 12 pixels wide. */
const STYLE = { size: [300, 60], fontFamily: 'monospace', fontSize: 20, textAlign: 'left' } as const;

const native = () => document.activeElement as HTMLInputElement;
const selected = () => native().value.slice(native().selectionStart!, native().selectionEnd!);
const gameKeys = (target: EventTarget = window) =>
  record(target, ['keydown', 'keypress', 'keyup'], (event) => `${event.type} ${(event as KeyboardEvent).key}`);

function Controlled({ filter = (text: string) => text, ...props }) {
  const [value, setValue] = useState('');
  return <input name="Field" style={STYLE} value={value} onChange={(e) => setValue(filter(e.value))} {...props} />;
}

async function focused(props: InputProps = {}, element = <input name="Field" style={STYLE} {...props} />) {
  const hud = mount(element);
  await mouse.click([290, 30]);
  return { ...hud, text: () => hud.find('Field').textContent };
}

const compose = (text: string) =>
  send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

test('typing in chat changes its text, submits it, and none of it reaches the game', async () => {
  const log: string[] = [];
  const game = gameKeys();
  await focused({
    onFocus: () => log.push('focus'),
    onChange: ({ target }) => log.push(target.textContent),
    onSubmit: ({ value }) => log.push(`submit ${value}`),
    onBlur: () => log.push('blur'),
  });

  await keyboard.press('w', 'a', 'd', 'ArrowLeft', 's', 'Enter', 'Escape');
  expect(log).toEqual(['focus', 'w', 'wa', 'wad', 'wasd', 'submit wasd', 'blur']);
  expect(game).toEqual([]);

  await keyboard.press('w');
  expect(game).toEqual(['keydown w', 'keypress w', 'keyup w']);
});

test('a key that was held before chat opened gets its release, and the key that opened it is not typed', async () => {
  function Chat() {
    const [isOpen, setOpen] = useState(false);
    useHotkey('t', () => setOpen(true));
    return isOpen && <input name="Field" autoFocus />;
  }
  const { find } = mount(<Chat />);
  await mouse.click([10, 10]);
  const game = gameKeys();

  await keyboard.down('w');
  await keyboard.press('t', 'x');
  await keyboard.up('w');

  expect(game).toEqual(['keydown w', 'keypress w', 'keyup w']);
  expect(find('Field').textContent).toBe('x');
});

test('a game that listens on its canvas gets that release too, and the focus back', async () => {
  app.canvas.tabIndex = 0;
  onTestFinished(() => app.canvas.removeAttribute('tabindex'));
  const { render } = mount(null);
  await mouse.click([10, 10]);
  const game = gameKeys(app.canvas);

  await keyboard.down('w');
  render(<input autoFocus />);
  await keyboard.press('x');
  await keyboard.up('w');
  expect(game).toEqual(['keydown w', 'keypress w', 'keyup w']);

  render(null);
  expect(document.activeElement).toBe(app.canvas);
});

test('holdsKeyboard tells a listener that hears of keys first whose they are', async () => {
  const answers: boolean[] = [];
  const ask = () => answers.push(root.holdsKeyboard());
  addEventListener('keydown', ask, true);
  onTestFinished(() => removeEventListener('keydown', ask, true));
  const { root } = await focused();

  await keyboard.press('w');
  await mouse.click([350, 150]);
  await keyboard.press('w');

  expect(answers).toEqual([true, false]);
});

test('a field of the page keeps its keys from hotkeys', async () => {
  const opened = vi.fn();
  const Keys = () => (useHotkey('i', opened), null);
  mount(<Keys />);
  const field = added(document.createElement('input'));
  field.focus();

  await keyboard.type('hi');

  expect(field.value).toBe('hi');
  expect(opened).not.toHaveBeenCalled();
});

test('the mouse places the caret, and selects by a drag or a double click', async () => {
  const { root, text } = await focused({ defaultValue: 'iron sword' });

  await mouse.click([48, 30]);
  await keyboard.type('y');
  expect(text()).toBe('irony sword');

  await mouse.drag([36, 30], [12, 30]);
  expect([selected(), native().selectionDirection]).toEqual(['ro', 'backward']);

  root.update(1);
  await mouse.click([96, 30]);
  // The native field now lies under the pointer.
  root.update(0);
  await mouse.click([96, 30], 'left', 2);
  await keyboard.type('axe');
  expect(text()).toBe('irony axe');
});

test('a tap focuses the native field, which asks a phone for the right keyboard', async () => {
  const { root } = mount(<input style={STYLE} inputMode="numeric" onSubmit={() => {}} />);

  await touch('Start', { 0: [50, 30] });
  await touch('End');

  expect(root.focused).not.toBeNull();
  expect([native().inputMode, native().enterKeyHint]).toEqual(['numeric', 'send']);
});

test.each(['uncontrolled', 'controlled'])('cut, paste and undo work in an input that is %s', async (kind) => {
  const { text } = await focused({}, kind === 'controlled' ? <Controlled /> : undefined);

  await keyboard.press('a', 'b', 'Shift+ArrowLeft', 'Ctrl+x');
  expect(text()).toBe('a');
  await keyboard.press('Home', 'Ctrl+v', 'Ctrl+v');
  expect(text()).toBe('bba');
  await keyboard.press('Ctrl+z');
  expect(text()).toBe('ba');
});

test('a controlled input refuses or rewrites an edit, and keeps the caret in place', async () => {
  const { text } = await focused({}, <Controlled filter={(value) => value.replace(/x/g, '').toUpperCase()} />);

  await keyboard.press('a', 'd', 'ArrowLeft', 'x', 'b', 'c');

  expect([text(), native().value]).toEqual(['ABCD', 'ABCD']);
});

test('a password is one to the browser too, and maxLength stops typing and pasting', async () => {
  const { text } = await focused({ type: 'password', maxLength: 4 });

  await keyboard.type('ab');
  await send('Input.insertText', { text: 'cdef' });
  await keyboard.type('g');

  expect([text(), native().type]).toEqual(['abcd', 'password']);
});

test('a multiline input takes newlines with Shift, moves by its lines, and submits on Enter', async () => {
  const onSubmit = vi.fn();
  await focused({ multiline: true, onSubmit: ({ value }) => onSubmit(value) });

  await keyboard.press('a', 'b', 'Shift+Enter', 'c', 'ArrowUp', 'x', 'Enter');

  expect(onSubmit.mock.calls).toEqual([['axb\nc']]);
});

test('a newline in the value of a single line does not trap the caret', async () => {
  const { root, text } = await focused({ defaultValue: 'a\nb' });

  await keyboard.press('Home');
  root.update(0);
  await keyboard.press('x');

  expect(text()).toBe('xa b');
});

test.each(['uncontrolled', 'controlled'])('Japanese arrives once and whole in an input that is %s', async (kind) => {
  const submitted: string[] = [];
  const onSubmit = ({ value }: { value: string }) => submitted.push(value);
  const game = gameKeys();
  const { root, text } = await focused(
    { onSubmit },
    kind === 'controlled' ? <Controlled {...{ onSubmit }} /> : undefined,
  );
  await keyboard.press('a', 'b', 'ArrowLeft');
  const intoInputMethod = { windowsVirtualKeyCode: 229, text: '' };

  for (const step of ['n', 'に', 'にほ', 'にほんご', '日本語']) {
    await keyboard.down('n', intoInputMethod);
    await compose(step);
    await keyboard.up('n');
    root.update(1 / 60);
    expect(text()).toBe(`a${step}b`);
  }
  await keyboard.down('Enter', intoInputMethod);
  await send('Input.insertText', { text: '日本語' });
  await keyboard.up('Enter');
  expect([text(), submitted]).toEqual(['a日本語b', []]);

  await keyboard.press('Enter');
  expect(submitted).toEqual(['a日本語b']);
  expect(game).toEqual([]);
});

test('a click elsewhere keeps what was being composed, once', async () => {
  const { root, text } = await focused();
  await compose('にほ');

  await mouse.click([350, 150]);

  expect([text(), root.focused]).toEqual(['にほ', null]);
});

test('the native field lies at the caret, also under a scaled ancestor, and leaves with the focus', async () => {
  const { root, find } = mount(<input name="Field" style={STYLE} defaultValue="0123456789" />);
  const wrapper = added(document.createElement('div'));
  wrapper.style.cssText = 'position:absolute;left:100px;top:50px;transform:scale(2);transform-origin:0 0';
  wrapper.append(app.canvas);
  onTestFinished(() => document.body.append(app.canvas));
  root.update(0);

  find('Field').focus();
  root.update(0);
  const field = native();
  const { left, top, height } = field.getBoundingClientRect();
  expect([left, top + height / 2]).toEqual([expect.closeTo(100 + 240, -1), expect.closeTo(50 + 60, -1)]);

  find('Field').blur();
  expect(document.elementFromPoint(left + 1, top + 5)).toBe(app.canvas);
});

test('typing works on a canvas in a shadow tree', async () => {
  added(document.createElement('div')).attachShadow({ mode: 'open' }).append(app.canvas);
  onTestFinished(() => document.body.append(app.canvas));
  const { text } = await focused();

  await keyboard.press('a', 'Escape', 'b');

  expect(text()).toBe('a');
});
