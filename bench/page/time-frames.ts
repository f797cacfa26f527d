import { skipPixels, waitForGpu } from './gl-probes';

/** A mounted contender that keeps count of its own frames. */
export interface Player {
  advance(): void;
  gl?: WebGL2RenderingContext;
}

/** However short a time limit is. */
const FEWEST_STEPS = 3;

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

async function timeEach(gl: Player['gl'], count: number, work: () => void, limit = Infinity): Promise<number[]> {
  const milliseconds: number[] = [];
  const end = performance.now() + limit;
  for (let i = 0; i < count && (i < FEWEST_STEPS || performance.now() < end); i++) {
    await settle(gl);
    const start = performance.now();
    work();
    milliseconds.push(performance.now() - start);
  }
  // The next contender's turn must not overlap this one's last frame.
  await settle(gl);
  return milliseconds;
}

/** Fills no pixels: a software GPU does that on the main thread's own cores and caches, and for most of the run. */
export async function timeMainThread({ advance, gl }: Player, count: number, limit?: number): Promise<number[]> {
  skipPixels(gl, true);
  const milliseconds = await timeEach(gl, count, advance, limit);
  skipPixels(gl, false);
  return milliseconds;
}

/** From the start of a step to its last pixel. Without a GL context there is nothing to wait for, and no figure. */
export async function timeWholeFrames({ advance, gl }: Player, count: number): Promise<number[]> {
  if (!gl) {
    // It must still end on the same scene as the others.
    for (let i = 0; i < count; i++) advance();
    await settle(gl);
    return [];
  }
  return timeEach(gl, count, () => {
    advance();
    waitForGpu(gl);
  });
}

/** Takes `count` steps back to back, or as many as fit in `limit` milliseconds. */
export async function warmUp({ advance, gl }: Player, count: number, limit = Infinity): Promise<void> {
  const end = performance.now() + limit;
  skipPixels(gl, true);
  for (let i = 0; i < count && (i < FEWEST_STEPS || performance.now() < end); i++) advance();
  skipPixels(gl, false);
  await settle(gl);
}
