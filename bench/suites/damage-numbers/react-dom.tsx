/** @jsxImportSource react */
import { useCallback, type ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { range, TEXT } from '../scene-kit/look';
import { mountDom } from '../scene-kit/react-dom';
import { createStates } from '../scene-kit/states';
import { aliveIn, amountOf, COLOR, play, type DamageCase } from './scene';

const WIDTH = 40;
const CSS = `
  .amount { position: absolute; left: ${-WIDTH / 2}px; top: ${-TEXT.lineHeight / 2}px; text-align: center }
  .amount { width: ${WIDTH}px; height: ${TEXT.lineHeight}px; contain: strict; color: ${COLOR} }
`;

const amounts = createStates<number>();
const elements: HTMLElement[] = [];

function Amount({ slot }: { slot: number }): ReactNode {
  const keep = useCallback((element: HTMLDivElement) => void (elements[slot] = element), [slot]);
  return (
    <div ref={keep} className="amount">
      {amounts.useAt(slot, 0)}
    </div>
  );
}

export async function mount(params: DamageCase, host: HTMLElement): Promise<Mounted> {
  const pool = range(aliveIn(params)).map((slot) => <Amount key={slot} slot={slot} />);
  return play(params, await mountDom(pool, CSS, host), {
    show: (slot, number) => amounts.set(slot, amountOf(number)),
    move(slot, { x, y, scale, opacity }): void {
      const { style } = elements[slot]!;
      style.transform = `matrix(${scale},0,0,${scale},${x},${y})`;
      style.opacity = String(opacity);
    },
  });
}
