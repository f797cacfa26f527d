import { alphaOf } from '../core/color.js';
import type { HudNode } from '../tree/node.js';
import type { ParsedGradient, ParsedStroke } from '../tree/paint-values.js';
import type { Pen } from './pen.js';
import { writeRadii } from './radii.js';
import { Flag } from './records.js';

/** Writes one record for each stop, linked in order, and returns the slot of the first. */
function writeGradient(pen: Pen, node: HudNode, gradient: ParsedGradient): number {
  let next = 0;
  let at = 0;
  for (let i = gradient.stops.length - 1; i >= 0; i--) {
    const slot = pen.record();
    at = pen.slots.touch(slot);
    pen.slots.floats[at] = gradient.stops[i].offset;
    pen.slots.words[at + 1] = pen.ink(gradient.stops[i].color, node.style.backgroundOpacity);
    pen.slots.words[at + 2] = next;
    next = slot;
  }
  pen.slots.floats.set(gradientFrame(gradient, node.width, node.height), at + 4);
  return next;
}

/** The origin of a gradient, from the centre of the box, and how much of it passes per unit on each axis. */
function gradientFrame({ type, angle, center, radius }: ParsedGradient, width: number, height: number): number[] {
  if (type === 'radial') {
    const perUnit = (length: number): number => 1 / Math.max(length, 1e-3);
    return [(center.x - 0.5) * width, (center.y - 0.5) * height, perUnit(radius.x * width), perUnit(radius.y * height)];
  }
  const x = Math.sin((angle * Math.PI) / 180);
  const y = -Math.cos((angle * Math.PI) / 180);
  // As in CSS, the line is just long enough for the end colours to reach the corners.
  const length = Math.abs(x * width) + Math.abs(y * height);
  return [(-x * length) / 2, (-y * length) / 2, x / length, y / length];
}

/** Rounds a thickness to whole device pixels, so that all four sides look the same. */
function crisp(pen: Pen, thickness: number): number {
  if (thickness === 0 || !pen.world.isUpright) return thickness;
  const scale = pen.world.a * pen.ratio;
  return Math.max(1, Math.round(thickness * scale - 1e-3)) / scale;
}

/** How far a stroke reaches beyond the box. */
export function outsetOf(pen: Pen, stroke: ParsedStroke | null): number {
  return stroke?.position === 'outside' ? crisp(pen, stroke.thickness) : 0;
}

export function aimAround(pen: Pen, outset: number): void {
  pen.aimAtBox();
  pen.x -= outset;
  pen.y -= outset;
  pen.width += 2 * outset;
  pen.height += 2 * outset;
}

/** Draws an element's fill, a stroke, or both, as one quad. */
export function paintBox(pen: Pen, node: HudNode, filled: boolean, stroke: ParsedStroke | null): void {
  const { backgroundColor, backgroundOpacity, cornerRadius } = node.style;
  const gradient = filled ? node.style.gradient : null;
  const fill = filled && alphaOf(backgroundColor) > 0 ? pen.ink(backgroundColor, backgroundOpacity) : 0;
  const thickness = stroke ? crisp(pen, stroke.thickness) : 0;
  if ((fill === 0 && !gradient && thickness === 0) || node.width === 0 || node.height === 0) return;

  const outset = outsetOf(pen, stroke);
  aimAround(pen, outset);
  if (!pen.isInView(0)) return;

  const firstStop = gradient ? writeGradient(pen, node, gradient) : 0;
  let flags = cornerRadius || !pen.world.isUpright ? Flag.Smooth : 0;
  if (gradient) flags |= gradient.type === 'radial' ? Flag.Gradient | Flag.RadialGradient : Flag.Gradient;
  if (thickness > 0) flags |= outset === 0 ? Flag.Stroke | Flag.FillUnderStroke : Flag.Stroke;
  const at = pen.quad(fill, flags, null);
  const { words, floats } = pen.slots;
  writeRadii(words, at + 10, node, outset, Math.min(pen.width, pen.height));
  words[at + 12] = stroke ? pen.ink(stroke.color, stroke.opacity) : 0;
  floats[at + 13] = thickness;
  words[at + 14] = firstStop;
}
