import type { ReactElement } from 'react';
import { useHotkey, type Bindable } from '../index.js';
import type { Item } from './items.js';
import { styleOf, type Look } from './look.js';
import { Slot } from './slot.js';
import { useElement } from './use-element.js';
import { useHeldValue } from './use-held-value.js';
import { useSlots, type SlotsProps } from './use-slots.js';

/** The props of `<Hotbar>`. */
export interface HotbarProps<T extends Item = Item> extends SlotsProps<T, 'key'> {
  /** Controls the index of the selected slot. -1 is none. */
  selected?: Bindable<number>;
  /** The slot that is selected at first, if that is not controlled. Default 0. */
  defaultSelected?: number;
  /** Called when the player selects another slot. */
  onSelect?: (index: number) => void;
  /** Whether it takes the number keys and a pad's buttons. Default `true`. */
  hotkeys?: boolean;
  /** Calls `onUse` for the selected slot, and is left to the game without that. Default `'GamepadRT'`. */
  trigger?: string | readonly string[];
}

const DIGITS = '1234567890';

/** A row of items with one selected, by a click, a number key or a shoulder button. It shrinks to fit its parent. */
export function Hotbar<T extends Item>(props: HotbarProps<T>): ReactElement {
  const { selected, defaultSelected, onSelect, hotkeys = true, trigger = 'GamepadRT', style, ref, ...rest } = props;
  const [selection, select] = useHeldValue({ value: selected, defaultValue: defaultSelected, onChange: onSelect }, 0);
  const { slots, kit, box, choose } = useSlots('Hotbar', rest, select);
  const { length } = slots;
  const element = useElement(ref);

  // By code, since the top row of a French keyboard gives digits only with Shift.
  const codes = [...DIGITS.slice(0, length)].map((digit) => `Digit${digit}`);
  const enabled = hotkeys && length > 0;
  const hasSelection = (): boolean => selection.value in slots;
  useHotkey(codes, ({ code }) => choose(codes.indexOf(code)), { enabled, element });
  useHotkey(trigger, () => hasSelection() && choose(selection.value), { enabled: enabled && !!rest.onUse, element });
  useHotkey(
    ['GamepadLB', 'GamepadRB'],
    ({ code }) => {
      const step = (code === 'GamepadRB') === (element.current!.dir === 'ltr') ? 1 : -1;
      const next = hasSelection() ? selection.value + step : Math.min(step, 0);
      select((next + length) % length);
    },
    { enabled, element },
  );

  const { text, well, sizes } = kit.theme;
  const gap = sizes.space / 2;
  const [width, height] = [length * (sizes.slot + gap) + gap, sizes.slot + gap * 2];
  const bar: Look = {
    size: [width, height],
    maxSize: [width, height],
    aspectRatio: width / height,
    aspectMode: 'parent',
    padding: gap,
    layout: { type: 'grid', cellSize: [1, 1], gap, maxCells: length, alignX: 'fill', alignY: 'fill' },
    disabled: well.disabled,
  };
  return (
    <box role="toolbar" {...box} ref={element} style={styleOf([text, bar, style], { disabled: rest.disabled })}>
      {slots.map((item, index) => (
        <Slot
          key={index}
          kit={kit}
          index={index}
          item={item}
          selection={selection}
          hotkey={hotkeys ? DIGITS[index] : undefined}
        />
      ))}
    </box>
  );
}
