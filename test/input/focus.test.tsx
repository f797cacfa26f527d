import {
  FocusScope,
  signal,
  useHotkey,
  useInputDevice,
  VirtualList,
  type BoxProps,
  type HudElement,
  type HotkeyOptions,
} from 'hudframe';
import { renderHud, type RenderedHud } from 'hudframe/testing';
import { createRef, Fragment, StrictMode, type ReactNode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { at, eventLog } from './event-log.js';

const button = (name: string, props: BoxProps = {}) => <box key={name} name={name} onClick={() => {}} {...props} />;
const focusOf = (hud: RenderedHud) => hud.root.focused?.name ?? '-';
/** Where the focus is after each key. */
const walk = (hud: RenderedHud, keys: string) =>
  keys
    .split(' ')
    .map((key) => (hud.key(key), focusOf(hud)))
    .join(' ');
/** A to I in three rows, with the focus in the middle. */
const grid = (props: Record<string, BoxProps> = {}, style = {}) =>
  [...'ABCDEFGHI'].map((name, i) =>
    button(name, {
      style: [at((i % 3) * 100, Math.floor(i / 3) * 100), style],
      autoFocus: name === 'E',
      ...props[name],
    }),
  );
const rows = (count: number) =>
  Array.from({ length: count }, (_, i) => button(`${i}`, { style: at(0, i * 50, 100, 50), autoFocus: i === 0 }));

describe('keys', () => {
  test('with nothing focused the game keeps its keys, and clicking a button does not change that', () => {
    const hud = renderHud(button('A'));
    hud.click(hud.getByName('A'));
    expect([...['w', 'Space', 'Enter', 'ArrowUp', 'Escape'].map(hud.key), hud.root.holdsKeyboard()]).not.toContain(
      true,
    );
  });

  test('confirm clicks what is focused, other keys go on to the game, and back gives the focus up', () => {
    const onClick = vi.fn();
    const hud = renderHud(button('A', { onClick, autoFocus: true }));
    expect(['Enter', 'Space', 'w'].map(hud.key)).toEqual([true, true, false]);
    hud.gamepad.press('A');
    expect(onClick.mock.calls.map(([event]) => event.pointerType)).toEqual(['keyboard', 'keyboard', 'gamepad']);
    expect(walk(hud, 'Escape')).toBe('-');
  });

  test('they bubble from the focus, and preventDefault keeps one from the HUD’s response and from the game', () => {
    const log = eventLog();
    const hud = renderHud(
      <box {...log.on('Out', 'KeyDown KeyUp')}>{grid({ E: { onKeyDown: (event) => event.preventDefault() } })}</box>,
    );
    expect([hud.key('w'), log.take(), walk(hud, 'ArrowUp')]).toEqual([true, ['Out KeyDown', 'Out KeyUp'], 'E']);
  });
});

describe('the tab order', () => {
  test('is that of the DOM, without what is hidden, disabled or only a panel', () => {
    const hud = renderHud([
      button('A'),
      button('Skipped', { tabIndex: -1 }),
      button('Panel', { children: <input name="B" /> }),
      button('Second', { tabIndex: 2 }),
      button('First', { tabIndex: 1 }),
      button('Off', { disabled: true }),
      button('Hidden', { style: { visible: false } }),
    ]);
    expect(walk(hud, 'Tab Tab Tab Tab Tab Shift+Tab Shift+Tab')).toBe('First Second A B First B A');
  });

  test('goes on from an element that it would skip', () => {
    expect(walk(renderHud(grid({ E: { tabIndex: -1 } })), 'Tab Shift+Tab')).toBe('F D');
  });
});

describe('the arrows', () => {
  test.each([{}, { hitSlop: 60 }])('go to the nearest, and stay at an edge (%j)', (style) => {
    const hud = renderHud(grid({}, style));
    expect(walk(hud, 'ArrowUp ArrowUp ArrowRight ArrowDown ArrowDown ArrowLeft')).toBe('B B C F I H');
  });

  test('follow overrides by ref, by name and by null', () => {
    const ref = createRef<HudElement>();
    const hud = renderHud(
      grid({ E: { focusNeighbors: { up: null, left: ref } }, I: { ref, focusNeighbors: { down: 'A' } } }),
    );
    expect(walk(hud, 'ArrowUp ArrowLeft ArrowDown')).toBe('E I A');
  });

  test('go through a scroller, which follows, before they leave it', () => {
    const hud = renderHud([
      <box key="list" name="List" style={{ ...at(0, 0), scroll: 'y' }} children={rows(4)} />,
      button('Below', { style: at(0, 100) }),
    ]);
    expect(walk(hud, 'ArrowDown ArrowDown ArrowDown ArrowDown ArrowUp')).toBe('1 2 3 Below 3');
    expect(hud.getByName('List').scrollPosition.y).toBe(100);
  });

  test('go through a virtual list, which keeps the focused item when it is scrolled away', () => {
    const hud = renderHud(<VirtualList count={500} itemSize={50} style={at(0, 0)} children={(i) => button(`${i}`)} />);
    hud.key('Tab');
    for (let i = 0; i < 20; i++) hud.key('ArrowDown');
    hud.pointer.wheel(50, 50, 0, 5000);
    expect([focusOf(hud), hud.queryByName('21')]).toEqual(['20', null]);
  });

  test('a held d-pad repeats after 0.4 s, ten times a second', () => {
    const hud = renderHud(rows(9));
    hud.gamepad.down('Down');
    expect([0.39, 0.01, 0.05, 0.05].map((dt) => (hud.advance(dt), focusOf(hud)))).toEqual(['1', '2', '2', '3']);
    hud.gamepad.up('Down');
    hud.advance(1);
    expect(focusOf(hud)).toBe('3');
  });

  test('the stick has a dead zone, and a tremble at its edge is one push', () => {
    const hud = renderHud(rows(9));
    expect([0.5, 0.7, 0.5, 0.7, 0.1, 0.7].map((y) => (hud.gamepad.stick(0.1, y), focusOf(hud))).join('')).toBe(
      '011112',
    );
  });
});

describe('losing the focus', () => {
  test('what is hidden or disabled is blurred, and what unmounts hears nothing', () => {
    const log = eventLog();
    const [visible, disabled] = [signal(true), signal(false)];
    const hud = renderHud(<box style={{ visible }} disabled={disabled} children={button('A', log.on('A', 'Blur'))} />);
    const after = (change: () => unknown) => {
      [visible.value, disabled.value] = [true, false];
      hud.getByName('A').focus();
      change();
      hud.advance(0);
      return [focusOf(hud), ...log.take()];
    };
    expect(after(() => (visible.value = false))).toEqual(['-', 'A Blur']);
    expect(after(() => (disabled.value = true))).toEqual(['-', 'A Blur']);
    expect(after(() => hud.rerender(null))).toEqual(['-']);
  });

  test('when onBlur sends the focus elsewhere, what it was going to hears nothing', () => {
    const log = eventLog();
    const hud = renderHud(
      grid({ E: { onBlur: () => hud.getByName('A').focus() }, F: log.on('F', 'Focus Blur'), A: log.on('A', 'Focus') }),
    );
    expect([walk(hud, 'Tab'), log.take()]).toEqual(['A', ['A Focus']]);
  });
});

describe.each([
  ['', Fragment],
  [' in StrictMode', StrictMode],
])('a scope%s', (_, Mode) => {
  function setUp() {
    const tree = (dialogs: ReactNode, disabled = false) => (
      <Mode>
        <box disabled={disabled}>{[button('Other'), button('Opener')]}</box>
        {dialogs}
      </Mode>
    );
    const hud = renderHud(tree(null));
    hud.getByName('Opener').focus();
    return {
      hud,
      show: (dialogs: ReactNode, disabled?: boolean) => (hud.rerender(tree(dialogs, disabled)), focusOf(hud)),
    };
  }
  const dialog = (name: string, props = {}, inner: ReactNode = null, autoFocus = false) => (
    <FocusScope key={name} {...props}>
      {button(`${name}1`)}
      {button(`${name}2`, { autoFocus })}
      {inner}
    </FocusScope>
  );

  test('takes the focus, traps it and gives it back', () => {
    const { hud, show } = setUp();
    expect(show(dialog('A'))).toBe('A1');
    hud.getByName('Other').focus();
    expect([walk(hud, 'Tab Tab Shift+Tab Escape'), show(null)]).toEqual(['A2 A1 A2 A2', 'Opener']);
  });

  test('prefers autoFocus, and gives the focus back to what was disabled while it was open', () => {
    const { show } = setUp();
    expect([show(dialog('A', {}, null, true), true), show(null)]).toEqual(['A2', 'Opener']);
  });

  test('may be nested, and back goes to the innermost', () => {
    const { hud, show } = setUp();
    const [outer, inner] = [{ onBack: vi.fn() }, { onBack: vi.fn() }];
    show(dialog('A', outer));
    hud.key('Tab');
    expect([show(dialog('A', outer, dialog('B', inner))), walk(hud, 'Tab Tab')]).toEqual(['B1', 'B2 B1']);
    hud.gamepad.press('B');
    expect([outer.onBack.mock.calls.length, inner.onBack.mock.calls.length]).toEqual([0, 1]);
    expect([show(dialog('A', outer)), show(null)]).toEqual(['A2', 'Opener']);
  });

  test.each<[string, ReactNode[], string]>([
    ['two open and close at once', [dialog('A', {}, dialog('B'))], 'B1'],
    ['one replaces another', [dialog('A'), dialog('B', {}, null, true)], 'A1 B2'],
    ['the lower closes first', [[dialog('A')], [dialog('A'), dialog('B')], [dialog('B')]], 'A1 B1 B1'],
  ])('gives the focus back when %s', (_, steps, focuses) => {
    const { show } = setUp();
    expect([...steps, null].map((step) => show(step)).join(' ')).toBe(`${focuses} Opener`);
  });

  test('stays a trap, and keeps its back, around or beside one that is none', () => {
    const { hud, show } = setUp();
    const [onBack, loose] = [vi.fn(), { trap: false, autoFocus: false }];
    expect(show([dialog('A', { onBack }, dialog('B', loose)), dialog('C', loose)])).toBe('A1');
    expect(walk(hud, 'Shift+Tab Tab Escape')).toBe('B2 A1 A1');
    expect(onBack).toHaveBeenCalledOnce();
  });

  test('leaves the focus be when a prop changes, and can do without each of its habits', () => {
    const { hud, show } = setUp();
    show(dialog('A'));
    hud.key('Tab');
    expect(show(dialog('A', { trap: false, restore: false }))).toBe('A2');
    expect([walk(hud, 'Tab Shift+Tab'), show(null)]).toEqual(['Other A2', '-']);
  });

  test('still has the keys after a click has taken the focus away', () => {
    const { hud, show } = setUp();
    show(dialog('A'));
    hud.pointer.down(-5, -5);
    expect([focusOf(hud), hud.root.holdsKeyboard(), walk(hud, 'ArrowDown')]).toEqual(['-', true, 'A1']);
  });

  test.each(['mouse', 'touch'] as const)('gives the focus back to what a %s pressed inside a trap', (pointerType) => {
    const { hud, show } = setUp();
    show(dialog('A'));
    hud.click(hud.getByName('A2'), { pointerType });
    show(dialog('A', {}, dialog('B')));
    hud.click(hud.getByName('B2'), { pointerType });
    expect([focusOf(hud), show(dialog('A')), show(null)]).toEqual(['B2', 'A2', 'Opener']);
  });

  test('keeps the focus through a press on its background, unless that ends typing', () => {
    const { hud, show } = setUp();
    const inner = [<input key={1} name="Field" />, <box key={2} name="Blank" style={{ backgroundColor: 'red' }} />];
    show(dialog('A', {}, inner));
    const press = () => (hud.click(hud.getByName('Blank')), focusOf(hud));
    expect([press(), walk(hud, 'Tab Tab'), press()]).toEqual(['A1', 'A2 Field', '-']);
  });
});

describe('hotkeys', () => {
  function Hotkey({ keys, run, ...options }: { keys: string | string[]; run: () => void } & HotkeyOptions) {
    useHotkey(keys, run, options);
    return null;
  }

  test.each([
    ['i', 'i', true],
    ['KeyI', 'i', true],
    ['i', 'Shift+I', true],
    ['i', 'Ctrl+i', false],
    ['Ctrl+K', 'k', false],
    ['Ctrl+K', 'Ctrl+k', true],
    ['Shift+I', 'i', false],
    ['Space', ' ', true],
    ['Escape', 'Escape', true],
    ['Tab', 'Tab', true],
  ])('%s, on %j, is taken: %s', (keys, pressed, isTaken) => {
    const run = vi.fn();
    expect([renderHud(<Hotkey keys={keys} run={run} />).key(pressed), run.mock.calls.length]).toEqual([
      isTaken,
      Number(isTaken),
    ]);
  });

  test('the exact chord wins, and then the later hook, while it is enabled and mounted', () => {
    const heard: string[] = [];
    const hook = (name: string, keys: string, enabled = true) => (
      <Hotkey key={name} keys={keys} enabled={enabled} run={() => heard.push(name)} />
    );
    const hud = renderHud([hook('shifted', 'Shift+I'), hook('early', 'i'), hook('late', 'i'), hook('off', 'i', false)]);
    ['Shift+I', 'i'].forEach(hud.key);
    hud.rerender([hook('early', 'i')]);
    hud.key('i');
    expect(heard).toEqual(['shifted', 'late', 'early']);
  });

  test('a pad’s buttons have names of their own, and whileTyping reaches into an input', () => {
    const [run, onEnter] = [vi.fn(), vi.fn()];
    const hud = renderHud(
      <>
        <Hotkey keys={['F1', 'GamepadStart']} run={run} whileTyping />
        <Hotkey keys="Enter" run={onEnter} />
        <input />
      </>,
    );
    hud.gamepad.press('A');
    hud.gamepad.press('Start');
    ['Tab', 'F1'].forEach(hud.key);
    expect([run.mock.calls.length, onEnter.mock.calls.length]).toEqual([2, 0]);
  });

  test('a trap silences those outside it, unless they ask for whileTrapped', () => {
    const hook = (key: string, options = {}) => <Hotkey keys={key} run={() => {}} {...options} />;
    const tree = (outer: boolean, inner: boolean) => (
      <>
        {hook('1')}
        {hook('m', { whileTrapped: true })}
        <FocusScope trap={outer}>
          {hook('a')}
          <FocusScope trap={inner}>{hook('b')}</FocusScope>
        </FocusScope>
      </>
    );
    const hud = renderHud(null);
    const taken = (outer: boolean, inner: boolean) => {
      hud.rerender(tree(outer, inner));
      return [...'1mab'].filter((key) => hud.key(key)).join('');
    };
    expect([taken(true, false), taken(true, true), taken(false, false)]).toEqual(['mab', 'mb', '1mab']);
  });

  test('one that throws is reported, and a bad name is refused', () => {
    const onError = vi.fn();
    renderHud(<Hotkey keys="i" run={() => JSON.parse('')} />, { onError }).key('i');
    expect(String(onError.mock.calls)).toContain('useHotkey');
    expect(() => renderHud(<Hotkey keys="Ctlr+K" run={() => {}} />)).toThrow('"Ctlr+K"');
  });
});

test('useInputDevice follows what was last used, even in the game', () => {
  const Prompt = () => <text>{useInputDevice()}</text>;
  const hud = renderHud(<Prompt />);
  const uses = [
    () => hud.key('w'),
    () => hud.gamepad.press('X'),
    () => hud.pointer.down(5, 5, { pointerType: 'touch' }),
    () => hud.pointer.move(5, 5, { pointerId: 2 }),
  ];
  expect(uses.map((act) => (act(), hud.root.element.textContent))).toEqual(['keyboard', 'gamepad', 'touch', 'mouse']);
});

test('left and right keep to their row past a disabled element, though one in the next row is nearer', () => {
  const at = (x: number, y: number, width = 100) => ({ position: [x, y], size: [width, 40] }) as const;
  const hud = renderHud(
    <>
      <box name="First" focusable autoFocus style={at(0, 0)} />
      <box focusable disabled style={at(108, 0)} />
      <box name="Last" focusable style={at(216, 0)} />
      <box focusable style={at(50, 48, 216)} />
    </>,
  );
  hud.key('ArrowRight');
  expect(hud.getByName('Last').isFocused).toBe(true);
  hud.key('ArrowLeft');
  expect(hud.getByName('First').isFocused).toBe(true);
});
