import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Button, mergeProps, Panel, ThemeProvider, themes } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';
import { renderCounted } from './counted.js';

test('a button is clicked by a pointer, Enter, Space and A, and not while it is disabled', () => {
  const [onClick, disabled] = [vi.fn(), signal(false)];
  const hud = renderHud(<Button {...{ onClick, disabled }}>Buy</Button>);
  const button = hud.getByRole('button', { name: 'Buy' });
  hud.click(button, { pointerType: 'touch' });
  for (const key of ['Tab', 'Enter', ' ']) hud.key(key);
  hud.gamepad.press('A');
  disabled.value = true;
  hud.click(button);
  expect(onClick).toHaveBeenCalledTimes(4);
});

test('its looks follow hover, focus, press and disabled with no render, the strongest winning', () => {
  const disabled = signal(false);
  const wide = (width: number) => ({ size: [width, 40] as const });
  const look = { ...wide(100), hover: wide(101), focused: wide(102), pressed: wide(103), disabled: wide(104) };
  const hud = renderCounted(<Button name="Buy" onClick={() => {}} disabled={disabled} style={look} />);
  const button = hud.getByName('Buy');
  const widths = [
    () => {},
    () => hud.pointer.move(5, 5),
    () => hud.pointer.down(5, 5),
    () => hud.pointer.up(),
    () => button.focus(),
    () => hud.gamepad.down('A'),
    () => hud.gamepad.up('A'),
    () => (disabled.value = true),
  ].map((act) => (act(), button.rect.width));
  expect(widths).toEqual([100, 101, 103, 101, 102, 103, 102, 104]);
  expect(hud.commits()).toBe(0);
});

test("a key of the user's replaces the theme's in every state", () => {
  const theme = { ...themes.night, control: { minSize: [70, 0], hover: { minSize: [80, 0] } } } as const;
  const hud = renderHud(
    <ThemeProvider theme={theme}>
      <Button name="Themed" />
      <Button name="Own" style={{ position: [0, 100], minSize: [90, 0] }} />
    </ThemeProvider>,
  );
  const hovered = (name: string, y: number) => (hud.pointer.move(5, y), hud.getByName(name).rect.width);
  expect([hovered('Themed', 5), hovered('Own', 105)]).toEqual([80, 90]);
});

test('a panel stacks its children as wide as the widest, under its title', () => {
  const hud = renderHud(
    <Panel title="Shop">
      <Button>Buy</Button>
      <Button>Sell everything</Button>
    </Panel>,
  );
  const [buy, sell] = hud.getAllByRole('button').map(({ rect }) => rect);
  expect(buy.width).toBe(sell.width);
  expect([hud.getByRole('heading').rect.y, buy.y, sell.y].toSorted((a, b) => a - b).at(-1)).toBe(sell.y);
});

test('mergeProps calls both handlers, and a theme that lacks a token is named', () => {
  const [first, second] = [vi.fn(() => false), vi.fn()];
  expect(mergeProps({ name: 'a', onDrop: first }, { name: 'b', onDrop: second }).onDrop!(null as never)).toBe(false);
  expect(second).toHaveBeenCalledOnce();
  expect(() => renderHud(<ThemeProvider theme={{ colors: {} } as never} />)).toThrow(
    'ThemeProvider: theme.sizes must be given',
  );
});
