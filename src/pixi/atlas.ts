import { BufferImageSource } from './library.js';

export const ATLAS_WIDTH = 2048;
const FIRST_HEIGHT = 128;
/** The largest texture that practically every WebGL2 device takes. */
const MAX_HEIGHT = 4096;
const ROW_BYTES = ATLAS_WIDTH * 4;

/** A rectangle of an atlas. It is in use only while `Atlas.keep` says so. */
export class Region {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  generation = -1;
}

interface Shelf {
  readonly y: number;
  readonly height: number;
  used: number;
}

/**
 * Small pictures packed on shelves in one texture, which grows up to a budget.
 *
 * Once full, it evicts as a copying collector does: it starts empty, asks its users to draw again, and moves over the
 * regions that they `keep`. So nothing is counted or freed when text changes, and shelves cannot fragment.
 */
export class Atlas {
  private pixels = new Uint32Array(ATLAS_WIDTH * FIRST_HEIGHT);
  /** The pixels from before a collection, until that ends. */
  private old: Uint32Array | null = null;
  private shelves: Shelf[] = [];
  private bottom = 0;
  private generation = 0;
  private firstDirtyRow = Infinity;
  private lastDirtyRow = 0;
  private readonly budgetHeight: number;
  readonly texture: BufferImageSource;

  /** `redraw` must see to it that every region in use is kept again before the next `upload`. */
  constructor(
    label: string,
    budgetBytes: number,
    private readonly redraw: () => void,
  ) {
    this.budgetHeight = Math.min(MAX_HEIGHT, Math.max(FIRST_HEIGHT, Math.floor(budgetBytes / ROW_BYTES)));
    this.texture = new BufferImageSource({
      label,
      resource: new Uint8Array(this.pixels.buffer),
      width: ATLAS_WIDTH,
      height: FIRST_HEIGHT,
      format: 'rgba8unorm',
      alphaMode: 'premultiplied-alpha',
    });
  }

  get bytes(): number {
    return this.pixels.byteLength;
  }

  /** Stores premultiplied pixels of the region's size. False if they fit nowhere. */
  add(region: Region, pixels: Uint32Array): boolean {
    return this.store(region, pixels, 0, region.width);
  }

  /** Whether the region is still there. Call it each time the region is drawn. */
  keep(region: Region): boolean {
    if (region.generation === this.generation) return true;
    if (!this.old || region.generation !== this.generation - 1) return false;
    return this.store(region, this.old, region.y * ATLAS_WIDTH + region.x, ATLAS_WIDTH);
  }

  /** Sends what changed to the GPU, and returns its size in bytes. */
  upload(): number {
    const { texture, pixels, firstDirtyRow, lastDirtyRow } = this;
    if (firstDirtyRow === Infinity) return 0;
    this.old = null;
    this.firstDirtyRow = Infinity;
    this.lastDirtyRow = 0;
    if ((texture.resource as Uint8Array).buffer === pixels.buffer) {
      texture.update(firstDirtyRow * ATLAS_WIDTH, lastDirtyRow * ATLAS_WIDTH);
      return (lastDirtyRow - firstDirtyRow) * ROW_BYTES;
    }
    texture.resource = new Uint8Array(pixels.buffer);
    if (!texture.resize(ATLAS_WIDTH, pixels.length / ATLAS_WIDTH)) texture.update();
    return pixels.byteLength;
  }

  private store(region: Region, from: Uint32Array, start: number, stride: number): boolean {
    const { width, height } = region;
    const shelf = this.shelfFor(width, height);
    if (!shelf) return false;
    region.x = shelf.used;
    region.y = shelf.y;
    region.generation = this.generation;
    shelf.used += width;
    for (let row = 0; row < height; row++) {
      const at = start + row * stride;
      this.pixels.set(from.subarray(at, at + width), (region.y + row) * ATLAS_WIDTH + region.x);
    }
    this.firstDirtyRow = Math.min(this.firstDirtyRow, region.y);
    this.lastDirtyRow = Math.max(this.lastDirtyRow, region.y + height);
    return true;
  }

  private shelfFor(width: number, regionHeight: number): Shelf | null {
    const height = Math.ceil(regionHeight / 4) * 4;
    const fits = (shelf: Shelf): boolean =>
      shelf.height >= height && shelf.height <= height * 1.25 && shelf.used + width <= ATLAS_WIDTH;
    let shelf = this.shelves.findLast(fits);
    if (shelf) return shelf;
    // What is on screen must be drawn, so a collection that runs out of room goes over the budget.
    const limit = Math.max(this.budgetHeight, this.pixels.length / ATLAS_WIDTH);
    if (this.bottom + height > limit && !this.old) this.collect();
    if (this.bottom + height > MAX_HEIGHT) return null;
    shelf = { y: this.bottom, height, used: 0 };
    this.shelves.push(shelf);
    this.bottom += height;
    while (this.bottom * ATLAS_WIDTH > this.pixels.length) this.grow();
    return shelf;
  }

  private grow(): void {
    const height = this.pixels.length / ATLAS_WIDTH;
    const pixels = new Uint32Array(
      Math.min(height * 2, height < this.budgetHeight ? this.budgetHeight : MAX_HEIGHT) * ATLAS_WIDTH,
    );
    pixels.set(this.pixels);
    this.pixels = pixels;
  }

  private collect(): void {
    this.old = this.pixels;
    this.pixels = new Uint32Array(this.budgetHeight * ATLAS_WIDTH);
    this.shelves = [];
    this.bottom = this.firstDirtyRow = 0;
    this.generation++;
    this.redraw();
  }
}
