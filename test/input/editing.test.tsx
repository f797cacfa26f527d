import { signal, useHotkey, type HudElement, type InputProps } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { useRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { at, eventLog } from './event-log.js';

/** A character is 10 wide, and a line 20 high. */
const field = (props: InputProps = {}) => (
  <input
    autoFocus
    {...props}
    style={[at(0, 0), { fontSize: 20, lineHeight: 1, textAlign: 'left', textAlignY: 'top' }]}
  />
);

function setUp(props: InputProps = {}) {
  const hud = renderHud(field(props));
  const input = hud.getByRole('textbox');
  /** Types a bar, to show where the caret or the selection was. */
  const marked = (...keys: string[]) => (keys.forEach(hud.key), hud.type('|'), input.value);
  return { hud, input, marked };
}

test('typing changes the text, tells onChange, and is kept from the game and from hotkeys', () => {
  const [seen, onMap] = [[] as string[], vi.fn()];
  function Chat() {
    useHotkey('w', onMap);
    return field({ onChange: ({ value, target }) => seen.push(`${value} ${target.value} ${target.textContent}`) });
  }
  const hud = renderHud(<Chat />);
  expect([hud.key('w'), hud.key('a'), hud.key('ArrowLeft'), hud.root.holdsKeyboard()]).not.toContain(false);
  expect([seen, onMap.mock.calls]).toEqual([['w w w', 'wa wa wa'], []]);
  expect([hud.key('Escape'), hud.key('a'), hud.root.holdsKeyboard()]).toEqual([true, false, false]);
});

test('a controlled input shows what onChange writes back, and a refused character leaves the caret be', () => {
  function Code() {
    const [code, setCode] = useState('AD');
    return field({ value: code, onChange: ({ value }) => !/\d/.test(value) && setCode(value.toUpperCase()) });
  }
  const hud = renderHud(<Code />);
  hud.key('ArrowLeft');
  hud.type('b1c');
  expect(hud.getByRole('textbox').value).toBe('ABCD');
});

test('a signal controls it too, and setting the text puts the caret at the end', () => {
  const value = signal('');
  const { hud, marked } = setUp({ value, onChange: (event) => (value.value = event.value) });
  hud.type('a');
  value.value = 'hello';
  expect([marked(), value.value]).toEqual(['hello|', 'hello|']);
});

test('children set the text when they change, and a render leaves what was typed', () => {
  const { hud, input } = setUp({ children: ['Sir ', 'Bob'] });
  hud.type('by');
  hud.rerender(field({ children: ['Sir ', 'Bob'] }));
  expect(input.value).toBe('Sir Bobby');
  hud.rerender(field({ children: 'Ann' }));
  expect(input.value).toBe('Ann');
});

test.each(['mouse', 'touch'] as const)(
  'a form that reads its input on blur can be read, cleared and focused by %s',
  (pointerType) => {
    const onRead = vi.fn();
    function Form() {
      const [name, setName] = useState('Sir');
      const ref = useRef<HudElement>(null);
      return (
        <>
          <input ref={ref} style={at(0, 0)} onBlur={(event) => setName(event.target.textContent)} children={name} />
          <box name="Focus" style={at(100, 0)} onClick={() => ref.current!.focus()} />
          <box name="Read" style={at(200, 0)} onClick={() => onRead(name)} />
          <box name="Clear" style={at(300, 0)} onClick={() => setName('')} />
        </>
      );
    }
    const hud = renderHud(<Form />);
    for (const button of ['Read', 'Clear']) {
      hud.click(hud.getByName('Focus'), { pointerType });
      hud.type(' Bob');
      hud.click(hud.getByName(button), { pointerType });
    }
    expect([onRead.mock.calls, hud.getByRole('textbox').value]).toEqual([[['Sir Bob']], '']);
  },
);

test('a press on it focuses it, and a press in the game blurs it', () => {
  const log = eventLog();
  const { hud, input } = setUp({ ...log.on('It', 'Focus Blur'), children: '', autoFocus: false });
  hud.click(input);
  expect(hud.pointer.down(500, 500)).toBe(false);
  expect(log.take()).toEqual(['It Focus', 'It Blur']);
});

test('maxLength stops typing, and Backspace takes a whole emoji', () => {
  const { hud, input } = setUp({ maxLength: 3 });
  hud.type('a😀bc');
  expect(input.value).toBe('a😀');
  hud.key('Backspace');
  expect(input.value).toBe('a');
});

test('onKeyDown can keep a key from being typed', () => {
  const { hud, input } = setUp({ onKeyDown: (event) => event.key === 'x' && event.preventDefault() });
  hud.type('axe');
  expect(input.value).toBe('ae');
});

test.each<[InputProps, string, string[]]>([
  [{}, 'ab', ['a', 'a']],
  [{ multiline: true }, 'a\nb', ['a']],
  [{ multiline: true, onSubmit: undefined }, 'a\n\nb', []],
])('with %j, Enter and Shift+Enter leave %j and submit %j', (props, text, submitted) => {
  const seen: string[] = [];
  const { hud, input } = setUp({ onSubmit: ({ value }) => seen.push(value), ...props });
  ['a', 'Enter', 'Shift+Enter', 'b'].forEach(hud.key);
  expect([input.value, seen]).toEqual([text, submitted]);
});

test('a press places the caret, a drag selects, and a double click takes a word', () => {
  const after = (...xs: number[][]) => {
    const { hud, marked } = setUp({ defaultValue: 'red axe' });
    for (const [from, to = from] of xs) {
      hud.pointer.down(from, 10);
      hud.pointer.move(to, 10);
      hud.pointer.up();
    }
    return marked();
  };
  expect([after([18]), after([95]), after([52, 11]), after([52], [52])]).toEqual([
    're|d axe',
    'red axe|',
    'r|xe',
    'red |',
  ]);
});

test('long text scrolls to keep the caret in view', () => {
  const { hud, marked } = setUp({ defaultValue: '0123456789abcde' });
  hud.pointer.down(1, 10);
  expect(marked()).toBe('01234|56789abcde');
});

test('a password has one bullet for each character, and a double click takes it all', () => {
  const { hud, marked } = setUp({ type: 'password', defaultValue: '😀😀 ab' });
  hud.pointer.down(11, 10);
  hud.pointer.up();
  expect(marked()).toBe('😀|😀 ab');
  hud.pointer.down(11, 10);
  hud.pointer.up();
  expect(marked()).toBe('|');
});

test.each([
  ['one two three', ['ArrowUp'], 'one t|wo three'],
  ['one two three', ['Home'], 'one two |three'],
  ['one two three', ['ArrowUp', 'End'], 'one two| three'],
  ['one two three', ['ArrowUp', 'ArrowUp'], '|one two three'],
  ['0123456789abc', ['ArrowUp', 'End', 'Home'], '|0123456789abc'],
  ['0123456789abc', ['ArrowUp', 'End'], '0123456789|abc'],
  ['ab\n\ncd', ['ArrowUp'], 'ab\n|\ncd'],
  ['ab\n', ['ArrowUp', 'End'], 'ab|\n'],
  ['ab\ncd', ['Shift+ArrowUp'], 'ab|'],
  ['ab\ncd', ['ArrowUp', 'Home', 'ArrowDown'], 'ab\n|cd'],
])('in the lines %j, %j leads to %j', (defaultValue, keys, result) => {
  expect(setUp({ multiline: true, defaultValue }).marked(...keys)).toBe(result);
});

test('onSubmit may unmount the input, and the game then has its keys again', () => {
  function Chat() {
    const [isOpen, setOpen] = useState(false);
    useHotkey('Enter', () => setOpen(true));
    return isOpen && field({ onSubmit: () => setOpen(false) });
  }
  const hud = renderHud(<Chat />);
  expect(['w', 'Enter', 'w', 'Enter', 'w'].map(hud.key)).toEqual([false, true, true, true, false]);
});
