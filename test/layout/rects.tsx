import type { HudElement, Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import type { ReactNode } from 'react';

/** An element's `[x, y, width, height]`, without the dust that sums of floats leave. */
export const boxOf = ({ rect }: HudElement) => Object.values(rect).map((value) => Math.round(value * 1e6) / 1e6 + 0);

/** A child to lay out: a size, a style, or a style with what it holds. */
export type Child = [width: number, height: number] | (Style & { holds?: ReactNode });

export function boxes(...children: Child[]) {
  return children.map((child, i) => {
    const { holds, ...style } = Array.isArray(child) ? { size: child, holds: null } : child;
    return <box key={i} style={style} children={holds} />;
  });
}

/** Mounts children in a parent, 200 by 100 unless it says otherwise, on a screen of 800 by 600. */
export function parentOf(style: Style, ...children: Child[]) {
  const parent = <box name="Parent" style={{ size: [200, 100], ...style }} children={boxes(...children)} />;
  return renderHud(parent, { width: 800, height: 600 }).getByName('Parent');
}

export const rectsIn = (style: Style, ...children: Child[]) => parentOf(style, ...children).children.map(boxOf);

/** The x, y, width or height of each rectangle. */
const column = (index: number) => (rects: number[][]) => rects.map((rect) => rect[index]);
export const [xs, ys, widths, heights] = [0, 1, 2, 3].map(column);

export const corners = (rects: number[][]) => rects.map(([x, y]) => `${x},${y}`).join(' ');
