export type { Font, TextMeasurer } from '../text/measurer.js';
export { findOverflows, type Overflow, type OverflowOptions } from './overflows.js';
export type { TestPlayer, PointerOptions } from './player.js';
export type { Matcher, Queries, RoleOptions } from '../tree/queries.js';
export { renderHud, type RenderedHud, type RenderHudOptions } from './render-hud.js';
