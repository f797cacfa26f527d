/** @jsxImportSource react */
import { memo, type ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { mountDom } from '../scene-kit/react-dom';
import { setOpen, useIsOpen } from './open-state';
import { COUNT_TOP, countOf, iconOf, iconUrls, play, screenOf, SLOT, slotsOf, type BagCase } from './scene';

// Unlike `display: none`, `content-visibility` keeps the layout of what it hides.
const CSS = `
  .bag { display: grid; grid-template-columns: repeat(auto-fill, ${SLOT.size}px); grid-auto-rows: ${SLOT.size}px }
  .bag { gap: ${SLOT.gap}px; height: 100%; contain: strict }
  .closed { content-visibility: hidden }
  .slot { contain: strict; background: ${SLOT.color}; border-radius: ${SLOT.radius}px }
  .icon { position: absolute; inset: ${SLOT.iconInset}px; width: ${SLOT.iconSize}px; height: ${SLOT.iconSize}px }
  .count { position: absolute; top: ${COUNT_TOP}px; right: ${SLOT.countInset}px }
  ${iconUrls()
    .map((url, icon) => `.icon-${icon} { background: url(${url}) }`)
    .join('\n')}
`;

const Slots = memo(function Slots({ bag }: { bag: BagCase }): ReactNode {
  return slotsOf(bag).map((slot) => (
    <div key={slot} className="slot">
      <div className={`icon icon-${iconOf(slot)}`} />
      <div className="count">{countOf(slot)}</div>
    </div>
  ));
});

function Bag({ bag }: { bag: BagCase }): ReactNode {
  const isOpen = useIsOpen();
  if (!isOpen && !bag.isKept) return null;
  return (
    <div className={isOpen ? 'bag' : 'bag closed'}>
      <Slots bag={bag} />
    </div>
  );
}

export async function mount(bag: BagCase, host: HTMLElement): Promise<Mounted> {
  return play(await mountDom(<Bag bag={bag} />, CSS, host, screenOf(bag)), setOpen);
}
