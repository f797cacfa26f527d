import type { Font, FontMetrics, TextMeasurer } from '../text/measurer.js';

const FAMILY = /"[^"]*"|'[^']*'|[^\s,][^,]*/g;
const NEEDS_QUOTES = /^(?!["'])(?:\d|.*\s\d|.*[^\w\s\u0080-\uffff-])/;

let context: CanvasRenderingContext2D | null = null;
let currentFont: Font | null = null;

/** The one 2D canvas on which text is measured and small pictures are drawn. */
function scratch(): CanvasRenderingContext2D {
  return (context ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!);
}

/** CSS wants quotes around a name such as Press Start 2P, and ignores the whole list without them. */
function quoted(families: string): string {
  return families.replace(FAMILY, (name) => (NEEDS_QUOTES.test(name) ? JSON.stringify(name.trim()) : name));
}

/** The canvas, set to a font. */
export function withFont(font: Font, rightToLeft = false): CanvasRenderingContext2D {
  const canvas = scratch();
  if (font !== currentFont) {
    // The canvas ignores a font that does not parse, and must then not keep the last one.
    canvas.font = `${font.style} ${font.weight} ${font.size}px sans-serif`;
    canvas.font = `${font.style} ${font.weight} ${font.size}px ${quoted(font.family)}`;
    canvas.textAlign = 'left';
    // With 'auto', Chromium's canvas leaves out the kerning between kana that its DOM has. With 'normal', Firefox sets
    // Chinese and Japanese in proportional widths, which its DOM does not.
    canvas.fontKerning = navigator.userAgent.includes('Gecko/') ? 'auto' : 'normal';
    currentFont = font;
  }
  canvas.direction = rightToLeft ? 'rtl' : 'ltr';
  return canvas;
}

/** Runs `draw` on a clear canvas of at least the given size, and returns that much of it, not premultiplied. */
export function rasterize(
  width: number,
  height: number,
  draw: (canvas: CanvasRenderingContext2D) => void,
): Uint32Array {
  const canvas = scratch();
  if (width > canvas.canvas.width || height > canvas.canvas.height) {
    canvas.canvas.width = Math.max(width, canvas.canvas.width);
    canvas.canvas.height = Math.max(height, canvas.canvas.height);
    currentFont = null;
  }
  canvas.clearRect(0, 0, width, height);
  draw(canvas);
  canvas.resetTransform();
  canvas.shadowColor = 'transparent';
  canvas.globalCompositeOperation = 'source-over';
  return new Uint32Array(canvas.getImageData(0, 0, width, height).data.buffer);
}

/** Measures text as the browser draws it. */
export const canvasMeasurer: TextMeasurer = {
  width: (text, font, rightToLeft) => withFont(font, rightToLeft).measureText(text).width,
  metrics(font): FontMetrics {
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = withFont(font).measureText('x');
    return { ascent: fontBoundingBoxAscent, descent: fontBoundingBoxDescent };
  },
};
