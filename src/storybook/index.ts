export { getHud, type StoryHud } from './get-hud.js';
export { startHud, type HudParameters } from './hud-canvas.js';
export { hudToolbar, type ToolbarMenu, type ToolbarOptions } from './toolbar.js';
export { withHud } from './with-hud.js';
