/** Where a canvas's picture lies in the window, and how many of the window's pixels each of its own takes. */
export interface CanvasBox {
  readonly left: number;
  readonly top: number;
  readonly scaleX: number;
  readonly scaleY: number;
}

/** Allows for the canvas's CSS size, transforms that scale, border, padding, and a centred `object-fit`. */
export function canvasBoxOf(canvas: HTMLElement, size: { width: number; height: number }): CanvasBox {
  const rect = canvas.getBoundingClientRect();
  const style = getComputedStyle(canvas);
  const inset = (side: 'Left' | 'Right' | 'Top' | 'Bottom'): number =>
    (parseFloat(style[`border${side}Width`]) || 0) + (parseFloat(style[`padding${side}`]) || 0);
  const [zoomX, zoomY] = [rect.width / canvas.offsetWidth || 1, rect.height / canvas.offsetHeight || 1];
  const width = rect.width - (inset('Left') + inset('Right')) * zoomX;
  const height = rect.height - (inset('Top') + inset('Bottom')) * zoomY;
  // A canvas with no size, or one that is not in the page, counts as unscaled.
  if (!(width > 0 && height > 0 && size.width > 0 && size.height > 0))
    return { left: rect.left, top: rect.top, scaleX: 1, scaleY: 1 };
  let [scaleX, scaleY] = [width / size.width, height / size.height];
  // Any element that is full screen has `contain`, though only a canvas obeys it.
  const fit = canvas instanceof HTMLCanvasElement && style.objectFit;
  if (fit === 'contain') scaleX = scaleY = Math.min(scaleX, scaleY);
  if (fit === 'cover') scaleX = scaleY = Math.max(scaleX, scaleY);
  return {
    left: rect.left + inset('Left') * zoomX + (width - size.width * scaleX) / 2,
    top: rect.top + inset('Top') * zoomY + (height - size.height * scaleY) / 2,
    scaleX,
    scaleY,
  };
}
