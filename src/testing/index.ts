export type { Font, TextMeasurer } from '../text/measurer.js';
export type { Matcher, Queries } from '../tree/queries.js';
export { renderHud, type RenderedHud, type RenderHudOptions } from './render-hud.js';
