/** @jsxImportSource react */
import type { Container } from 'pixi.js';
import type { ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { mountPixiReact } from '../scene-kit/pixi-react';
import { createStates } from '../scene-kit/states';
import { FILL, moverOf, NAME, TRACK } from './pixi';
import { createPlaces, fillAt, nameOf, play, type PlatesCase } from './scene';

const fills = createStates<number>();

function Fill({ index }: { index: number }): ReactNode {
  return <pixiNineSliceSprite {...FILL} width={fills.useAt(index, fillAt(index, 0))} />;
}

export async function mount(params: PlatesCase, host: HTMLElement): Promise<Mounted> {
  const places = createPlaces(params);
  const plates: Container[] = [];
  const scene = (
    <pixiContainer isRenderGroup sortableChildren>
      {places.map((_, index) => (
        <pixiContainer key={index} ref={(plate: Container) => void (plates[index] = plate)}>
          <pixiBitmapText {...NAME} text={nameOf(index)} />
          <pixiNineSliceSprite {...TRACK} />
          <Fill index={index} />
        </pixiContainer>
      ))}
    </pixiContainer>
  );
  return play(places, await mountPixiReact(scene, host), { setFill: fills.set, move: moverOf(plates) });
}
