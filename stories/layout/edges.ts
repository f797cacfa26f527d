import type { HudElement } from 'hudframe';

/** An element's `rect`, with its far edges and its middle. */
export function edgesOf({ rect }: HudElement) {
  const { x, y, width, height } = rect;
  return { ...rect, right: x + width, bottom: y + height, centerX: x + width / 2, centerY: y + height / 2 };
}
