import type { Container as PixiContainer, Renderer, RenderTexture as PixiRenderTexture } from 'pixi.js';
import { Container, RenderTexture } from './library.js';
import type { Pen } from './pen.js';
import type { View } from './view.js';

const MAX_SIDE = 4096;

interface Embed {
  /** Holds the game's container, so that drawing it changes nothing about that. */
  readonly holder: PixiContainer;
  readonly texture: PixiRenderTexture;
}

/**
 * Draws the game's own containers onto textures, which their elements then show as images. So they are clipped,
 * rounded and faded like any other, and the HUD stays one batch.
 */
export class Embeds {
  private readonly embeds = new Map<View, Embed>();
  private readonly unused: PixiRenderTexture[] = [];

  constructor(private readonly renderer: Renderer) {}

  /** Shows `content` in a view, or nothing. */
  set(view: View, content: PixiContainer | null): void {
    const old = this.embeds.get(view);
    if (old) {
      // This leaves its child alive.
      old.holder.destroy();
      this.unused.push(old.texture);
      this.embeds.delete(view);
      view.texture = null;
    }
    if (!content) return;
    const { antialias } = this.renderer.view;
    const texture = RenderTexture.create({ label: 'hudframe embed', width: 1, height: 1, dynamic: true, antialias });
    this.embeds.set(view, { holder: new Container({ children: [content] }), texture });
    view.texture = texture;
  }

  /** Gives a view's texture one texel for each device pixel that it covers. */
  fit(view: View, pen: Pen): void {
    const { holder, texture } = this.embeds.get(view)!;
    const { width, height, world } = view.node;
    pen.begin(view);
    pen.aim(0, 0, width, height);
    const texels = (length: number): number => Math.max(1, Math.min(MAX_SIDE, Math.round(length * pen.ratio)));
    texture.resize(texels(pen.width * Math.hypot(world.a, world.b)), texels(pen.height * Math.hypot(world.c, world.d)));
    holder.scale.set(texture.width / (width || 1), texture.height / (height || 1));
  }

  /** Draws those that are in view. Pixi must not be in the middle of a render. Tells whether there were any. */
  draw(): boolean {
    if (this.embeds.size === 0) return false;
    let drew = false;
    for (const [view, { holder, texture }] of this.embeds) {
      if (view.quads.length === 0 || !view.node.shown) continue;
      this.renderer.render({ container: holder, target: texture, clear: true });
      drew = true;
    }
    return drew;
  }

  /** Destroys the textures of those that are gone. The batcher must have let go of them by now. */
  sweep(): void {
    while (this.unused.length > 0) this.unused.pop()!.destroy(true);
  }
}
