import fc from 'fast-check';
import { LocaleProvider, signal } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import { Chat, type ChatMessage, type ChatProps } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';
import { runsOf } from '../text/lines.js';
import { renderCounted } from './counted.js';

const line = (id: number): ChatMessage => ({ id, name: 'Io', text: `line ${id}.` });

function mount(count: number, props: Partial<ChatProps> = {}) {
  const messages = signal(Array.from({ length: count }, (_, id) => line(id)));
  const onSend = vi.fn();
  const hud = renderCounted(<Chat messages={messages} onSend={onSend} {...props} />);
  const lineAt = (id: number) => hud.getByText(new RegExp(`line ${id}\\.`));
  function add() {
    messages.value = [...messages.value, line(messages.value.length)];
    hud.advance(0);
  }
  function isInView(id: number) {
    const [{ y, height }, log] = [lineAt(id).rect, hud.getByRole('log').rect];
    return y >= log.y && y + height <= log.y + log.height;
  }
  return { hud, onSend, add, lineAt, isInView, isOpen: () => hud.queryByRole('textbox') !== null };
}

test('closed, it leaves the game its keys, the pointer and the wheel', () => {
  const { hud } = mount(50);
  expect(['w', 'Space', 'Escape', 'ArrowUp', 'PageUp', 'Tab'].filter((key) => hud.key(key))).toEqual([]);
  for (const y of [10, 100, 190, 220]) expect(hud.root.hitTest(20, y)).toBe(null);
  expect(hud.pointer.wheel(100, 100, 0, -50)).toBe(false);
});

test('its key opens it without being typed, and Enter sends and gives the keys back', () => {
  const { hud, onSend, isOpen } = mount(0, { hotkey: 't' });
  hud.key('t');
  const commits = hud.commits();
  hud.type(' that was it ');
  expect(hud.commits()).toBe(commits);
  hud.key('Enter');
  expect([isOpen(), hud.key('w')]).toEqual([false, false]);
  hud.type('t  ');
  hud.key('Enter');
  expect(onSend.mock.calls).toEqual([['that was it']]);
});

test('Escape or a click on the game closes it and keeps the draft, and a click on the log does not', () => {
  const { hud, isOpen } = mount(3);
  hud.key('Enter');
  hud.type('a');
  hud.key('Escape');
  expect(isOpen()).toBe(false);
  hud.key('Enter');
  hud.click(hud.getByRole('log'));
  hud.type('b');
  expect(hud.getByRole('textbox').value).toBe('ab');
  hud.pointer.down(900, 500);
  expect([isOpen(), hud.key('w')]).toEqual([false, false]);
});

test('a finger gets a button that opens it', () => {
  const { hud } = mount(0);
  hud.pointer.down(900, 500, { pointerType: 'touch' });
  hud.pointer.up(900, 500, { pointerType: 'touch' });
  hud.click(hud.getByRole('button', { name: 'Chat' }), { pointerType: 'touch' });
  expect(hud.getByRole('textbox').isFocused).toBe(true);
});

test('controlled, it only asks; disabled, it leaves its key to the game', () => {
  const [open, onOpenChange] = [signal(false), vi.fn()];
  const { hud, isOpen } = mount(0, { open, onOpenChange });
  hud.key('Enter');
  expect([isOpen(), onOpenChange.mock.calls]).toEqual([false, [[true]]]);
  open.value = true;
  hud.advance(0);
  expect(hud.getByRole('textbox').isFocused).toBe(true);
  expect(mount(0, { disabled: true }).hud.key('Enter')).toBe(false);
});

test.each([5, 500])('after %i lines it keeps to the newest, but holds still while scrolled up', (count) => {
  const { hud, add, lineAt, isInView } = mount(count, { history: 40, defaultOpen: true });
  for (let i = 0; i < 30; i++) add();
  const last = count + 29;
  expect(isInView(last)).toBe(true);
  hud.pointer.wheel(100, 100, 0, -100);
  hud.advance(1);
  const { rect } = lineAt(last - 8);
  for (let i = 0; i < 50; i++) add();
  expect([lineAt(last - 8).rect, isInView(last)]).toEqual([rect, false]);
  hud.click(hud.getByText('New messages'));
  hud.advance(0);
  add();
  expect([isInView(last + 51), hud.getByRole('textbox').isFocused]).toEqual([true, true]);
});

test.each(['PageDown', 'Escape'])('PageUp scrolls back, and %s returns to the newest', (key) => {
  const { hud, add, isInView } = mount(50, { defaultOpen: true });
  hud.key('PageUp');
  hud.advance(0);
  expect(isInView(49)).toBe(false);
  add();
  hud.key(key);
  hud.advance(0);
  expect(isInView(50)).toBe(true);
});

test('a long history mounts no more than a short one, and a new line measures no old one', () => {
  const [short, long] = [mount(100), mount(50_000)];
  for (const { add } of [short, long, short, long]) add();
  expect(long.hud.root.stats.elements).toBe(short.hud.root.stats.elements);
  expect(long.hud.root.stats.measures).toBeLessThan(20);
});

test('lines fade while it is closed, in a pause too, and are back when it opens', () => {
  const { hud, add, lineAt } = mount(1, { fadeAfter: 2 });
  const opacities = () => [0, 1].map((id) => (lineAt(id) as HudNode).style.opacity);
  hud.root.paused = true;
  hud.advance(3);
  add();
  expect(opacities()).toEqual([0, 1]);
  hud.key('Enter');
  expect(opacities()).toEqual([1, 1]);
});

test('what players write is not translated, filled in or read as markup', () => {
  const localizer = createLocalizer(parseTable('Source,German\nSword,Schwert\nChat,Plausch\n'), { locale: 'de' });
  const messages = ['Sword', '<b>{0}</b>'].map((text) => ({ id: text, text }));
  const hud = renderHud(<LocaleProvider localizer={localizer} children={<Chat messages={messages} />} />);
  expect(hud.getByRole('log', { name: 'Plausch' }).textContent).toMatch(/^.Sword..<b>\{0\}<\/b>.$/);
});

test('no name or text moves the colon from between them, or starts a line of its own', () => {
  const unit = fc.constantFrom(...'אب7a \n\r\u0085\u001c\u2029\u200f\u202b\u202c\u202e\u2066\u2067\u2068\u2069');
  const noise = fc.string({ unit, maxLength: 5 });
  const hud = renderHud(null);
  fc.assert(
    fc.property(noise, noise, noise, noise, fc.constantFrom('ltr', 'rtl'), (a, b, c, d, dir) => {
      hud.rerender(<Chat dir={dir} messages={[{ id: 0, name: `${a}נ${b}`, text: `${c}ת${d}` }]} />);
      const runs = runsOf(hud.getByText(/ת/));
      const [name, colon, text] = [...'נ:ת'].map((mark) => runs.find((run) => run.text.includes(mark))!);
      const way = dir === 'ltr' ? 1 : -1;
      expect([Math.sign(colon.x - name.x), Math.sign(text.x - colon.x), text.y]).toEqual([way, way, name.y]);
    }),
    { seed: 9, numRuns: 200 },
  );
});

test('bad props are refused', () => {
  expect(() => mount(0, { history: 0 })).toThrow('history must be a number, 1 or more; got 0');
  expect(() => mount(0, { fadeAfter: NaN })).toThrow('fadeAfter must be a number, 0 or more; got NaN');
  expect(() => mount(0, { messages: 'hi' as never })).toThrow('messages must be a list; got "hi"');
});
