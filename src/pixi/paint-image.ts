import type { Texture } from 'pixi.js';
import { WHITE } from '../core/color.js';
import type { HudNode } from '../tree/node.js';
import type { Pen } from './pen.js';
import { Flag } from './records.js';

/** Stretches a texture over an element's box. */
export function paintImage(pen: Pen, node: HudNode, texture: Texture): void {
  const { source, uvs, orig, trim } = texture;
  if (texture.destroyed || source.destroyed || node.width === 0 || node.height === 0) return;
  const scaleX = node.width / orig.width;
  const scaleY = node.height / orig.height;
  if (trim) pen.aim(trim.x * scaleX, trim.y * scaleY, trim.width * scaleX, trim.height * scaleY);
  else pen.aim(0, 0, node.width, node.height);
  if (!pen.isInView(0)) return;
  let flags = pen.world.isUpright ? Flag.Image : Flag.Image | Flag.Smooth;
  if (uvs.x0 === uvs.x1) flags |= Flag.Transposed;
  if (source.alphaMode === 'no-premultiply-alpha') flags |= Flag.StraightAlpha;
  const at = pen.quad(pen.ink(WHITE, 1), flags, source);
  const { floats } = pen.slots;
  floats[at + 10] = floats[at + 11] = 1;
  floats[at + 12] = uvs.x0 * source.pixelWidth;
  floats[at + 13] = uvs.y0 * source.pixelHeight;
  floats[at + 14] = uvs.x2 * source.pixelWidth;
  floats[at + 15] = uvs.y2 * source.pixelHeight;
}
