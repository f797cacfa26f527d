import { isRecord, reject } from '../core/parser.js';
import { Dirty } from './dirty.js';
import type { HudNode } from './node.js';
import type { ImageSource } from './props.js';

/** Shows the picture that the element was given, or the one that its locale has instead. */
export function showSource(node: HudNode): void {
  const { givenSrc, language } = node;
  const src = typeof givenSrc === 'string' && language && node.localizes ? language.asset(givenSrc) : givenSrc;
  if (src === node.src) return;
  node.src = src;
  node.invalidate(Dirty.Image);
}

export function writeSource(node: HudNode, raw: unknown): void {
  const valid = raw == null || typeof raw === 'string' || (isRecord(raw) && raw.isTexture === true);
  if (!valid) reject(raw, 'a URL or a Pixi Texture');
  node.givenSrc = (raw || null) as ImageSource | null;
  showSource(node);
}
