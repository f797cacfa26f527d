/** One library, with a scene mounted. */
export interface Stage {
  gl?: WebGL2RenderingContext;
  /** Makes a change, and does all the main-thread work of the frame that shows it. */
  draw(change: () => void): void;
}
