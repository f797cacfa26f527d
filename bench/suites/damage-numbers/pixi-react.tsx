/** @jsxImportSource react */
import type { BitmapText } from 'pixi.js';
import { useCallback, type ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { range } from '../scene-kit/look';
import { mountPixiReact } from '../scene-kit/pixi-react';
import { createStates } from '../scene-kit/states';
import { AMOUNT, strike } from './pixi';
import { amountOf, LIFE, play, type DamageCase } from './scene';

const amounts = createStates<number>();
const texts: BitmapText[] = [];

function Amount({ slot }: { slot: number }): ReactNode {
  const keep = useCallback((text: BitmapText) => void (texts[slot] = text), [slot]);
  return <pixiBitmapText ref={keep} text={amounts.useAt(slot, 0)} {...AMOUNT} />;
}

export async function mount(params: DamageCase, host: HTMLElement): Promise<Mounted> {
  const groups = range(LIFE).map((group) => (
    <pixiContainer key={group} isRenderGroup>
      {range(params.born).map((index) => (
        <Amount key={index} slot={group * params.born + index} />
      ))}
    </pixiContainer>
  ));
  return play(params, await mountPixiReact(groups, host), {
    show: (slot, number) => amounts.set(slot, amountOf(number)),
    move: (slot, pose) => strike(texts[slot]!, pose),
  });
}
