import { waitForGpu } from './gl-probes';
import type { Mounted } from './suite';

/** Milliseconds. `whole` is null where there is no GL context to wait for. */
export interface Sample {
  main: number;
  whole: number | null;
}

const DRAWN_WARM_UP_STEPS = 2;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/**
 * A step that starts while an earlier frame is still being drawn or composited stalls inside a GL call, or fights it
 * for a core, and the GPU's time would be billed to the main thread. So each starts with nothing in flight.
 */
async function settle(gl: WebGL2RenderingContext | undefined): Promise<void> {
  await nextFrame();
  if (gl) waitForGpu(gl);
  await nextFrame();
}

export async function timeFrames({ step, gl }: Mounted, first: number, count: number): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (let frame = first; frame < first + count; frame++) {
    await settle(gl);
    const start = performance.now();
    step(frame);
    const main = performance.now() - start;
    if (gl) waitForGpu(gl);
    samples.push({ main, whole: gl ? performance.now() - start : null });
  }
  // The next contender's turn must not overlap this one's last frame.
  await settle(gl);
  return samples;
}

/** Only the JIT needs these steps, so their pixels are skipped: on a software GPU they would take most of the run. */
export async function warmUp({ step, gl }: Mounted, count: number): Promise<void> {
  for (let frame = 1; frame <= count; frame++) {
    // A driver may compile a shader when it first fills a pixel, so the last steps do draw.
    if (frame <= count - DRAWN_WARM_UP_STEPS) gl?.enable(gl.RASTERIZER_DISCARD);
    step(frame);
    gl?.disable(gl.RASTERIZER_DISCARD);
  }
  await settle(gl);
}
