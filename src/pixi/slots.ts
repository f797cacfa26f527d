import type { TextureSource } from 'pixi.js';
import { BufferImageSource } from './library.js';
import { SLOTS_PER_ROW, TEXTURE_WIDTH, WORDS } from './records.js';

/** Changes are tracked in chunks of 16 slots, 1 KB. */
const CHUNK_SHIFT = 4;
/** Past this many uploads in a frame, one large upload costs less than more small ones. */
const MAX_UPLOADS = 12;
const TEXELS_PER_CHUNK = (WORDS / 4) << CHUNK_SHIFT;

/** The records that the shader reads. A slot never moves, and only what was written is uploaded. */
export class Slots {
  words = new Uint32Array(SLOTS_PER_ROW * WORDS);
  floats = new Float32Array(this.words.buffer);
  /** The texture that the quad in each slot samples. */
  readonly sources: (TextureSource | null)[] = [null];
  readonly texture = new BufferImageSource({
    label: 'hudframe records',
    resource: this.words,
    width: TEXTURE_WIDTH,
    height: 1,
    format: 'rgba32uint',
    scaleMode: 'nearest',
  });
  private readonly free: number[] = [];
  private dirtyChunks = new Uint8Array(SLOTS_PER_ROW >> CHUNK_SHIFT);
  isDirty = false;

  allocate(): number {
    const slot = this.free.pop() ?? this.sources.push(null) - 1;
    if (slot * WORDS === this.words.length) this.grow();
    return slot;
  }

  release(slot: number): void {
    this.sources[slot] = null;
    this.free.push(slot);
  }

  /** Marks a slot as written, and returns the index of its first word. */
  touch(slot: number): number {
    this.dirtyChunks[slot >> CHUNK_SHIFT] = 1;
    this.isDirty = true;
    return slot * WORDS;
  }

  /** Sends what changed to the GPU, and returns its size in bytes. */
  upload(): number {
    if (!this.isDirty) return 0;
    this.isDirty = false;
    const { texture, words, dirtyChunks } = this;
    if (texture.resource !== words) {
      texture.resource = words;
      texture.resize(TEXTURE_WIDTH, words.length / WORDS / SLOTS_PER_ROW);
      dirtyChunks.fill(0);
      return words.byteLength;
    }
    let chunks = 0;
    for (let start = dirtyChunks.indexOf(1), uploads = 1; start >= 0; uploads++) {
      let end = uploads < MAX_UPLOADS ? dirtyChunks.indexOf(0, start) : dirtyChunks.lastIndexOf(1) + 1;
      if (end < 0) end = dirtyChunks.length;
      texture.update(start * TEXELS_PER_CHUNK, end * TEXELS_PER_CHUNK);
      chunks += end - start;
      start = dirtyChunks.indexOf(1, end);
    }
    dirtyChunks.fill(0);
    return chunks * TEXELS_PER_CHUNK * 16;
  }

  private grow(): void {
    const words = new Uint32Array(this.words.length * 2);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
    this.dirtyChunks = new Uint8Array(this.dirtyChunks.length * 2);
    this.isDirty = true;
  }
}
