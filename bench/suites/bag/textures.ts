import { Rectangle, Texture } from 'pixi.js';
import { range } from '../scene-kit/look';
import { roundedTexture } from '../scene-kit/rounded-texture';
import { drawIcon, ICON_COUNT, SLOT } from './scene';

const { iconSize } = SLOT;
const sheet = Object.assign(document.createElement('canvas'), { width: ICON_COUNT * iconSize, height: iconSize });
for (const icon of range(ICON_COUNT)) sheet.getContext('2d')!.drawImage(drawIcon(icon), icon * iconSize, 0);
const { source } = Texture.from(sheet);

/** From one sheet, so that they do not split a batch. */
export const icons: Texture[] = range(ICON_COUNT).map(
  (icon) => new Texture({ source, frame: new Rectangle(icon * iconSize, 0, iconSize, iconSize) }),
);
export const WELL = { texture: roundedTexture(SLOT.color, SLOT.radius), width: SLOT.size, height: SLOT.size };
