import { FocusScope, useComputed, useDrag, useDrop, type Style } from 'hudframe';
import { useState } from 'react';
import { CENTERED, COLORS, Panel, TILE, upTo } from '../layout/parts.js';
import type { Item } from './loot.js';

const GRID: Style = { size: [376, 232], layout: { type: 'grid', cellSize: [64, 64], gap: 8 } };
const ICON: Style = { ...CENTERED, size: [46, 46] };
const LIFTED: Style = { ...TILE, stroke: { color: COLORS.gold, thickness: 2 }, rotation: 6 };

/** Fifteen slots. An item moves to an empty one, swaps with a full one, and is discarded outside the bag. */
export function Bag({ loot }: { loot: Item[] }) {
  const [items, setItems] = useState<(Item | undefined)[]>(() => upTo(15).map((i) => loot[i]));
  const swap = (from: number, to: number) => setItems((all) => all.with(from, all[to]).with(to, all[from]));
  const discard = (index: number) => setItems((all) => all.with(index, undefined));
  return (
    <FocusScope>
      <Panel title="Bag" role="group" aria-label="Bag" style={GRID}>
        {items.map((item, index) => (
          <Slot key={index} index={index} item={item} swap={swap} discard={discard} />
        ))}
      </Panel>
    </FocusScope>
  );
}

interface SlotProps {
  index: number;
  item: Item | undefined;
  swap(from: number, to: number): void;
  discard(index: number): void;
}

function Slot({ index, item, swap, discard }: SlotProps) {
  const drag = useDrag({
    enabled: item !== undefined,
    tag: 'item',
    payload: index,
    visual: (
      <box name="Carried" style={LIFTED}>
        <image src={item?.icon} style={ICON} />
      </box>
    ),
    // Up and to the right, so that a finger does not hide it.
    pivot: [0.2, 0.8],
    // Escape gives 'aborted' and the bag's frame 'rejected', which both leave the item where it was.
    onCancel: (reason) => reason === 'outside' && discard(index),
  });
  const drop = useDrop({ accept: 'item', onDrop: (from: number) => swap(from, index) });
  const backgroundColor = useComputed(() => (drop.isOver.value ? COLORS.blue : COLORS.tile));
  const opacity = useComputed(() => (drag.isDragging.value ? 0.25 : 1));
  return (
    <box
      name="Slot"
      role="button"
      aria-label={item?.name ?? 'Empty'}
      tabIndex={0}
      {...drag.props}
      {...drop.props}
      style={[TILE, { backgroundColor, cursor: item && 'grab' }]}
    >
      {item && <image name={item.name} src={item.icon} style={[ICON, { opacity }]} />}
    </box>
  );
}
