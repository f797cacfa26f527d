import type { FontMetrics } from './measurer.js';

/** The box that text is set in, and how. */
export class TextFrame {
  left = 0;
  top = 0;
  /** `Infinity` while that side is being measured. */
  width = 0;
  height = 0;
  align: 'left' | 'center' | 'right' | 'start' | 'end' = 'left';
  alignY: 'top' | 'center' | 'bottom' = 'top';
  /** For a simple line. */
  lineHeight = 0;
  wraps = false;
  ellipsis = false;

  /** Where a line of this width starts. */
  lineLeft(width: number, rightToLeft: boolean): number {
    const { align } = this;
    if (this.width === Infinity) return this.left;
    const share = align === 'center' ? 0.5 : align === 'right' || align === (rightToLeft ? 'start' : 'end') ? 1 : 0;
    return this.left + (this.width - width) * share;
  }

  /** Where lines of this height together start. */
  blockTop(height: number): number {
    if (this.alignY === 'top' || this.height === Infinity) return this.top;
    return this.top + (this.height - height) * (this.alignY === 'center' ? 0.5 : 1);
  }
}

/** How far a line of this height reaches above its baseline. Browsers round the leading above it down. */
export function heightAbove({ ascent, descent }: FontMetrics, lineHeight: number): number {
  return ascent + Math.floor((lineHeight - ascent - descent) / 2);
}
