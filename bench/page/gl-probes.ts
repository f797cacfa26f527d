const DRAW_METHODS = [
  'drawArrays',
  'drawElements',
  'drawArraysInstanced',
  'drawElementsInstanced',
  'drawRangeElements',
] as const;

const UPLOAD_METHODS = ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D'] as const;

const pixel = new Uint8Array(4);

/** Blocks until the GPU has drawn everything. Chromium's `finish` only flushes; reading a pixel back does wait. */
export function waitForGpu(gl: WebGL2RenderingContext): void {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

/** The bytes that a call takes from a typed array, or from an image at 4 to a pixel. */
function bytesSent(gl: WebGL2RenderingContext, name: (typeof UPLOAD_METHODS)[number], args: unknown[]): number {
  const at = args.findIndex((arg) => typeof arg === 'object' && arg !== null);
  if (at < 0) return 0;
  const data = args[at] as { byteLength?: number; BYTES_PER_ELEMENT?: number; width: number; height: number };
  const numbers = args as number[];
  const unit = data.BYTES_PER_ELEMENT ?? 1;
  if (name.startsWith('buffer')) {
    const [offset = 0, length = 0] = numbers.slice(3);
    return length > 0 ? length * unit : data.byteLength! - offset * unit;
  }
  // The short forms, of six or seven arguments, take the image's own size.
  const [width, height] = at < 8 ? [data.width, data.height] : numbers.slice(name === 'texImage2D' ? 3 : 4);
  const channels = numbers[6] === gl.RED || numbers[6] === gl.RED_INTEGER ? 1 : 4;
  return width! * height! * channels * unit;
}

/** Counts at the context, so that no library is taken at its word. Uniforms do not count as uploads. */
export function countGlWork(gl: WebGL2RenderingContext, draw: () => void): Record<string, number> {
  let calls = 0;
  let bytes = 0;
  function watch(name: keyof WebGL2RenderingContext, count: (args: unknown[]) => void): void {
    const original = gl[name] as () => void;
    const value = (...args: unknown[]): void => {
      count(args);
      Reflect.apply(original, gl, args);
    };
    Object.defineProperty(gl, name, { value, configurable: true });
  }
  for (const name of DRAW_METHODS) watch(name, () => calls++);
  for (const name of UPLOAD_METHODS) watch(name, (args) => (bytes += bytesSent(gl, name, args)));
  draw();
  for (const name of [...DRAW_METHODS, ...UPLOAD_METHODS]) Reflect.deleteProperty(gl, name);
  return { 'Draw calls': calls, 'Bytes uploaded': bytes };
}

/** The main thread makes the same calls, but the GPU fills no pixel. */
export function skipPixels(gl: WebGL2RenderingContext | undefined, skip: boolean): void {
  if (skip) gl?.enable(gl.RASTERIZER_DISCARD);
  else gl?.disable(gl.RASTERIZER_DISCARD);
}
