import { Ticker, type Application, type ApplicationOptions, type WebGLRenderer } from 'pixi.js';

/** The same for every contender that draws with Pixi. */
export const PIXI_OPTIONS: Partial<ApplicationOptions> = {
  preference: 'webgl',
  antialias: false,
  resolution: 1,
  autoStart: false,
};

/** Stops Pixi's housekeeping loop, which would run during other contenders' turns, and gives the app's context. */
export function takeOver(app: Application): WebGL2RenderingContext {
  Ticker.system.stop();
  return (app.renderer as WebGLRenderer).gl;
}
