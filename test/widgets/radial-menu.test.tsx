import { signal } from 'hudframe';
import { RadialMenu, type RadialMenuProps } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';
import { renderCounted } from './counted.js';

const OPTIONS = ['Up', 'Right', 'Down', 'Left'].map((label) => ({
  label,
  value: label.toLowerCase(),
  disabled: label === 'Down',
}));

/** Its centre is at 200, 200. */
function mount(props: Partial<RadialMenuProps<string>> = {}) {
  const handlers = { onSelect: vi.fn(), onChange: vi.fn(), onClose: vi.fn() };
  const hud = renderCounted(<RadialMenu options={OPTIONS} {...handlers} {...props} />, { width: 400, height: 400 });
  const [selected, pointed] = [handlers.onSelect, handlers.onChange].map((spy) => () => spy.mock.calls.join(' '));
  return { ...hud, ...handlers, selected, pointed };
}

test('a pointer points at a sector and selects it, with no render; a disabled one is passed over', () => {
  const { pointer, pointed, selected, commits, getAllByText } = mount();
  for (const [x, y] of [
    [300, 150],
    [200, 300],
    [100, 240],
  ]) {
    pointer.move(x, y);
    pointer.down(x, y);
    pointer.up();
  }
  expect([pointed(), selected(), commits()]).toEqual(['right left', 'right left', 0]);
  expect(getAllByText('Left')).toHaveLength(2);
});

test('a thumb can slide from the hub to an option, and a tap on the hub closes it', () => {
  const { pointer, selected, onClose } = mount();
  pointer.down(200, 200, { pointerType: 'touch' });
  pointer.move(200, 100);
  pointer.up();
  pointer.down(200, 200, { pointerType: 'touch' });
  pointer.up();
  expect([selected(), onClose.mock.calls.length]).toEqual(['up', 1]);
});

test.each(['left', 'right'] as const)(
  'the %s stick points, A selects what it last pointed at, and B closes',
  (side) => {
    const { gamepad, advance, pointed, selected, onClose } = mount();
    gamepad.stick(-0.9, 0.3, side);
    for (let i = 0; i < 10; i++) advance(0.1);
    gamepad.stick(0, 0, side);
    gamepad.press('A');
    gamepad.press('B');
    expect([pointed(), selected(), onClose.mock.calls.length]).toEqual(['left', 'left', 1]);
  },
);

test('the arrows go round from the option that it starts on', () => {
  const { key, selected } = mount({ defaultValue: 'up' });
  for (const name of ['Enter', 'ArrowRight', 'Enter']) key(name);
  expect(selected()).toBe('up right');
});

test('controlled, confirm takes the option that its owner points at', () => {
  const value = signal<string | null>(null);
  const { key, selected } = mount({ value });
  value.value = 'left';
  key('Enter');
  expect(selected()).toBe('left');
});

test('with no options it is an empty ring', () => {
  const { pointer, selected } = mount({ options: [] });
  pointer.down(300, 200);
  pointer.up();
  expect(selected()).toBe('');
});
