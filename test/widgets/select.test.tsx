import { LocaleProvider, signal } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import { Modal, Select } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';

const options = ['Low', { value: 'mid', label: 'Medium', disabled: true }, 'High', 'Huge'];

test('the list of a select escapes a scroller, and a click picks from it', () => {
  const onChange = vi.fn();
  const hud = renderHud(
    <box style={{ size: [300, 40], scroll: 'y' }}>
      <Select options={options} placeholder="Choose" onChange={onChange} />
    </box>,
  );
  const select = hud.getByRole('combobox', { name: 'Choose' });
  hud.click(select);
  hud.click(hud.getByRole('option', { name: 'Medium' }));
  hud.click(hud.getByRole('option', { name: 'Huge' }));
  expect([onChange.mock.calls, select.textContent, hud.queryByRole('listbox')]).toEqual([[['Huge']], 'Huge', null]);
  expect(hud.root.holdsKeyboard()).toBe(false);
});

test('an option can keep its label from being translated, in the list and once it is chosen', () => {
  const localizer = createLocalizer(parseTable('Source,de\nEnglish,Englisch\nSystem,Wie das Gerät\n'), {
    locale: 'de',
  });
  const hud = renderHud(
    <LocaleProvider localizer={localizer}>
      <Select options={['System', { value: 'English', localize: false }]} defaultValue="System" />
    </LocaleProvider>,
  );
  const select = hud.getByRole('combobox');
  expect(select.textContent).toBe('Wie das Gerät');
  hud.click(select);
  hud.click(hud.getByRole('option', { name: 'English' }));
  expect(select.textContent).toBe('English');
});

test('keys start from the chosen option, skip disabled ones, and give the focus back', () => {
  const hud = renderHud(<Select autoFocus options={options} defaultValue="High" />);
  const after = (key: string) => (hud.key(key), hud.root.focused?.textContent);
  expect(['Enter', 'ArrowUp', 'h', 'h', 'Home', 'End'].map(after).join()).toBe('High,Low,High,Huge,Low,Huge');
  hud.gamepad.press('A');
  expect([hud.getByRole('combobox').isFocused, hud.getByRole('combobox').textContent]).toEqual([true, 'Huge']);
});

test('a long list opens upwards from the foot of the screen, at its select’s scale, with the chosen option in view', () => {
  const years = Array.from({ length: 50 }, (_, i) => i);
  const hud = renderHud(<Select options={years} value={40} style={{ position: [20, 200], uiScale: 2 }} />, {
    height: 300,
  });
  hud.click(hud.getByRole('combobox'));
  const { rect } = hud.getByRole('listbox');
  expect(rect).toEqual({ x: 20, y: 8, width: 456, height: 184 });
  expect(hud.getByRole('option', { name: '40' }).rect).toMatchObject({ y: 62, height: 76 });
});

test('in a modal, Escape and a click outside close only the list', () => {
  const [onClose, onChange] = [vi.fn(), vi.fn()];
  const hud = renderHud(
    <Modal onClose={onClose}>
      <Select options={options} onChange={onChange} />
    </Modal>,
  );
  const select = hud.getByRole('combobox');
  for (const close of [
    () => hud.key('Escape'),
    () => (hud.pointer.down(5, 5), hud.pointer.up()),
    () => hud.click(hud.getByText('High')),
  ]) {
    hud.click(select);
    hud.getByRole('listbox');
    close();
    expect([hud.queryByRole('listbox'), select.isFocused]).toEqual([null, true]);
  }
  expect([onClose.mock.calls, onChange.mock.calls]).toEqual([[], [['High']]]);
});

test('a select that is disabled closes, and one with no options does not open', () => {
  const disabled = signal(false);
  const hud = renderHud(<Select options={options} disabled={disabled} />);
  hud.click(hud.getByRole('combobox'));
  disabled.value = true;
  hud.advance(0);
  expect(hud.queryByRole('listbox')).toBeNull();
  hud.rerender(<Select options={[]} />);
  hud.click(hud.getByRole('combobox'));
  expect(hud.queryByRole('listbox')).toBeNull();
});

test('two options with one value are refused', () => {
  expect(() => renderHud(<Select options={['a', { value: 'a' }]} />)).toThrow(/Select: options\[1\].value .* got "a"/);
});
