import { BitmapText, Container, NineSliceSprite, Sprite } from 'pixi.js';
import type { Mounted } from '../../page/suite';
import { mountPixi, TEXT_STYLE } from '../scene-kit/pixi';
import { COUNT_TOP, countOf, iconOf, placeOf, play, screenOf, SLOT, slotsOf, type BagCase } from './scene';
import { icons, WELL } from './textures';

const COUNT = { style: TEXT_STYLE, anchor: { x: 1, y: 0 }, x: SLOT.size - SLOT.countInset, y: COUNT_TOP };

function createBag(bag: BagCase): Container {
  const grid = new Container({ isRenderGroup: true });
  for (const slot of slotsOf(bag)) {
    grid
      .addChild(new Container(placeOf(slot, bag.columns)))
      .addChild(
        new NineSliceSprite(WELL),
        new Sprite({ texture: icons[iconOf(slot)], x: SLOT.iconInset, y: SLOT.iconInset }),
        new BitmapText({ ...COUNT, text: countOf(slot) }),
      );
  }
  return grid;
}

export async function mount(bag: BagCase, host: HTMLElement): Promise<Mounted> {
  const scene = new Container();
  let grid = scene.addChild(createBag(bag));
  return play(await mountPixi(scene, host, screenOf(bag)), (isOpen) => {
    if (bag.isKept) grid.visible = isOpen;
    else if (isOpen) grid = scene.addChild(createBag(bag));
    else grid.destroy({ children: true });
  });
}
