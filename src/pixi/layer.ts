import type { Renderer } from 'pixi.js';
import { premultiply, WHITE } from '../core/color.js';
import type { Clip } from '../tree/clip.js';
import type { HudNode } from '../tree/node.js';
import { PixiMatrix, RenderTexture } from './library.js';
import { Flag, INFO, UNIT_MASK, WORDS } from './records.js';
import type { Slots } from './slots.js';

/** The texture grows in steps, so that a panel which slides or swells does not make one a frame. */
const SIZE_STEP = 128;
const NO_OFFSET = { x: 0, y: 0 };

/** The texture on which an element with `groupOpacity` is drawn with all it holds, and the quad that then shows that. */
export class Layer {
  readonly texture = RenderTexture.create({
    label: 'hudframe layer',
    width: SIZE_STEP,
    height: SIZE_STEP,
    dynamic: true,
  });
  readonly slot: number;
  /** From viewport pixels to texels. */
  private readonly matrix = new PixiMatrix();
  /** Nothing of it is in view. */
  isEmpty = true;

  constructor(
    readonly node: HudNode,
    private readonly slots: Slots,
  ) {
    this.slot = slots.allocate();
    slots.sources[this.slot] = this.texture.source;
  }

  /** Fits the texture and its quad around the quads in these slots. */
  fit(quads: Iterable<number>, ratio: number): void {
    const { slots, texture } = this;
    const [minX, minY, maxX, maxY] = boundsOf(slots, quads, this.node.clip!);
    const [left, top] = [Math.floor(minX * ratio), Math.floor(minY * ratio)];
    const [width, height] = [Math.max(0, Math.ceil(maxX * ratio) - left), Math.max(0, Math.ceil(maxY * ratio) - top)];
    this.isEmpty = width === 0 || height === 0;
    const grown = (have: number, need: number): number => Math.max(have, Math.ceil(need / SIZE_STEP) * SIZE_STEP);
    texture.resize(grown(texture.width, width), grown(texture.height, height));
    this.matrix.set(ratio, 0, 0, ratio, -left, -top);

    const at = slots.touch(this.slot);
    slots.floats.set([1 / ratio, 0, 0, 1 / ratio, left / ratio, top / ratio, width, height], at);
    slots.words[at + 8] = premultiply(WHITE, this.node.style.groupOpacity);
    slots.words[at + INFO] = Flag.Glyph | (slots.words[at + INFO] & UNIT_MASK);
    slots.floats.set([0, 0, width, height], at + 12);
  }

  /** Has `draw` draw onto the texture, in the middle of the renderer's own pass. */
  record(renderer: Renderer, draw: () => void): void {
    // Not `push` and `pop`: a filter binds its target without pushing it, so `pop` would go back to the screen.
    const outer = renderer.renderTarget.getBindState();
    renderer.renderTarget.bind({ target: this.texture, clear: true });
    renderer.globalUniforms.push({ worldTransformMatrix: this.matrix, worldColor: 0xffffffff, offset: NO_OFFSET });
    draw();
    renderer.renderTarget.finishRenderPass();
    renderer.renderTarget.bind(outer);
    renderer.globalUniforms.pop();
  }

  destroy(): void {
    this.slots.release(this.slot);
    this.texture.destroy(true);
  }
}

function reachOfShadow(floats: Float32Array, at: number): number {
  const [offsetX, offsetY, sigma, spread] = floats.subarray(at + 12, at + 16);
  return Math.max(Math.abs(offsetX), Math.abs(offsetY)) + 3 * sigma + Math.max(0, spread);
}

/** The box in viewport pixels around some quads, as far as it lies in a clip. */
function boundsOf({ floats, words }: Slots, quads: Iterable<number>, clip: Clip): number[] {
  let [left, top, right, bottom] = [clip.right, clip.bottom, clip.left, clip.top];
  for (const slot of quads) {
    const at = slot * WORDS;
    const [a, b, c, d] = [floats[at], floats[at + 1], floats[at + 2], floats[at + 3]];
    if (a * d === b * c || floats[at + 6] * floats[at + 7] === 0) continue;
    const [x, y, width, height] = [floats[at + 4], floats[at + 5], floats[at + 6], floats[at + 7]];
    const margin = words[at + INFO] & Flag.Shadow ? reachOfShadow(floats, at) : 0;
    const [centerX, centerY] = [x + (a * width + c * height) / 2, y + (b * width + d * height) / 2];
    // One more for the smoothed edge.
    const reachX = Math.abs(a) * (width / 2 + margin) + Math.abs(c) * (height / 2 + margin) + 1;
    const reachY = Math.abs(b) * (width / 2 + margin) + Math.abs(d) * (height / 2 + margin) + 1;
    [left, top] = [Math.min(left, centerX - reachX), Math.min(top, centerY - reachY)];
    [right, bottom] = [Math.max(right, centerX + reachX), Math.max(bottom, centerY + reachY)];
  }
  return [
    Math.max(left, clip.left),
    Math.max(top, clip.top),
    Math.min(right, clip.right),
    Math.min(bottom, clip.bottom),
  ];
}
