import { Buffer, BufferUsage, createIdFromString, Geometry } from './library.js';

export const INDICES_PER_QUAD = 6;

function createGeometry(data: Uint32Array): Geometry {
  const indexBuffer = new Buffer({ data, usage: BufferUsage.INDEX | BufferUsage.COPY_DST });
  const geometry = new Geometry({ attributes: {}, indexBuffer });
  // On WebGPU, Pixi caches vertex layouts by an id that it derives from the attributes. With none, that id can be the
  // one that its own sprite batch has, and whichever draws second gets the other's layout.
  geometry._layoutKey = createIdFromString('hudframe', 'geometry');
  return geometry;
}

/** The draw order, as an index buffer. A vertex's number tells the shader its slot and its corner. */
export class QuadOrder {
  length = 0;
  private indices = new Uint32Array(256 * INDICES_PER_QUAD);
  private made: Geometry | null = null;
  private firstChanged = Infinity;
  private lastChanged = -1;

  get geometry(): Geometry {
    return (this.made ??= createGeometry(this.indices));
  }

  push(slot: number): void {
    const at = this.length++ * INDICES_PER_QUAD;
    if (at === this.indices.length) this.grow();
    const { indices } = this;
    const vertex = slot * 4;
    if (indices[at] === vertex) return;
    indices[at] = vertex;
    indices[at + 1] = indices[at + 4] = vertex + 1;
    indices[at + 2] = indices[at + 3] = vertex + 2;
    indices[at + 5] = vertex + 3;
    if (at < this.firstChanged) this.firstChanged = at;
    this.lastChanged = at;
  }

  *slotsIn(start: number, end: number): Iterable<number> {
    for (let i = start; i < end; i++) yield this.indices[i * INDICES_PER_QUAD] / 4;
  }

  /** Sends what changed to the GPU, and returns its size in bytes. */
  upload(): number {
    if (this.lastChanged < 0) return 0;
    const bytes = (this.lastChanged + INDICES_PER_QUAD - this.firstChanged) * 4;
    this.made?.indexBuffer.update(bytes, this.firstChanged * 4);
    this.firstChanged = Infinity;
    this.lastChanged = -1;
    return bytes;
  }

  destroy(): void {
    this.made?.destroy(true);
    this.made = null;
  }

  private grow(): void {
    const indices = new Uint32Array(this.indices.length * 2);
    indices.set(this.indices);
    this.indices = indices;
    this.destroy();
  }
}
