import type { TextureSource } from 'pixi.js';
import type { ComputedStyle } from '../tree/computed-style.js';
import { BindGroup, Texture } from './library.js';
import { TEXTURE_UNITS } from './records.js';

export type BlendMode = ComputedStyle['blendMode'];

const isDestroyed = (source: TextureSource | null): boolean => source !== null && source.destroyed;

/** One draw call: a stretch of the draw order, and the textures it samples. */
export class Batch {
  /** In quads. */
  start = 0;
  count = 0;
  blendMode: BlendMode = 'normal';
  /** By texture unit. It outlasts a reorder, so that a texture keeps its unit and its quads need no rewriting. */
  private readonly sources: (TextureSource | null)[] = Array(TEXTURE_UNITS).fill(null);
  private usedUnits = 0;
  private group: BindGroup | null = null;

  begin(start: number, blendMode: BlendMode): void {
    this.blendMode = blendMode;
    this.start = start;
    this.count = 0;
    this.usedUnits = 0;
  }

  /** The unit that `source` has in this batch, or -1 if all are taken. */
  unitFor(source: TextureSource): number {
    let unit = this.sources.indexOf(source);
    if (unit < 0) {
      unit = this.sources.indexOf(null);
      if (unit < 0) unit = this.sources.findIndex((_, i) => (this.usedUnits & (1 << i)) === 0);
      if (unit < 0) return -1;
      this.assign(unit, source);
    }
    this.usedUnits |= 1 << unit;
    return unit;
  }

  /** Lets go of the textures that no quad asked for since `begin`. */
  end(): void {
    for (let unit = 0; unit < TEXTURE_UNITS; unit++) {
      if (this.sources[unit] && (this.usedUnits & (1 << unit)) === 0) this.assign(unit, null);
    }
  }

  get bindGroup(): BindGroup {
    if (this.group && !this.sources.some(isDestroyed)) return this.group;
    this.destroy();
    const group = (this.group = new BindGroup());
    for (let unit = 0; unit < TEXTURE_UNITS; unit++) {
      // The game may destroy a texture of its own while an image still shows it.
      const wanted = this.sources[unit];
      const source = wanted && !wanted.destroyed ? wanted : Texture.EMPTY.source;
      group.setResource(source, unit * 2);
      group.setResource(source.style, unit * 2 + 1);
    }
    return group;
  }

  destroy(): void {
    this.group?.destroy();
    this.group = null;
  }

  private assign(unit: number, source: TextureSource | null): void {
    this.sources[unit] = source;
    // A Pixi bind group stops watching a texture altogether when one of its bindings to it changes, so make a new one.
    this.destroy();
  }
}
