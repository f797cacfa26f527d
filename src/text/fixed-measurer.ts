import type { TextMeasurer } from './measurer.js';

const NO_WIDTH = /\u200d\p{Extended_Pictographic}|[\p{M}\p{Cf}\p{Emoji_Modifier}]/gu;
const FULL_WIDTH = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;

/** The same on every machine: half the font size for a character, and all of it for an East Asian one or an emoji. */
export const fixedMeasurer: TextMeasurer = {
  width(text, font): number {
    let ems = 0;
    for (const character of text.replace(NO_WIDTH, '')) ems += FULL_WIDTH.test(character) ? 1 : 0.5;
    return ems * font.size;
  },
};
