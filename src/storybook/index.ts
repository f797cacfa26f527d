export { getHud, type StoryHud } from './get-hud.js';
export { startHud } from './story-canvas.js';
export { hudPreview, type HudPreviewOptions } from './preview.js';
export type { HudParameters } from './story-context.js';
export { withHud } from './with-hud.js';
