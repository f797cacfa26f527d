const DRAW_METHODS = [
  'drawArrays',
  'drawElements',
  'drawArraysInstanced',
  'drawElementsInstanced',
  'drawRangeElements',
] as const;

const pixel = new Uint8Array(4);

/** Blocks until the GPU has drawn everything. Chromium's `finish` only flushes; reading a pixel back does wait. */
export function waitForGpu(gl: WebGL2RenderingContext): void {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

/** Counts at the context, so that no library is taken at its word. */
export function countDrawCalls(gl: WebGL2RenderingContext, draw: () => void): number {
  let calls = 0;
  for (const name of DRAW_METHODS) {
    const original = gl[name];
    const value = (...args: unknown[]): void => {
      calls++;
      Reflect.apply(original, gl, args);
    };
    Object.defineProperty(gl, name, { value, configurable: true });
  }
  draw();
  for (const name of DRAW_METHODS) Reflect.deleteProperty(gl, name);
  return calls;
}

/** The main thread makes the same calls, but the GPU fills no pixel. */
export function skipPixels(gl: WebGL2RenderingContext | undefined, skip: boolean): void {
  if (skip) gl?.enable(gl.RASTERIZER_DISCARD);
  else gl?.disable(gl.RASTERIZER_DISCARD);
}
