import type { HudNode } from '../tree/node.js';
import type { ParsedRadialFill } from '../tree/paint-values.js';
import { clipSlotOf, MAX_SHAPES, writeClipBounds, writeClipShape } from './clip-records.js';
import type { Pen } from './pen.js';
import { writeRadii } from './radii.js';
import { ClipKind, Flag } from './records.js';

// A mask is a clip for some of an element's own quads. It goes in front of the chain that they are already in.

function addMask(pen: Pen, node: HudNode, kind: number, flag: number): number {
  const clip = node.clip!;
  const next = pen.maskCount > 0 ? pen.clipSlot : clipSlotOf(clip.shaped ? clip : clip.outerShape, pen.slots);
  pen.clipSlot = pen.record();
  pen.clipFlags |= Flag.Clip | flag;
  const at = pen.slots.touch(pen.clipSlot);
  pen.aim(0, 0, node.width, node.height);
  writeClipBounds(pen, at, clip);
  writeClipShape(pen, at);
  pen.slots.words[at + 14] = next;
  pen.slots.words[at + 15] = kind | ((MAX_SHAPES + ++pen.maskCount) << 8);
  return at;
}

/** Cuts the next quads to the element's rounded box. */
export function maskCorners(pen: Pen, node: HudNode): void {
  const at = addMask(pen, node, ClipKind.Box, Flag.RoundedClip);
  writeRadii(pen.slots.words, at + 12, node, 0, Math.min(pen.width, pen.height));
}

/** Cuts the next quads to a rectangle in the element's units. */
export function maskRectangle(pen: Pen, node: HudNode, x: number, y: number, width: number, height: number): void {
  const at = addMask(pen, node, ClipKind.Box, Flag.RoundedClip);
  pen.aim(x, y, width, height);
  writeClipShape(pen, at);
  pen.slots.words.fill(0, at + 12, at + 14);
}

function packDirection(x: number, y: number): number {
  return (Math.round(x * 0x7fff) & 0xffff) | (Math.round(y * 0x7fff) << 16);
}

/** Cuts the next quads to a slice of pie about the element's centre. */
export function maskSector(pen: Pen, node: HudNode, { amount, from, clockwise }: ParsedRadialFill): void {
  const at = addMask(pen, node, ClipKind.Sector, Flag.SectorClip);
  const half = amount * Math.PI;
  const middle = (from * Math.PI) / 180 + (clockwise ? half : -half);
  pen.slots.words[at + 12] = packDirection(Math.sin(middle), -Math.cos(middle));
  pen.slots.words[at + 13] = packDirection(Math.sin(half), Math.cos(half));
}
