import { BitmapFontManager } from 'pixi.js';
import { TEXT } from '../scene-kit/look';
import { TEXT_STYLE } from '../scene-kit/pixi';
import { GAP, LOG, NAME_WIDTH, TEXT_WIDTH, type Message } from './scene';

const WRAPPED = Object.assign(TEXT_STYLE.clone(), {
  wordWrap: true,
  wordWrapWidth: TEXT_WIDTH,
  lineHeight: TEXT.lineHeight,
});

/** A `lineHeight` moves the first line down, which `y` takes back. */
export const WORDS = { style: WRAPPED, x: NAME_WIDTH, y: -1, roundPixels: true };

interface Span {
  top: number;
  bottom: number;
}

const spans = new WeakMap<Message, Span>();
let end = 0;

/** Pixi has no layout. Each message is measured once, and goes below the one before, so that only the log moves. */
export function spanOf(message: Message): Span {
  if (!spans.has(message)) {
    const top = end + GAP;
    // The layout ends with an empty line.
    end = top + (BitmapFontManager.getLayout(message.text, WRAPPED).lines.length - 1) * TEXT.lineHeight;
    spans.set(message, { top, bottom: end });
  }
  return spans.get(message)!;
}

/** How far down the log must be scrolled to show its end. */
export function scrollOf(messages: Message[]): number {
  messages.forEach(spanOf);
  return end - LOG.height;
}
