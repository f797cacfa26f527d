import type { Renderer } from 'pixi.js';
import { HudError } from '../core/errors.js';
import { started, unsuitability } from './app.js';
import { autoDetectRenderer } from './library.js';
import { avoidEval } from './without-eval.js';

async function start(): Promise<Renderer> {
  await avoidEval();
  return autoDetectRenderer({
    preference: 'webgl',
    width: 1,
    height: 1,
    backgroundAlpha: 0,
    // A game may copy the canvas in any later frame, and it is drawn only when it changes.
    preserveDrawingBuffer: true,
    skipExtensionImports: true,
    accessibilityOptions: { activateOnTab: false },
  });
}

/** A renderer on a transparent canvas of its own, which only draws: it has no ticker, and hears no input. */
export async function createOwnRenderer(caller: string, onFailure: () => void): Promise<Renderer> {
  const renderer = await started(start(), caller, onFailure);
  // A Pixi game on the same page has given every renderer an event system.
  renderer.events?.setTargetElement(null as never);
  const problem = unsuitability(renderer);
  if (!problem) return renderer;
  renderer.destroy();
  onFailure();
  throw new HudError('unsupported-renderer', caller, `needs WebGL 2 or WebGPU; this browser has only ${problem}`);
}
