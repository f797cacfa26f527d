import type { Renderer, TextureSource, WebGLRenderer } from 'pixi.js';
import { drawOrderOf } from '../tree/draw-order.js';
import type { HudNode } from '../tree/node.js';
import { Batch } from './batch.js';
import { State } from './library.js';
import { Program } from './program.js';
import { INDICES_PER_QUAD, QuadOrder } from './quad-order.js';
import { INFO, UNIT_MASK, UNIT_SHIFT, WORDS } from './records.js';
import { Slots } from './slots.js';
import { viewOf } from './view.js';

/** Puts the quads of all views in draw order, and draws them in as few calls as their textures allow. */
export class Batcher {
  readonly slots = new Slots();
  /** Set when a quad comes, goes, changes its texture or changes its place in the order. */
  needsOrder = false;
  /** Every `Flag` that a quad has had. */
  flags = 0;
  private unitCount = 0;
  private readonly order = new QuadOrder();
  private readonly batches: Batch[] = [];
  private batchCount = 0;
  private lastSource: TextureSource | null = null;
  private lastUnit = 0;
  private readonly state = State.for2d();
  private readonly program = new Program(this.slots.texture);

  get drawCalls(): number {
    return this.order.length === 0 ? 0 : this.batchCount;
  }

  get quads(): number {
    return this.order.length;
  }

  /** Brings the GPU up to date, and returns the bytes that took. */
  upload(root: HudNode): number {
    if (this.needsOrder) this.reorder(root);
    return this.slots.upload() + this.order.upload();
  }

  draw(renderer: Renderer): void {
    if (this.drawCalls === 0) return;
    const { state } = this;
    const shader = this.program.shaderFor(this.flags, this.unitCount);
    shader.groups[0] = renderer.globalUniforms.bindGroup;
    for (let i = 0; i < this.drawCalls; i++) {
      const { bindGroup, start, count } = this.batches[i];
      shader.groups[1] = bindGroup;
      const { geometry } = this.order;
      (renderer as WebGLRenderer).encoder.draw({
        geometry,
        shader,
        state,
        start: start * INDICES_PER_QUAD,
        size: count * INDICES_PER_QUAD,
      });
    }
  }

  destroy(): void {
    for (const batch of this.batches) batch.destroy();
    this.program.destroy();
    this.order.destroy();
    this.slots.texture.destroy();
  }

  private reorder(root: HudNode): void {
    this.needsOrder = false;
    this.order.length = 0;
    this.batchCount = 0;
    this.startBatch();
    this.addSubtree(root);
    for (const batch of this.batches.splice(this.batchCount)) batch.destroy();
    for (const batch of this.batches) batch.end();
  }

  private startBatch(): void {
    (this.batches[this.batchCount++] ??= new Batch()).begin(this.order.length);
    this.lastSource = null;
  }

  private addSubtree(node: HudNode): void {
    if (!node.shown || !node.view) return;
    const { quads, overlays } = viewOf(node);
    let i = 0;
    while (i < quads.length - overlays) this.addQuad(quads[i++]);
    if (node.nodes.length > 0) for (const child of drawOrderOf(node)) this.addSubtree(child);
    while (i < quads.length) this.addQuad(quads[i++]);
  }

  private addQuad(slot: number): void {
    const source = this.slots.sources[slot];
    if (source) this.assignUnit(slot, source);
    this.order.push(slot);
    this.batches[this.batchCount - 1].count++;
  }

  private assignUnit(slot: number, source: TextureSource): void {
    if (source !== this.lastSource) {
      while ((this.lastUnit = this.batches[this.batchCount - 1].unitFor(source)) < 0) this.startBatch();
      this.lastSource = source;
      this.unitCount = Math.max(this.unitCount, this.lastUnit + 1);
    }
    const { words } = this.slots;
    const info = words[slot * WORDS + INFO];
    const unit = this.lastUnit << UNIT_SHIFT;
    if ((info & UNIT_MASK) !== unit) words[this.slots.touch(slot) + INFO] = (info & ~UNIT_MASK) | unit;
  }
}
