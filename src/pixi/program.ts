import type { TextureSource } from 'pixi.js';
import { BindGroup, GlProgram, GpuProgram, Shader } from './library.js';
import { TEXTURE_UNITS, Variant } from './records.js';
import { fragment, vertex } from './shader-gl.js';
import { source } from './shader-gpu.js';

/** Texture units are added in steps, so that a HUD that gains textures one by one compiles only a few times. */
const UNIT_STEPS = [1, 2, 4, TEXTURE_UNITS];

/** The batcher's shader. It is compiled again when the HUD first needs more than it has. */
export class Program {
  private readonly data: BindGroup;
  private variant = new Variant(0, 0);
  private shader: Shader | null = null;

  constructor(records: TextureSource) {
    this.data = new BindGroup({ 0: records });
  }

  shaderFor(flags: number, units: number): Shader {
    if (this.shader && flags === this.variant.flags && units <= this.variant.unitCount) return this.shader;
    const variant = (this.variant = new Variant(
      flags,
      UNIT_STEPS.find((step) => step >= units)!,
    ));
    const name = 'hudframe';
    const wgsl = source(variant);
    this.shader?.destroy();
    return (this.shader = new Shader({
      glProgram: GlProgram.from({ name, vertex: vertex(variant), fragment: fragment(variant) }),
      gpuProgram: GpuProgram.from({
        name,
        vertex: { source: wgsl, entryPoint: 'vertexMain' },
        fragment: { source: wgsl, entryPoint: 'fragmentMain' },
      }),
      groups: { 2: this.data },
    }));
  }

  destroy(): void {
    this.shader?.destroy();
    this.data.destroy();
  }
}
