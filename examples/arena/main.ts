import { createArena } from './arena.js';
import './fonts.js';
import { createSolo } from './solo.js';

/** In seconds. A tab that has slept goes on where it was. */
const LONGEST_STEP = 0.1;

const query = new URLSearchParams(location.search);
const [server, name] = [query.get('server') ?? createSolo(Date.now()), query.get('name') ?? 'Robin'];
const arena = await createArena(document.querySelector('canvas')!, server, name).catch((error: Error) => {
  // There is no HUD yet to say so.
  document.body.textContent = error.message;
  throw error;
});

let last: number | undefined;
requestAnimationFrame(function frame(now) {
  arena.step(Math.min((now - (last ?? now)) / 1000, LONGEST_STEP));
  arena.draw();
  last = now;
  requestAnimationFrame(frame);
});
