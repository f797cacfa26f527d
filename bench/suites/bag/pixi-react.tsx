/** @jsxImportSource react */
import { memo, type ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { TEXT_STYLE } from '../scene-kit/pixi';
import { destroyChildren, mountPixiReact } from '../scene-kit/pixi-react';
import { setOpen, useIsOpen } from './open-state';
import { COUNT_TOP, countOf, iconOf, placeOf, play, screenOf, SLOT, slotsOf, type BagCase } from './scene';
import { icons, WELL } from './textures';

interface Props {
  bag: BagCase;
  /** Whether @pixi/layout places the slots. */
  hasLayout: boolean;
}

const COUNT = { style: TEXT_STYLE, anchor: { x: 1, y: 0 }, x: SLOT.size - SLOT.countInset, y: COUNT_TOP };
const CELL = { layout: { width: SLOT.size, height: SLOT.size } };
const GRID = { flexDirection: 'row', flexWrap: 'wrap', alignContent: 'flex-start', gap: SLOT.gap } as const;

const Slots = memo(function Slots({ bag, hasLayout }: Props): ReactNode {
  return slotsOf(bag).map((slot) => (
    <pixiContainer key={slot} {...(hasLayout ? CELL : placeOf(slot, bag.columns))}>
      <pixiNineSliceSprite {...WELL} />
      <pixiSprite texture={icons[iconOf(slot)]} x={SLOT.iconInset} y={SLOT.iconInset} />
      <pixiBitmapText {...COUNT} text={countOf(slot)} />
    </pixiContainer>
  ));
});

function Bag({ bag, hasLayout }: Props): ReactNode {
  const isOpen = useIsOpen();
  if (!isOpen && !bag.isKept) return null;
  return (
    <pixiContainer
      ref={destroyChildren}
      isRenderGroup
      visible={isOpen}
      {...(hasLayout && { layout: { ...GRID, ...screenOf(bag) } })}
    >
      <Slots bag={bag} hasLayout={hasLayout} />
    </pixiContainer>
  );
}

export async function mount(bag: BagCase, host: HTMLElement, hasLayout = false): Promise<Mounted> {
  return play(await mountPixiReact(<Bag bag={bag} hasLayout={hasLayout} />, host, screenOf(bag)), setOpen);
}

export async function mountWithLayout(bag: BagCase, host: HTMLElement): Promise<Mounted> {
  await import('@pixi/layout');
  return mount(bag, host, true);
}
