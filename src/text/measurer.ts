/** A typeface at one size. */
export interface Font {
  /** A CSS list of families. */
  readonly family: string;
  /** In pixels. */
  readonly size: number;
  readonly weight: number;
  readonly style: 'normal' | 'italic';
}

/** How far a font reaches above and below its baseline, in pixels. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
}

/** Tells text layout how large text is. */
export interface TextMeasurer {
  /** The advance of `text` in pixels. `rightToLeft` is true for a piece that runs that way. */
  width(text: string, font: Font, rightToLeft?: boolean): number;
  /** Without it, a font reaches 0.8 of its size above the baseline and 0.2 below. */
  metrics?(font: Font): FontMetrics;
}
