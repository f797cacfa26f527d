import type { Renderer, TextureSource, WebGLRenderer } from 'pixi.js';
import { drawOrderOf } from '../tree/draw-order.js';
import type { HudNode } from '../tree/node.js';
import { Batch, type BlendMode } from './batch.js';
import { Layer } from './layer.js';
import { State } from './library.js';
import { Program } from './program.js';
import { INDICES_PER_QUAD, QuadOrder } from './quad-order.js';
import { Flag, INFO, UNIT_MASK, UNIT_SHIFT, WORDS } from './records.js';
import { Slots } from './slots.js';
import { viewOf } from './view.js';

/** The batches that draw onto one target: the game's, or a layer. */
interface Pass {
  readonly layer: Layer | null;
  first: number;
  end: number;
}

/** Puts the quads of all views in draw order, and draws them in as few calls as their textures and blend modes allow. */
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
  /** A layer's pass comes after the one that shows it, so they are drawn from last to first. */
  private passes: Pass[] = [];
  private readonly layers = new Map<HudNode, Layer>();
  private readonly state = State.for2d();
  private readonly program = new Program(this.slots.texture);
  // While the order is being built
  private batch!: Batch;
  private groupBlendMode: BlendMode = 'normal';
  private lastSource: TextureSource | null = null;
  private lastUnit = 0;

  get drawCalls(): number {
    let calls = 0;
    for (let i = 0; i < this.batchCount; i++) if (this.batches[i].count > 0) calls++;
    return calls;
  }

  get quads(): number {
    return this.order.length;
  }

  /** Brings the GPU up to date, and returns the bytes that took. */
  upload(root: HudNode, ratio: number): number {
    if (this.needsOrder) this.reorder(root);
    else if (!this.slots.isDirty) return 0;
    for (let i = this.passes.length - 1; i > 0; i--) {
      const { layer, first, end } = this.passes[i];
      const last = this.batches[end - 1];
      layer!.fit(this.order.slotsIn(this.batches[first].start, last.start + last.count), ratio);
    }
    return this.slots.upload() + this.order.upload();
  }

  draw(renderer: Renderer): void {
    if (this.order.length === 0) return;
    for (let i = this.passes.length - 1; i > 0; i--) {
      const pass = this.passes[i];
      if (!pass.layer!.isEmpty) pass.layer!.record(renderer, () => this.drawPass(renderer, pass));
    }
    this.drawPass(renderer, this.passes[0]);
  }

  destroy(): void {
    for (const batch of this.batches) batch.destroy();
    for (const layer of this.layers.values()) layer.destroy();
    this.program.destroy();
    this.order.destroy();
    this.slots.texture.destroy();
  }

  private drawPass(renderer: Renderer, { first, end }: Pass): void {
    const { state } = this;
    const { geometry } = this.order;
    const shader = this.program.shaderFor(this.flags, this.unitCount);
    shader.groups[0] = renderer.globalUniforms.bindGroup;
    for (let i = first; i < end; i++) {
      const batch = this.batches[i];
      if (batch.count === 0) continue;
      shader.groups[1] = batch.bindGroup;
      if (state.blendMode !== batch.blendMode) state.blendMode = batch.blendMode;
      const [start, size] = [batch.start * INDICES_PER_QUAD, batch.count * INDICES_PER_QUAD];
      (renderer as WebGLRenderer).encoder.draw({ geometry, shader, state, start, size });
    }
  }

  private reorder(root: HudNode): void {
    this.needsOrder = false;
    this.order.length = this.batchCount = 0;
    this.passes = [{ layer: null, first: 0, end: 0 }];
    // The list grows as groups are met.
    for (const pass of this.passes) {
      const top = pass.layer?.node ?? root;
      pass.first = this.batchCount;
      this.groupBlendMode = top.style.blendMode;
      this.startBatch('normal');
      this.addContents(top);
      pass.end = this.batchCount;
    }
    for (const batch of this.batches.splice(this.batchCount)) batch.destroy();
    for (const batch of this.batches) batch.end();
    if (this.layers.size >= this.passes.length) this.dropUnusedLayers();
  }

  private dropUnusedLayers(): void {
    const used = new Set(this.passes.map(({ layer }) => layer));
    for (const [node, layer] of this.layers) {
      if (used.has(layer)) continue;
      layer.destroy();
      this.layers.delete(node);
    }
  }

  private startBatch(blendMode: BlendMode): void {
    this.batch = this.batches[this.batchCount++] ??= new Batch();
    this.batch.begin(this.order.length, blendMode);
    this.lastSource = null;
  }

  private addElement(node: HudNode): void {
    if (!node.shown || !node.view) return;
    if (node.style.groupOpacity === 1) return this.addContents(node);
    if (node.style.groupOpacity === 0) return;
    const layer = this.layers.get(node) ?? new Layer(node, this.slots);
    this.layers.set(node, layer);
    this.passes.push({ layer, first: 0, end: 0 });
    this.flags |= Flag.Glyph;
    this.addQuad(layer.slot, node);
  }

  private addContents(node: HudNode): void {
    const { quads, overlays } = viewOf(node);
    let i = 0;
    while (i < quads.length - overlays) this.addQuad(quads[i++], node);
    const children = node.nodes.length > 0 ? drawOrderOf(node) : node.nodes;
    for (let at = 0; at < children.length; at++) this.addElement(children[at]);
    while (i < quads.length) this.addQuad(quads[i++], node);
  }

  private addQuad(slot: number, { style }: HudNode): void {
    // A group blends as a whole, so its parts do not blend with each other in that way too.
    const blendMode = style.blendMode === this.groupBlendMode ? 'normal' : style.blendMode;
    if (blendMode !== this.batch.blendMode) this.startBatch(blendMode);
    const source = this.slots.sources[slot];
    if (source) this.assignUnit(slot, source);
    this.order.push(slot);
    this.batch.count++;
  }

  private assignUnit(slot: number, source: TextureSource): void {
    if (source !== this.lastSource) {
      while ((this.lastUnit = this.batch.unitFor(source)) < 0) this.startBatch(this.batch.blendMode);
      this.lastSource = source;
      this.unitCount = Math.max(this.unitCount, this.lastUnit + 1);
    }
    const { words } = this.slots;
    const info = words[slot * WORDS + INFO];
    const unit = this.lastUnit << UNIT_SHIFT;
    if ((info & UNIT_MASK) !== unit) words[this.slots.touch(slot) + INFO] = (info & ~UNIT_MASK) | unit;
  }
}
