import type { Renderer, RenderTexture } from 'pixi.js';
import type { PageRoot } from './page-root.js';
import { SceneLink } from './scene-link.js';

/** Draws a root onto a canvas or a texture that holds nothing else, and so only when it has changed. */
export abstract class PictureLink extends SceneLink {
  protected onDraw: (() => void) | undefined;

  /** With no `target`, it draws on the renderer's canvas. */
  constructor(
    root: PageRoot,
    protected readonly renderer: Renderer,
    atlasBudget: number,
    protected readonly target?: RenderTexture,
  ) {
    super(root, renderer, atlasBudget);
    // A context that was lost comes back empty.
    const watcher = { contextChange: (): void => void (this.scene.hasChanged = true) };
    const { contextChange } = renderer.runners;
    contextChange.add(watcher);
    root.cleanUps.push(() => contextChange.remove(watcher));
  }

  override afterUpdate(): void {
    super.afterUpdate();
    const { scene, container, renderer, target, onDraw } = this;
    if (!scene.hasChanged) return;
    scene.hasChanged = false;
    renderer.render({ container, target, clear: true, clearColor: [0, 0, 0, 0] });
    if (onDraw) this.root.stage.guard('onDraw', onDraw);
  }

  /** Sizes the picture too, which empties it. */
  protected fit(width: number, height: number, ratio: number): void {
    if (!this.setSize(width, height, ratio)) return;
    (this.target ?? this.renderer).resize(width, height, ratio);
    this.scene.hasChanged = true;
  }
}
