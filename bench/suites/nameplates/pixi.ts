import { BitmapText, Container, NineSliceSprite } from 'pixi.js';
import type { Mounted } from '../../page/suite';
import { mountPixi, TEXT_STYLE } from '../scene-kit/pixi';
import { roundedTexture } from '../scene-kit/rounded-texture';
import { COLORS, createPlaces, fillAt, nameOf, PLATE, play, type Plates, type PlatesCase } from './scene';

const BAR = { y: PLATE.barTop, height: PLATE.barHeight };

export const NAME = { style: TEXT_STYLE, anchor: { x: 0.5, y: 0 }, x: PLATE.width / 2, roundPixels: true };
export const TRACK = { ...BAR, texture: roundedTexture(COLORS.track, PLATE.radius), width: PLATE.width };
export const FILL = { ...BAR, texture: roundedTexture(COLORS.fill, PLATE.radius) };

export function moverOf(plates: Container[]): Plates['move'] {
  return (index, x, y, zIndex) => {
    plates[index]!.position.set(x, y);
    plates[index]!.zIndex = zIndex;
  };
}

export async function mount(params: PlatesCase, host: HTMLElement): Promise<Mounted> {
  const places = createPlaces(params);
  const scene = new Container({ isRenderGroup: true, sortableChildren: true });
  const fills = places.map((_, index) => new NineSliceSprite({ ...FILL, width: fillAt(index, 0) }));
  const plates = fills.map((fill, index) => {
    const children = [new BitmapText({ ...NAME, text: nameOf(index) }), new NineSliceSprite(TRACK), fill];
    return scene.addChild(new Container({ children }));
  });
  return play(places, await mountPixi(scene, host), {
    setFill: (index, width) => (fills[index]!.width = width),
    move: moverOf(plates),
  });
}
