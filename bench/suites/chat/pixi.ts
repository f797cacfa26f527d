import { BitmapText, Container } from 'pixi.js';
import type { Mounted } from '../../page/suite';
import { range } from '../scene-kit/look';
import { mountPixi, TEXT_STYLE } from '../scene-kit/pixi';
import { LOG, play, type ChatCase } from './scene';
import { scrollOf, spanOf, WORDS } from './stacking';

export async function mount(params: ChatCase, host: HTMLElement): Promise<Mounted> {
  const log = new Container({ isRenderGroup: true });
  const pool = range(params.history).map(() => {
    const name = new BitmapText({ style: TEXT_STYLE });
    const words = new BitmapText(WORDS);
    return { id: -1, name, words, row: log.addChild(new Container({ children: [name, words] })) };
  });
  return play(params, await mountPixi(log, host, LOG), (messages) => {
    const scroll = scrollOf(messages);
    log.y = -scroll;
    for (const message of messages) {
      const line = pool[message.id % pool.length]!;
      const { top, bottom } = spanOf(message);
      line.row.visible = bottom > scroll;
      if (line.id === message.id) continue;
      line.id = message.id;
      line.row.y = top;
      line.name.text = message.name;
      line.name.tint = message.color;
      line.words.text = message.text;
    }
  });
}
