/** @jsxImportSource react */
import type { ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { mountDom } from '../scene-kit/react-dom';
import { createStates } from '../scene-kit/states';
import { COLORS, createPlaces, fillAt, nameOf, PLATE, play, type PlatesCase } from './scene';

const CSS = `
  .plates { isolation: isolate }
  .plate { position: absolute; width: ${PLATE.width}px; height: ${PLATE.height}px; contain: strict; text-align: center }
  .track, .fill { position: absolute; top: ${PLATE.barTop}px; height: ${PLATE.barHeight}px; border-radius: ${PLATE.radius}px }
  .track { width: 100%; background: ${COLORS.track} }
  .fill { background: ${COLORS.fill} }
`;

const fills = createStates<number>();

function Fill({ index }: { index: number }): ReactNode {
  return <div className="fill" style={{ width: fills.useAt(index, fillAt(index, 0)) }} />;
}

export async function mount(params: PlatesCase, host: HTMLElement): Promise<Mounted> {
  const places = createPlaces(params);
  const plates: HTMLElement[] = [];
  const scene = (
    <div className="plates">
      {places.map((_, index) => (
        <div key={index} className="plate" ref={(plate: HTMLDivElement) => void (plates[index] = plate)}>
          {nameOf(index)}
          <div className="track" />
          <Fill index={index} />
        </div>
      ))}
    </div>
  );
  return play(places, await mountDom(scene, CSS, host), {
    setFill: fills.set,
    move(index, x, y, zIndex): void {
      const { style } = plates[index]!;
      style.transform = `translate(${x}px,${y}px)`;
      style.zIndex = String(zIndex);
    },
  });
}
