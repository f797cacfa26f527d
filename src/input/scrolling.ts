import { on, X, Y, type Axis } from '../core/axis.js';
import type { Pair } from '../core/lengths.js';
import type { Point } from '../core/vec.js';
import { thumbOf } from '../layout/scroll.js';
import { isDisabled } from '../tree/input-props.js';
import type { HudNode } from '../tree/node.js';
import type { Gesture, PointerInput } from './gesture.js';

/** A flick loses all but 1/e of its speed in this many seconds. */
const DECAY_TIME = 0.325;
/** In viewport pixels a second. */
const REST_SPEED = 20;
const MAX_SPEED = 8000;
/** The speed of a flick is taken over this many seconds. */
const SAMPLE_TIME = 0.1;
/** How far beside a bar a press still takes it. */
const BAR_SLOP = 3;
/** A drag this near a scroller's edge scrolls it, at up to `EDGE_SPEED` a second. */
const EDGE = 40;
const EDGE_SPEED = 800;

/** The scrollers among an element and its ancestors, innermost first. A screen is in none. */
export function scrollersOf(node: HudNode | null): HudNode[] {
  const scrollers: HudNode[] = [];
  for (let step = node; step; step = step.frame) if (step.scroller && !isDisabled(step)) scrollers.push(step);
  return scrollers;
}

/** A distance in viewport pixels, in an element's own units. */
function inUnitsOf({ world }: HudNode, x: number, y: number): Pair {
  return { x: world.inverseX(x + world.tx, y + world.ty) || 0, y: world.inverseY(x + world.tx, y + world.ty) || 0 };
}

/** Scrolls by viewport pixels. What one scroller cannot take goes on to the next. Tells whether any moved. */
function scrollBy(scrollers: readonly HudNode[], x: number, y: number): boolean {
  let moved = false;
  for (const node of scrollers) {
    if (!node.host || !node.scroller) continue;
    const { position, least, most } = node.scroller;
    const wanted = inUnitsOf(node, x, y);
    const across = Math.max(least.x - position.x, Math.min(most.x - position.x, wanted.x));
    const down = Math.max(least.y - position.y, Math.min(most.y - position.y, wanted.y));
    if (Math.abs(across) + Math.abs(down) < 1e-6) continue;
    node.scrollTo(position.x + across, position.y + down);
    x -= node.world.a * across + node.world.c * down;
    y -= node.world.b * across + node.world.d * down;
    moved = true;
  }
  return moved;
}

function hasRange({ scroller }: HudNode, axis: Axis): boolean {
  return on(axis, scroller!.most) > on(axis, scroller!.least);
}

/** The scrollers that a swipe of this direction belongs to. */
export function scrollersAlong(scrollers: readonly HudNode[], x: number, y: number): HudNode[] {
  return scrollers.filter((node) => {
    const local = inUnitsOf(node, x, y);
    return hasRange(node, Math.abs(local.x) > Math.abs(local.y) ? X : Y);
  });
}

export function scrollByWheel(target: HudNode, x: number, y: number): void {
  const scrollers = scrollersOf(target);
  // Most wheels turn one way only, so where nothing scrolls down they scroll across.
  const sideways = x === 0 && scrollers.length > 0 && !scrollers.some((node) => hasRange(node, Y));
  if (sideways) scrollBy(scrollers, scrollers[0].style.dir === 'rtl' ? -y : y, 0);
  else scrollBy(scrollers, x, y);
}

/** Scrolls the innermost scroller that a point is near the edge of, and that can go that way. */
export function scrollAtEdge(target: HudNode | null, point: Point, dt: number): void {
  const push = (at: number, length: number): number => {
    const zone = Math.min(EDGE, length / 4);
    return (Math.max(0, at - (length - zone)) - Math.max(0, zone - at)) / zone || 0;
  };
  for (const node of scrollersOf(target)) {
    const { x, y } = node.toLocal(point);
    const [across, down] = [push(x, node.width) * EDGE_SPEED * dt, push(y, node.height) * EDGE_SPEED * dt];
    const { a, b, c, d } = node.world;
    if (scrollBy([node], a * across + c * down, b * across + d * down)) return;
  }
}

/** Keeps flicked scrollers moving. */
export class Inertia {
  private readonly flicks = new Set<{ scrollers: readonly HudNode[]; x: number; y: number }>();

  start(scrollers: readonly HudNode[], x: number, y: number): void {
    const speed = Math.hypot(x, y);
    const cap = Math.min(1, MAX_SPEED / speed);
    if (speed > REST_SPEED) this.flicks.add({ scrollers, x: x * cap, y: y * cap });
  }

  /** Stops those of an element's scrollers that are moving, and tells whether any was. */
  stopAt(target: HudNode): boolean {
    const { size } = this.flicks;
    const touched = scrollersOf(target);
    for (const flick of this.flicks)
      if (flick.scrollers.some((node) => touched.includes(node))) this.flicks.delete(flick);
    return this.flicks.size < size;
  }

  update(dt: number): void {
    if (this.flicks.size === 0 || dt === 0) return;
    // In closed form, so that the distance does not depend on the frame rate.
    const kept = Math.exp(-dt / DECAY_TIME);
    for (const flick of this.flicks) {
      const moved = scrollBy(flick.scrollers, flick.x * DECAY_TIME * (1 - kept), flick.y * DECAY_TIME * (1 - kept));
      flick.x *= kept;
      flick.y *= kept;
      if (!moved || Math.hypot(flick.x, flick.y) < REST_SPEED) this.flicks.delete(flick);
    }
  }
}

/** The content follows the pointer from where it was pressed, and coasts when it is let go. */
export function dragScroll(scrollers: readonly HudNode[], from: PointerInput, inertia: Inertia): Gesture {
  let samples = [from];
  const move = (input: PointerInput): void => {
    const last = samples.at(-1)!;
    scrollBy(scrollers, last.x - input.x, last.y - input.y);
    samples = [...samples.filter(({ time }) => input.time - time <= SAMPLE_TIME), input];
  };
  return {
    move,
    end(input): void {
      move(input);
      const { x, y, time } = samples[0];
      const seconds = input.time - time;
      if (seconds > 0) inertia.start(scrollers, (x - input.x) / seconds, (y - input.y) / seconds);
    },
    cancel(): void {},
  };
}

function dragThumb(node: HudNode, axis: Axis, grip: number): Gesture {
  const move = (input: Point): void => {
    const thumb = node.host && thumbOf(node, axis);
    if (!thumb) return;
    const { position, least, most } = node.scroller!;
    const length = axis === X ? thumb.width : thumb.height;
    const distance = on(axis, node.toLocal(input)) - grip * length - on(axis, thumb);
    const wanted = on(axis, position) + (distance * (on(axis, most) - on(axis, least))) / (thumb.travel || 1);
    node.scrollTo(axis === X ? { x: wanted } : { y: wanted });
  };
  return { move, end: move, cancel(): void {} };
}

/** The gesture of a press on a scroll bar, if it is on one. A mouse on the track brings the thumb to it. */
export function pressBar(target: HudNode, input: PointerInput): Gesture | null {
  for (const node of scrollersOf(target).reverse()) {
    const { x, y } = node.toLocal(input);
    for (const axis of [Y, X] as const) {
      const thumb = thumbOf(node, axis);
      if (!thumb) continue;
      const [grip, beside] =
        axis === X
          ? [(x - thumb.x) / thumb.width, Math.abs(y - thumb.y - thumb.height / 2) - thumb.height / 2]
          : [(y - thumb.y) / thumb.height, Math.abs(x - thumb.x - thumb.width / 2) - thumb.width / 2];
      const isOnThumb = grip >= 0 && grip <= 1;
      if (beside > BAR_SLOP || (!isOnThumb && input.pointerType === 'touch')) continue;
      const gesture = dragThumb(node, axis, isOnThumb ? grip : 0.5);
      gesture.move(input);
      return gesture;
    }
  }
  return null;
}
