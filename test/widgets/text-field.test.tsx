import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { TextField } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';

test('a text field keeps its own text, and tells of each change and of Enter', () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const hud = renderHud(<TextField placeholder="Name" onChange={onChange} onSubmit={onSubmit} />);
  hud.click(hud.getByRole('textbox', { name: 'Name' }));
  hud.type('Io');
  hud.key('Enter');
  expect(onChange.mock.calls).toEqual([['I'], ['Io']]);
  expect(onSubmit.mock.calls).toEqual([['Io']]);
});

test('a controlled text field shows only what is written back', () => {
  const code = signal('');
  const hud = renderHud(
    <TextField autoFocus value={code} onChange={(text) => (code.value = text.replace(/\D/, ''))} />,
  );
  hud.type('4a2');
  expect(hud.getByRole('textbox').value).toBe('42');
});

test('a multiline text field takes Enter as a newline unless it can be submitted', () => {
  const hud = renderHud(<TextField autoFocus multiline />);
  hud.type('a');
  hud.key('Enter');
  hud.type('b');
  expect(hud.getByRole('textbox').value).toBe('a\nb');
});

test('a disabled text field takes no focus', () => {
  const hud = renderHud(<TextField disabled />);
  hud.click(hud.getByRole('textbox'));
  expect(hud.getByRole('textbox').isFocused).toBe(false);
});
