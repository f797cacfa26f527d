import { memo, type ReactElement } from 'react';
import {
  computed,
  interpolate,
  useSignal,
  type Bindable,
  type DragOperation,
  type HudElement,
  type HudPointerEvent,
  type BoxProps,
  type ReadonlySignal,
} from '../index.js';
import { ICON, Sweep } from './cooldown.js';
import { countOf, halfOf, portionOf, type Item } from './items.js';
import { styleOf, type Look, type PartStyles } from './look.js';
import type { Wording } from './props.js';
import type { Theme } from './theme.js';

export type SlotPart = 'slot' | 'icon' | 'count' | 'sweep' | 'time';

/** What all the slots of a widget share. It keeps its identity, so that a slot renders only when its item changes. */
export interface SlotKit {
  readonly theme: Theme;
  readonly styles: PartStyles<SlotPart | 'key'> | undefined;
  readonly emptyLabel: string;
  readonly wording: Wording;
  choose(index: number): void;
  lift(source: HudElement, index: number): void;
  /** The index of the slot whose item is being dragged. It can be followed. */
  lifted(): number | undefined;
  drop(operation: DragOperation, index: number): boolean;
}

interface SlotProps {
  kit: SlotKit;
  index: number;
  item: Item | null;
  /** On a hotbar: the index that is selected, and the key of this slot. */
  selection?: ReadonlySignal<number>;
  hotkey?: string;
}

const TAG = 'item';
const CORNER: Look = {
  padding: { left: '9%', right: '9%', top: '5%', bottom: '5%' },
  textAlign: 'end',
  textAlignY: 'bottom',
};

function faceOf({ theme, styles, wording }: SlotKit, item: Item, opacity?: Bindable<number>): ReactElement {
  const small = [theme.outlined, { fontSize: theme.sizes.small, opacity }];
  const fitted: Look = { padding: 4, textFit: { min: 7, max: theme.sizes.small }, textOverflow: 'ellipsis' };
  return (
    <>
      {item.icon ? (
        <image src={item.icon} style={styleOf([ICON, { opacity }, styles?.icon])} />
      ) : (
        <text {...wording} style={styleOf([small, fitted, styles?.icon])}>
          {item.name}
        </text>
      )}
      {item.cooldown && <Sweep remaining={item.cooldown.remaining} duration={item.cooldown.duration} styles={styles} />}
      {countOf(item) !== 1 && (
        <text name="Count" localize={false} style={styleOf([small, CORNER, styles?.count])}>
          {countOf(item)}
        </text>
      )}
    </>
  );
}

function glowOf({ color }: Item): Look | false {
  return color !== undefined && { gradient: { stops: ['transparent', interpolate(color, 'transparent', 0.4)] } };
}

function pickUp(kit: SlotKit, item: Item, event: HudPointerEvent): ReturnType<Required<BoxProps>['onDragDetected']> {
  const { theme } = kit;
  const payload = event.shiftKey ? portionOf(item, halfOf(item)) : item;
  const style = styleOf([theme.text, theme.control, glowOf(item), { rotation: 5 }]);
  const visual = (
    <box name="Carried" style={style}>
      {faceOf(kit, payload)}
    </box>
  );
  // Off centre, it leaves in view the slot under a finger or the focus.
  return { tag: TAG, payload, visual, pivot: event.pointerType === 'mouse' ? 'center' : [0.25, 0.9] };
}

/** One place for an item. A bag has hundreds, so it has one hook, and is one element while it is empty. */
export const Slot = /* @__PURE__ */ memo(function Slot(props: SlotProps): ReactElement {
  const { kit, index, item, selection, hotkey } = props;
  const { theme, styles } = kit;
  const hover = useSignal(false);
  const selected = selection && computed(() => selection.value === index);
  const leave = (): boolean => (hover.value = false);
  const filled: BoxProps | null = item && {
    'aria-description': countOf(item) === 1 ? undefined : countOf(item),
    onDragDetected: (event) => (kit.lift(event.currentTarget, index), pickUp(kit, item, event)),
  };
  return (
    <box
      name="Slot"
      {...kit.wording}
      role="button"
      aria-label={item ? item.name : kit.emptyLabel}
      aria-pressed={selected}
      aria-keyshortcuts={hotkey}
      onClick={() => kit.choose(index)}
      onPointerEnter={() => (hover.value = true)}
      onPointerLeave={leave}
      onDragEnter={({ operation }) => (hover.value = operation.tag === TAG)}
      onDragLeave={leave}
      onDrop={({ operation }) => (leave(), kit.drop(operation, index))}
      {...filled}
      style={styleOf([theme.well, item && [glowOf(item), { cursor: 'grab' }], styles?.slot], { hover, selected })}
    >
      {item &&
        faceOf(
          kit,
          item,
          computed(() => (kit.lifted() === index ? 0.35 : 1)),
        )}
      {hotkey && (
        <text
          localize={false}
          style={styleOf([
            CORNER,
            { textAlign: 'start', textAlignY: 'top', fontSize: theme.sizes.small - 2, textColor: theme.colors.muted },
            styles?.key,
          ])}
        >
          {hotkey}
        </text>
      )}
    </box>
  );
});
