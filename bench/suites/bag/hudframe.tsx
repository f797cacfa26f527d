/** @jsxImportSource hudframe */
import { preloadImages, type Style } from 'hudframe';
import { memo, type ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { mountHudframe } from '../scene-kit/hudframe';
import { setOpen, useIsOpen } from './open-state';
import { COUNT_TOP, countOf, iconOf, iconUrls, play, screenOf, SLOT, slotsOf, type BagCase } from './scene';

const GRID: Style = { layout: { type: 'grid', cellSize: [SLOT.size, SLOT.size], gap: SLOT.gap } };
const WELL: Style = { backgroundColor: SLOT.color, cornerRadius: SLOT.radius };
const ICON: Style = { position: [SLOT.iconInset, SLOT.iconInset], size: [SLOT.iconSize, SLOT.iconSize] };
const COUNT: Style = { padding: { top: COUNT_TOP, right: SLOT.countInset }, textAlign: 'right' };

const icons = iconUrls();

const Slots = memo(function Slots({ bag }: { bag: BagCase }): ReactNode {
  return slotsOf(bag).map((slot) => (
    <box key={slot} style={WELL}>
      <image src={icons[iconOf(slot)]} style={ICON} />
      <text style={COUNT}>{countOf(slot)}</text>
    </box>
  ));
});

function Bag({ bag }: { bag: BagCase }): ReactNode {
  const isOpen = useIsOpen();
  if (!isOpen && !bag.isKept) return null;
  return (
    <box style={[GRID, { visible: isOpen }]}>
      <Slots bag={bag} />
    </box>
  );
}

export async function mount(bag: BagCase, host: HTMLElement): Promise<Mounted> {
  await preloadImages(icons);
  return play(await mountHudframe(<Bag bag={bag} />, host, screenOf(bag)), setOpen);
}
