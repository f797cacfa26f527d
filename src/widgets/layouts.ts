import type { HudElement, Layout, Point, Style } from '../index.js';

type List = Extract<Layout, { type: 'list' }>;

/** Side by side, and centred on one line. It mirrors in a right-to-left locale. */
export function row(gap: number, more: Partial<List> = {}): Style {
  return { layout: { type: 'list', direction: 'horizontal', gap, alignY: 'center', itemAlign: 'center', ...more } };
}

/** One under the other, each as wide as the column. */
export function column(gap: number, more: Partial<List> = {}): Style {
  return { layout: { type: 'list', gap, alignX: 'fill', itemAlign: 'stretch', ...more } };
}

export const CENTERED: Style = { position: ['50%', '50%'], anchor: [0.5, 0.5] };

/** Text that starts at the start of its line, and wraps. */
export const PROSE: Style = { textAlign: 'start', textWrap: true };

export function padded(across: number, down: number): Style {
  return { padding: { left: across, right: across, top: down, bottom: down } };
}

/** Where a point of the viewport is from an element's centre, in that element's units. */
export function fromCenter(element: HudElement, point: Point): Point {
  const [local, size] = [element.toLocal(point.x, point.y), element.size];
  return { x: local.x - size.x / 2, y: local.y - size.y / 2 };
}
