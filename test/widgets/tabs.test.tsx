import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Button, Select, Tabs, TextField } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';

const tabs = ['Bag', { value: 'Map', disabled: true }, 'Quests', 'Skills'];
const page = (value: string) => <Button onClick={() => {}}>{value}</Button>;

test('tabs show the page of the one that is clicked, or reached by an arrow', () => {
  const hud = renderHud(<Tabs options={tabs}>{page}</Tabs>);
  const shown = () => hud.getByRole('tabpanel').textContent;
  hud.click(hud.getByRole('tab', { name: 'Map' }));
  expect(shown()).toBe('Bag');
  hud.click(hud.getByRole('tab', { name: 'Skills' }));
  expect(shown()).toBe('Skills');
  ['Tab', 'ArrowRight'].forEach(hud.key);
  expect(shown()).toBe('Quests');
});

test.each([
  ['ltr', 'Quests,Skills,Bag,Skills'],
  ['rtl', 'Skills,Quests,Bag,Quests'],
] as const)('in %s, the bumpers go round the enabled tabs and keep the focus', (dir, order) => {
  const hud = renderHud(
    <Tabs dir={dir} options={tabs}>
      {page}
    </Tabs>,
  );
  hud.getByRole('button').focus();
  const after = (button: 'LB' | 'RB') => (hud.gamepad.press(button), hud.getByRole('tabpanel').textContent);
  expect((['RB', 'RB', 'RB', 'LB'] as const).map(after).join()).toBe(order);
});

test('controlled tabs follow their signal, and fall back to the first for a value that none has', () => {
  const [value, onChange] = [signal('Quests'), vi.fn()];
  const hud = renderHud(
    <Tabs options={tabs} {...{ value, onChange }}>
      {page}
    </Tabs>,
  );
  hud.click(hud.getByRole('tab', { name: 'Skills' }));
  expect([hud.getByRole('tabpanel').textContent, onChange.mock.calls]).toEqual(['Quests', [['Skills']]]);
  value.value = 'Gone';
  hud.advance(0);
  expect(hud.getByRole('tabpanel').textContent).toBe('Bag');
});

test('a page does not inherit the state of the last', () => {
  const hud = renderHud(<Tabs options={tabs}>{(value) => <TextField defaultValue={value} />}</Tabs>);
  hud.click(hud.getByRole('tab', { name: 'Skills' }));
  expect(hud.getByRole('textbox').value).toBe('Skills');
});

test('the bumpers leave a page whose list is open', () => {
  const hud = renderHud(<Tabs options={tabs}>{() => <Select options={['a']} />}</Tabs>);
  hud.click(hud.getByRole('combobox'));
  hud.gamepad.press('RB');
  expect(hud.getByRole('option').isFocused).toBe(true);
});

test('with no tabs there is no page', () => {
  expect(renderHud(<Tabs options={[]}>{page}</Tabs>).queryByRole('tabpanel')).toBeNull();
});

test('a tab that a signal disables is passed over', () => {
  const disabled = signal(false);
  const hud = renderHud(<Tabs options={['A', { value: 'B', disabled }, 'C']} />);
  hud.key('Tab');
  disabled.value = true;
  hud.key('ArrowRight');
  expect(hud.getByRole('tab', { name: 'C' }).isFocused).toBe(true);
});

test('the chosen tab has the selected state of its look', () => {
  const hud = renderHud(<Tabs options={['A', 'B']} styles={{ tab: { selected: { size: [0, 70] } } }} />);
  hud.click(hud.getByRole('tab', { name: 'B' }));
  expect(hud.getAllByRole('tab').map(({ rect }) => rect.height === 70)).toEqual([false, true]);
});
