import type { View } from './view.js';

/** A size that has not changed for this many frames is at rest. */
const REST_FRAMES = 4;
/** This many changes in quick succession are an animation. Fewer are a resize, and are drawn sharp at once. */
const STREAK = 3;

/** The next size up, in steps of half an octave. What is drawn at it is shrunk by at most 1.41. */
export function coarse(size: number): number {
  return 2 ** (Math.ceil(Math.log2(Math.max(size, 1e-3)) * 2) / 2);
}

/** Notices text and SVG whose size on screen is being animated, which would fill an atlas with a size a frame. */
export class Zooms {
  private frame = 0;
  private readonly moving = new Set<View>();

  /** Notes the size that a view is drawn at, and tells whether it should make do with `coarse` ones for now. */
  isMoving(view: View, zoom: number): boolean {
    if (zoom !== view.zoom) {
      const isFirst = view.zoom === 0;
      view.zoomStreak = isFirst ? 0 : this.frame - view.zoomFrame > REST_FRAMES ? 1 : view.zoomStreak + 1;
      view.zoom = zoom;
      view.zoomFrame = this.frame;
      if (view.zoomStreak >= STREAK) this.moving.add(view);
    }
    return view.zoomStreak >= STREAK;
  }

  /** Starts a frame, and has each view that came to rest drawn again. */
  advance(repaint: (view: View) => void): void {
    this.frame++;
    if (this.moving.size === 0) return;
    for (const view of this.moving) {
      if (this.frame - view.zoomFrame <= REST_FRAMES) continue;
      view.zoomStreak = 0;
      this.moving.delete(view);
      repaint(view);
    }
  }
}
