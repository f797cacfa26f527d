export { HudCanvas, type HudCanvasProps } from './hud-canvas.js';
