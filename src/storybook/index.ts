export { getHud, type StoryHud } from './get-hud.js';
export { startHud } from './hud-canvas.js';
export { withHud, type HudParameters } from './with-hud.js';
