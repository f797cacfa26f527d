import { createArena } from './arena.js';
import './fonts.js';

/** In seconds. A tab that has slept goes on where it was. */
const LONGEST_STEP = 0.1;

const arena = await createArena(document.querySelector('canvas')!, Date.now());

let last: number | undefined;
requestAnimationFrame(function frame(now) {
  arena.step(Math.min((now - (last ?? now)) / 1000, LONGEST_STEP));
  arena.draw();
  last = now;
  requestAnimationFrame(frame);
});
