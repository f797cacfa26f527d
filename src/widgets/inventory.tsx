import type { ReactElement } from 'react';
import { checkWhole } from './bad-prop.js';
import type { Item } from './items.js';
import { padded } from './layouts.js';
import { styleOf, type Look } from './look.js';
import { Slot } from './slot.js';
import { useSlots, type SlotsProps } from './use-slots.js';

/** The props of `<Inventory>`. */
export interface InventoryProps<T extends Item = Item> extends SlotsProps<T> {
  /** The most slots in a row. In a narrow parent there are fewer. Default 5. */
  columns?: number;
  /** Shows this many rows, and scrolls. Default: all of them. */
  rows?: number;
}

/** A grid of items to drag, swap, stack and split, within it or to any other `<Inventory>` or `<Hotbar>`. */
export function Inventory<T extends Item>({ columns = 5, rows, style, ...rest }: InventoryProps<T>): ReactElement {
  checkWhole('Inventory', 'columns', columns, 1);
  checkWhole('Inventory', 'rows', rows, 1);
  const { slots, kit, box } = useSlots('Inventory', rest);
  const { text, well, sizes, colors } = kit.theme;
  const gap = sizes.space / 2;
  const grid: Look = {
    layout: { type: 'grid', cellSize: [sizes.slot, sizes.slot], gap, maxCells: columns, alignX: 'center' },
    autoSize: 'xy',
    disabled: well.disabled,
  };
  const scrolling: Look | false = rows !== undefined && {
    ...padded(sizes.space, 0),
    size: [0, rows * (sizes.slot + gap) - gap],
    autoSize: 'x',
    scroll: 'y',
    scrollBar: { thickness: gap, color: colors.muted },
  };
  return (
    <box role="group" {...box} style={styleOf([text, grid, scrolling, style], { disabled: rest.disabled })}>
      {slots.map((item, index) => (
        <Slot key={index} kit={kit} index={index} item={item} />
      ))}
    </box>
  );
}
