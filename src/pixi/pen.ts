import type { TextureSource } from 'pixi.js';
import { multiply, premultiply, type Rgba } from '../core/color.js';
import { Matrix } from '../core/matrix.js';
import type { Clip } from '../tree/clip.js';
import type { HudNode } from '../tree/node.js';
import type { Batcher } from './batcher.js';
import { clipSlotOf } from './clip-records.js';
import { CLIP_SHIFT, Flag, INFO, UNIT_MASK } from './records.js';
import type { Slots } from './slots.js';
import type { View } from './view.js';

/** How many unused quads a text keeps, so that going from "100" to "99" and back leaves the draw order alone. */
const SPARE_GLYPHS = 8;

/** Rewrites one view's records at a time, into the slots that the view already has. */
export class Pen {
  readonly slots: Slots;
  /** Device pixels per viewport pixel. */
  ratio = 1;
  /** From the element's units to viewport pixels. */
  world = new Matrix();
  /** The rectangle that the next quad covers, in the element's units. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** The slot of the clip that the next quad is in, and the flags that its chain needs. */
  clipSlot = 0;
  clipFlags = 0;
  /** How many of the element's own masks head that chain. */
  maskCount = 0;
  /** Cleared by whatever is drawn in a way that depends on where the element is. */
  isRigid = true;
  private clip!: Clip;
  private view!: View;
  private quadCount = 0;
  private recordCount = 0;

  constructor(private readonly batcher: Batcher) {
    this.slots = batcher.slots;
  }

  begin(view: View): void {
    this.view = view;
    this.world = view.node.world;
    this.quadCount = this.recordCount = 0;
    this.isRigid = true;
  }

  /** Puts the next quads in a clip, with no mask of their own. */
  useClip(clip: Clip): void {
    this.clip = clip;
    this.maskCount = 0;
    this.clipSlot = clipSlotOf(clip, this.slots);
    this.clipFlags =
      this.clipSlot === 0 ? 0 : clip.shaped || clip.outerShape ? Flag.Clip | Flag.RoundedClip : Flag.Clip;
  }

  /** Whether the aim, grown by `margin`, reaches into the viewport and every clip. What does not is never packed. */
  isInView(margin: number): boolean {
    const { world, clip } = this;
    const x = world.x(this.x + this.width / 2, this.y + this.height / 2);
    const y = world.y(this.x + this.width / 2, this.y + this.height / 2);
    const halfWidth = this.width / 2 + margin;
    const halfHeight = this.height / 2 + margin;
    const reachX = Math.abs(world.a) * halfWidth + Math.abs(world.c) * halfHeight;
    const reachY = Math.abs(world.b) * halfWidth + Math.abs(world.d) * halfHeight;
    const overlaps =
      x + reachX > clip.left && x - reachX < clip.right && y + reachY > clip.top && y - reachY < clip.bottom;
    if (overlaps && clip.left < clip.right && clip.top < clip.bottom) return true;
    return (this.isRigid = false);
  }

  /** Gives back the slots that were not written since `begin`. The last `overlays` quads draw over its children. */
  end(overlays: number): void {
    const { view, world, ratio } = this;
    const { quads, records, node } = view;
    if (overlays !== view.overlays) this.batcher.needsOrder = true;
    view.overlays = overlays;
    view.isRigid = this.isRigid && (this.quadCount === 0 || (world.isUpright && world.a === world.d));
    view.cornerX = Math.floor(world.tx * ratio + 0.5);
    view.cornerY = Math.floor(world.ty * ratio + 0.5);
    const spare = quads.length - this.quadCount;
    if (spare > 0 && spare <= SPARE_GLYPHS && this.quadCount > 0 && node.holdsText && overlays === 0) {
      for (let i = this.quadCount; i < quads.length; i++) this.blank(quads[i]);
    } else if (spare > 0) {
      while (quads.length > this.quadCount) this.slots.release(quads.pop()!);
      this.batcher.needsOrder = true;
    }
    if (records) while (records.length > this.recordCount) this.slots.release(records.pop()!);
  }

  /** Moves the quads of a rigid view to where its element now is. False if it must be painted again instead. */
  shift(view: View): boolean {
    const { quads, node } = view;
    if (!view.isRigid || quads.length === 0) return view.isRigid;
    const { world, width, height } = node;
    const { left, top, right, bottom } = node.clip!;
    const { tx, ty, a: scale } = world;
    if (tx >= right || ty >= bottom || tx + width * scale <= left || ty + height * scale <= top) return false;
    const { slots, ratio } = this;
    const { floats } = slots;
    const byX = Math.floor(tx * ratio + 0.5) - view.cornerX;
    const byY = Math.floor(ty * ratio + 0.5) - view.cornerY;
    if (byX === 0 && byY === 0) return true;
    view.cornerX += byX;
    view.cornerY += byY;
    for (let i = 0; i < quads.length; i++) {
      const at = slots.touch(quads[i]);
      // Rounded again each time, so that no error builds up.
      floats[at + 4] = (Math.floor(floats[at + 4] * ratio + 0.5) + byX) / ratio;
      floats[at + 5] = (Math.floor(floats[at + 5] * ratio + 0.5) + byY) / ratio;
    }
    return true;
  }

  /** A colour as this element shows it, ready for the GPU. */
  ink(color: Rgba, opacity: number): number {
    return this.inkOf(this.view.node, color, opacity);
  }

  /** A colour as one of its spans shows it. */
  inkOf(node: HudNode, color: Rgba, opacity: number): number {
    return premultiply(multiply(color, node.worldTint), opacity * node.worldOpacity);
  }

  /** Aims at a rectangle, with its edges on device pixels unless the element is turned. */
  aim(x: number, y: number, width: number, height: number): void {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.snap();
  }

  /** Aims at the element's own box. With no arguments, no number is boxed for the call. */
  aimAtBox(): void {
    const { node } = this.view;
    this.x = this.y = 0;
    this.width = node.width;
    this.height = node.height;
    this.snap();
  }

  private snap(): void {
    const { world, ratio, x, y, width, height } = this;
    if (!world.isUpright) return;
    const left = Math.round((world.tx + x * world.a) * ratio);
    const top = Math.round((world.ty + y * world.d) * ratio);
    const right = Math.round((world.tx + (x + width) * world.a) * ratio);
    const bottom = Math.round((world.ty + (y + height) * world.d) * ratio);
    const scale = world.a * ratio;
    // Anything else is rounded one way or the other, by where the element is.
    if ((x * scale) % 1 || (y * scale) % 1 || (width * scale) % 1 || (height * scale) % 1) this.isRigid = false;
    this.x = (left / ratio - world.tx) / world.a;
    this.y = (top / ratio - world.ty) / world.d;
    // A hairline must not round away to nothing.
    this.width = Math.max(right - left, width > 0 ? 1 : 0) / (ratio * world.a);
    this.height = Math.max(bottom - top, height > 0 ? 1 : 0) / (ratio * world.d);
  }

  /** Starts the next quad with its colour and flags, and returns the index of its first word. */
  next(color: number, flags: number, source: TextureSource | null): number {
    const { slots, batcher } = this;
    const { quads } = this.view;
    if (this.quadCount === quads.length) {
      quads.push(slots.allocate());
      batcher.needsOrder = true;
    }
    const slot = quads[this.quadCount++];
    if (slots.sources[slot] !== source) {
      slots.sources[slot] = source;
      batcher.needsOrder = true;
    }
    batcher.flags |= flags | this.clipFlags;
    const at = slots.touch(slot);
    const { words } = slots;
    words[at + 8] = color;
    words[at + INFO] = (flags & 255) | (this.clipSlot << CLIP_SHIFT) | (words[at + INFO] & UNIT_MASK);
    return at;
  }

  /** Writes the first ten words of a quad that covers the aim, and returns the index of the first. */
  quad(color: number, flags: number, source: TextureSource | null): number {
    const at = this.next(color, flags, source);
    const { world, x, y } = this;
    const { floats } = this.slots;
    floats[at] = world.a;
    floats[at + 1] = world.b;
    floats[at + 2] = world.c;
    floats[at + 3] = world.d;
    floats[at + 4] = world.x(x, y);
    floats[at + 5] = world.y(x, y);
    floats[at + 6] = this.width;
    floats[at + 7] = this.height;
    return at;
  }

  /** The slot for the next record that is not a quad. */
  record(): number {
    const records = (this.view.records ??= []);
    return (records[this.recordCount++] ??= this.slots.allocate());
  }

  /** A quad whose matrix is zero covers no pixel. */
  private blank(slot: number): void {
    const at = this.slots.touch(slot);
    this.slots.floats.fill(0, at, at + 4);
  }
}
