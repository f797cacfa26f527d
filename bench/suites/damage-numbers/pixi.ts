import { BitmapText, Container } from 'pixi.js';
import type { Mounted } from '../../page/suite';
import { range } from '../scene-kit/look';
import { mountPixi, TEXT_STYLE } from '../scene-kit/pixi';
import { aliveIn, amountOf, COLOR, LIFE, play, type DamageCase, type Pose } from './scene';

export const AMOUNT = { style: TEXT_STYLE, anchor: 0.5, tint: COLOR };

export function strike(text: BitmapText, { x, y, scale, opacity }: Pose): void {
  text.position.set(x, y);
  text.scale.set(scale);
  text.alpha = opacity;
}

export async function mount(params: DamageCase, host: HTMLElement): Promise<Mounted> {
  const scene = new Container();
  // A changed BitmapText rebuilds its render group, so those that are born together share one.
  const groups = range(LIFE).map(() => scene.addChild(new Container({ isRenderGroup: true })));
  const texts = range(aliveIn(params)).map((slot) =>
    groups[Math.floor(slot / params.born)]!.addChild(new BitmapText(AMOUNT)),
  );
  return play(params, await mountPixi(scene, host), {
    show: (slot, number) => (texts[slot]!.text = amountOf(number)),
    move: (slot, pose) => strike(texts[slot]!, pose),
  });
}
