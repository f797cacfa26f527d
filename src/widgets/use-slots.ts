import { useLayoutEffect, useMemo, useRef } from 'react';
import {
  batch,
  getDragOperation,
  unwrap,
  useValue,
  type BoxProps,
  type DragOperation,
  type HudElement,
} from '../index.js';
import { badProp, checkWhole } from './bad-prop.js';
import { checkItem, countOf, moveItem, removeItem, portionOf, splitItem, type Item, type Slots } from './items.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps } from './props.js';
import type { SlotKit, SlotPart } from './slot.js';
import { useTheme } from './theme.js';
import { useHeldValue } from './use-held-value.js';
import { useSame } from './use-same.js';

/** What `<Inventory>` and `<Hotbar>` both take. */
export interface SlotsProps<T extends Item, Part extends string = never>
  extends ValueProps<Slots<T>>, WidgetProps<SlotPart | Part> {
  /** Empty slots are added up to this many. */
  capacity?: number;
  /** Its name for a screen reader. */
  label?: string;
  /** What a screen reader calls an empty slot. Default "Empty". */
  emptyLabel?: string;
  /** Whether an item may come into a slot. Default: any may. */
  accepts?: (item: T, index: number) => boolean;
  /** The player chose an item that is not cooling down. */
  onUse?: (item: T, index: number) => void;
  /** With this, an item that is let go over the game leaves its slot, and is handed to you. */
  onDiscard?: (item: T, index: number) => void;
}

/** A widget that holds items, as of its last commit. */
interface Holder<T extends Item> extends Pick<SlotsProps<T>, 'value' | 'accepts'> {
  read(): Slots<T>;
  write(slots: Slots<T>): void;
  choose(index: number): void;
}

interface Origin<T extends Item> {
  readonly holder: { readonly current: Holder<T> };
  readonly index: number;
}

/** By the source of a drag, whose payload is the item alone for the sake of the user's own drop targets. */
const origins = new WeakMap<HudElement, { holder: object; index: number }>();

const NONE: Slots<never> = [];

/** Where a drag began, unless the game has since taken its item from there. */
function originOf<T extends Item>({ source, payload }: DragOperation): Origin<T> | undefined {
  const origin = origins.get(source) as Origin<T> | undefined;
  return origin && origin.holder.current.read()[origin.index]?.id === (payload as T).id ? origin : undefined;
}

function drop<T extends Item>(operation: DragOperation, target: Holder<T>, to: number): boolean {
  const origin = originOf<T>(operation);
  if (!origin) return false;
  const [source, from] = [origin.holder.current, origin.index];
  // Two widgets may show one list, and a change of each would then undo the other's.
  const isOneList = source === target || (source.value !== undefined && source.value === target.value);
  const there = target.read();
  const here = isOneList ? there : source.read();
  const [left, filled] = moveItem(here, from, there, to, countOf(operation.payload as T));
  if (filled === there) return isOneList && from === to;
  const isSwap = there[to] && left[from] === there[to];
  if (target.accepts?.(filled[to]!, to) === false) return false;
  if (isSwap && source.accepts?.(left[from]!, from) === false) return false;
  batch(() => {
    if (!isOneList) source.write(left);
    target.write(filled);
  });
  return true;
}

interface SlotsState<T extends Item> {
  readonly slots: Slots<T>;
  readonly kit: SlotKit;
  /** For the box whose children are the slots. */
  readonly box: BoxProps;
  /** Does what a click on a slot does. */
  choose(index: number): void;
}

/** The items of a widget, and all that the player can do with them. */
export function useSlots<T extends Item>(
  widget: string,
  props: Omit<SlotsProps<T>, 'style'>,
  onChoose?: (index: number) => void,
): SlotsState<T> {
  const { value, defaultValue, onChange, accepts, onUse, onDiscard, ...others } = props;
  const { capacity = 0, label, emptyLabel = 'Empty', styles: givenStyles, ...rest } = others;
  checkWhole(widget, 'capacity', capacity, 0);
  const [current, write] = useHeldValue<Slots<T>>({ value, defaultValue, onChange }, NONE);
  const pad = (held: Slots<T>): Slots<T> =>
    Array.from({ length: Math.max(capacity, held.length) }, (_, index) => held[index] ?? null);
  const read = (): Slots<T> => pad(current.peek());

  const given = useValue(current);
  if (!Array.isArray(given)) throw badProp(widget, 'value', 'a list of items and nulls', given);
  const slots = pad(given);
  slots.forEach((item, index) => item === null || checkItem(widget, `value[${index}]`, item));

  function choose(index: number): void {
    onChoose?.(index);
    const item = read()[index];
    if (item && !(unwrap(item.cooldown?.remaining ?? 0) > 0)) onUse?.(item, index);
  }

  const latest: Holder<T> = { value, accepts, read, write, choose };
  const holder = useRef(latest);
  useLayoutEffect(() => void (holder.current = latest));

  const theme = useTheme();
  const styles = useSame(givenStyles);
  const wording = useSame(wordingOf(rest));
  const kit = useMemo(
    (): SlotKit => ({
      theme,
      styles,
      emptyLabel,
      wording,
      choose: (index) => holder.current.choose(index),
      lift: (source, index) => origins.set(source, { holder, index }),
      lifted() {
        const operation = getDragOperation();
        const origin = operation && origins.get(operation.source);
        return origin?.holder === holder ? origin.index : undefined;
      },
      drop: (operation, index) => drop(operation, holder.current, index),
    }),
    [theme, styles, emptyLabel, wording],
  );

  function split({ target, currentTarget }: { target: HudElement; currentTarget: HudElement }): void {
    let slot = target;
    while (slot.parent && slot.parent !== currentTarget) slot = slot.parent;
    const before = read();
    const after = splitItem(before, currentTarget.children.indexOf(slot));
    const isAllowed = (item: T | null, index: number): boolean =>
      !item || before[index] !== null || accepts?.(item, index) !== false;
    if (after !== before && after.every(isAllowed)) write(after);
  }

  // A long press splits only when it is let go, since a finger also rests on an item before it drags it.
  const resting = useRef<number>(null);
  const handlers: BoxProps = {
    onContextMenu: split,
    onLongPress: ({ pointerId }) => (resting.current = pointerId),
    onPointerDown: () => (resting.current = null),
    onPointerUp: (event) => resting.current === event.pointerId && split(event),
    onKeyDown(event) {
      if (event.code !== 'GamepadY' && !(event.key === 'Enter' && event.shiftKey)) return;
      event.preventDefault();
      if (!event.repeat) split(event);
    },
    onDragCancelled({ reason, operation }) {
      const origin = originOf<T>(operation);
      if (reason !== 'outside' || !onDiscard || !origin) return;
      const item = read()[origin.index]!;
      const count = Math.min(countOf(item), countOf(operation.payload as T));
      write(removeItem(read(), origin.index, count));
      onDiscard(portionOf(item, count), origin.index);
    },
  };
  return { slots, kit, choose, box: mergeProps({ 'aria-label': label }, handlers, rest) };
}
