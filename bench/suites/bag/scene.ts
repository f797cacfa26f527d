import type { Mounted } from '../../page/suite';
import { range, type Size } from '../scene-kit/look';
import type { Stage } from '../scene-kit/stage';

export interface BagCase {
  columns: number;
  rows: number;
  /** Whether closing only hides it. */
  isKept: boolean;
}

export const SLOT = { size: 28, gap: 2, radius: 4, color: '#303a58', iconInset: 2, iconSize: 16, countInset: 2 };
const PITCH = SLOT.size + SLOT.gap;
export const COUNT_TOP = 13;
export const ICON_COUNT = 12;

export const screenOf = ({ columns, rows }: BagCase): Size => ({ width: columns * PITCH, height: rows * PITCH });
export const slotsOf = ({ columns, rows }: BagCase): number[] => range(columns * rows);
export const iconOf = (slot: number): number => (slot * 7) % ICON_COUNT;
export const countOf = (slot: number): string => String(1 + ((slot * 37) % 99));

export function placeOf(slot: number, columns: number): { x: number; y: number } {
  return { x: (slot % columns) * PITCH, y: Math.floor(slot / columns) * PITCH };
}

/** A gem with its own colour and number of sides. */
export function drawIcon(icon: number): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = SLOT.iconSize;
  const context = canvas.getContext('2d')!;
  const radius = SLOT.iconSize / 2;
  const sides = 3 + (icon % 4);
  for (const side of range(sides)) {
    const angle = (2 * Math.PI * side) / sides;
    context.lineTo(radius * (1 + Math.sin(angle)), radius * (1 - Math.cos(angle)));
  }
  context.fillStyle = `hsl(${(360 * icon) / ICON_COUNT} 90% 60%)`;
  context.fill();
  return canvas;
}

export const iconUrls = (): string[] => range(ICON_COUNT).map((icon) => drawIcon(icon).toDataURL());

/** A step is two frames, so that the median cannot fall between them. It ends open, for the picture. */
export function play({ gl, draw }: Stage, setOpen: (isOpen: boolean) => void): Mounted {
  return {
    gl,
    step(): void {
      draw(() => setOpen(false));
      draw(() => setOpen(true));
    },
  };
}
