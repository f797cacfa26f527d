import { Application, BitmapText, Container, NineSliceSprite } from 'pixi.js';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import type { Mounted } from '../../page/suite';
import { FILL_TEXTURE, installDigits, skipSegmenter, TEXT_STYLE, TEXT_TOP, TRACK_TEXTURE } from './pixi-art';
import { BAR, barPosition, barRows, COLORS, fillWidth, forEachChange, healthAt, SCREEN, type BarsCase } from './scene';

export async function mount(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  skipSegmenter();
  await installDigits();
  const app = new Application();
  await app.init({ ...PIXI_OPTIONS, ...SCREEN, background: COLORS.screen });
  host.append(app.canvas);

  const { width, height } = BAR;
  const fills: NineSliceSprite[] = [];
  const numbers: BitmapText[] = [];
  function show(index: number, health: number): void {
    fills[index]!.width = fillWidth(health);
    numbers[index]!.text = health;
  }

  for (const indices of barRows(params)) {
    const row = app.stage.addChild(new Container({ isRenderGroup: true }));
    for (const index of indices) {
      const track = new NineSliceSprite({ texture: TRACK_TEXTURE, width, height });
      const fill = (fills[index] = new NineSliceSprite({ texture: FILL_TEXTURE, height }));
      const number = (numbers[index] = new BitmapText({ style: TEXT_STYLE, x: BAR.textInset, y: TEXT_TOP }));
      row.addChild(new Container({ ...barPosition(index), children: [track, fill, number] }));
      show(index, healthAt(index, 0));
    }
  }
  return {
    gl: takeOver(app),
    step(frame: number): void {
      forEachChange(params, frame, show);
      app.render();
    },
  };
}
