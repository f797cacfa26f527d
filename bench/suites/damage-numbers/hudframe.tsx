/** @jsxImportSource hudframe */
import type { Style } from 'hudframe';
import { createDamageNumbers, DamageNumbers } from 'hudframe/widgets';
import { FONT_FAMILY } from '../../page/font';
import type { Mounted } from '../../page/suite';
import { mountHudframe } from '../scene-kit/hudframe';
import { FRAME_SECONDS, TEXT } from '../scene-kit/look';
import { aliveIn, amountOf, COLOR, LIFE, play, RISE, SPREAD, startX, startY, type DamageCase } from './scene';

const PLAIN: Style = {
  fontFamily: FONT_FAMILY,
  fontSize: TEXT.size,
  fontWeight: 400,
  textColor: COLOR,
  textStroke: null,
};

export async function mount(params: DamageCase, host: HTMLElement): Promise<Mounted> {
  const feed = createDamageNumbers({ capacity: aliveIn(params) });
  const scene = <DamageNumbers feed={feed} time={LIFE * FRAME_SECONDS} rise={RISE} spread={SPREAD} style={PLAIN} />;
  return play(params, await mountHudframe(scene, host), {
    show: (_slot, number) => feed.showAt(amountOf(number), [startX(number), startY(number)]),
  });
}
