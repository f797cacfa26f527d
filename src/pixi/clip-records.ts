import type { Clip } from '../tree/clip.js';
import type { Pen } from './pen.js';
import { writeRadii } from './radii.js';
import { ClipKind } from './records.js';
import type { Slots } from './slots.js';
import { viewOf } from './view.js';

/** How many rounded or turned clips the shader tests. Those further out clip by their upright bounds alone. */
export const MAX_SHAPES = 4;

/** The slot of a clip's record, which it keeps for as long as it clips. A viewport that is the whole canvas needs none. */
export function clipSlotOf(clip: Clip | null, slots: Slots): number {
  return clip && (clip.node.parent || clip.node.style.clip) ? (viewOf(clip.node).clipSlot ||= slots.allocate()) : 0;
}

/** Writes the transform from the viewport to the centre of the rectangle that the pen aims at, and its half size. */
export function writeClipShape(pen: Pen, at: number): void {
  const { a, b, c, d } = pen.world;
  const { floats } = pen.slots;
  pen.isRigid = false;
  const determinant = a * d - b * c || 1;
  floats[at + 4] = d / determinant;
  floats[at + 5] = -b / determinant;
  floats[at + 6] = -c / determinant;
  floats[at + 7] = a / determinant;
  floats[at + 8] = pen.world.inverseX(0, 0) - pen.x - pen.width / 2;
  floats[at + 9] = pen.world.inverseY(0, 0) - pen.y - pen.height / 2;
  floats[at + 10] = pen.width / 2;
  floats[at + 11] = pen.height / 2;
}

export function writeClipBounds({ slots: { floats }, ratio }: Pen, at: number, clip: Clip): void {
  floats[at] = Math.round(clip.left * ratio) / ratio;
  floats[at + 1] = Math.round(clip.top * ratio) / ratio;
  floats[at + 2] = Math.round(clip.right * ratio) / ratio;
  floats[at + 3] = Math.round(clip.bottom * ratio) / ratio;
}

/** Writes the record by which the shader clips an element's descendants. */
export function writeClip(pen: Pen, clip: Clip): void {
  const { node } = clip;
  const outer = clipSlotOf(clip.outerShape, pen.slots);
  const at = pen.slots.touch(clipSlotOf(clip, pen.slots));
  pen.aim(0, 0, node.width, node.height);
  writeClipBounds(pen, at, clip);
  writeClipShape(pen, at);
  writeRadii(pen.slots.words, at + 12, node, 0, Math.min(pen.width, pen.height));
  pen.slots.words[at + 14] = outer;
  pen.slots.words[at + 15] = (clip.shaped ? ClipKind.Box : ClipKind.Bounds) | (MAX_SHAPES << 8);
}
