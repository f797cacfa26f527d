import { createArena } from '../../examples/arena/arena';
import '../../examples/arena/fonts';
import { createSolo } from '../../examples/arena/solo';
import { skipPixels, waitForGpu } from '../page/gl-probes';
import { Bot } from './bot';
import { FRAME_SECONDS } from './hands';
import { neverRasterize, startMeters } from './meters';

/** In frames. The scene is not what is tested, but drawing it now and then shows that the two share a context well. */
const SCENE_EVERY = 100;
/** In frames. Images, fonts and the ends of sounds arrive only between tasks. */
const BREATHE_EVERY = 30;

const meters = startMeters();
neverRasterize();
const canvas = document.querySelector('canvas')!;
const arena = await createArena(canvas, createSolo(1), 'Robin');
const gl = canvas.getContext('webgl2')!;
skipPixels(gl, true);
const bot = new Bot(arena.local, arena.root);
let frames = 0;

function playFrame(): void {
  arena.root.flushSync(() => arena.step(FRAME_SECONDS));
  const before = meters.drawCalls;
  arena.root.draw();
  if (meters.drawCalls === before) throw new Error(`Frame ${frames} drew nothing.`);
  if (frames++ % SCENE_EVERY > 0) return;
  // The HUD has just made all that it needs for this frame.
  meters.maker = 'scene';
  arena.draw();
  meters.maker = 'hud';
}

/** Plays one life, and tells what the page holds after it. */
async function playLife() {
  for (const life = bot.live(); !life.next().done;) {
    playFrame();
    if (frames % BREATHE_EVERY > 0) continue;
    waitForGpu(gl);
    await new Promise((resolve) => setTimeout(resolve));
  }
  const {
    gpuObjects: { hud: gpu, scene: sceneGpu },
    atlasBytes: atlases,
    wasmBytes,
  } = meters;
  return { frames, deeds: bot.deeds, elements: arena.root.stats.elements, gpu, sceneGpu, atlases, wasm: wasmBytes() };
}

Object.assign(window, { playLife });
