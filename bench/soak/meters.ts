// Counts what the browser's own figures leave out. It keeps no object alive, or it would be a leak itself.

import { ATLAS_WIDTH } from '../../src/pixi/atlas';

const GL_KINDS = ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'VertexArray', 'Program', 'Shader', 'Sampler'];
const DRAW_METHODS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'];

type Maker = 'hud' | 'scene';
type Method = (...args: unknown[]) => unknown;

function watch(owner: object, name: string, after: (result: unknown, args: unknown[], self: unknown) => void): void {
  const methods = owner as Record<string, Method>;
  const original = methods[name];
  methods[name] = function (...args) {
    const result = original.apply(this, args);
    after(result, args, this);
    return result;
  };
}

/** Call it before anything makes a context or loads WebAssembly. */
export function startMeters() {
  const { prototype } = WebGL2RenderingContext;
  const makers = new WeakMap<object, Maker>();
  const atlases = new WeakMap<object, number>();
  const memories: WebAssembly.Memory[] = [];
  const meters = {
    /** Whose the GPU objects are that are made from now on. */
    maker: 'hud' as Maker,
    gpuObjects: { hud: 0, scene: 0 },
    drawCalls: 0,
    atlasBytes: 0,
    wasmBytes: (): number => memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0),
  };

  for (const kind of GL_KINDS) {
    watch(prototype, `create${kind}`, (made) => {
      makers.set(made as object, meters.maker);
      meters.gpuObjects[meters.maker]++;
    });
    watch(prototype, `delete${kind}`, (_, [object]) => {
      const maker = makers.get(object as object);
      if (maker) meters.gpuObjects[maker]--;
      makers.delete(object as object);
    });
  }
  for (const name of DRAW_METHODS) watch(prototype, name, () => meters.drawCalls++);

  function setAtlas(texture: object, bytes: number): void {
    meters.atlasBytes += bytes - (atlases.get(texture) ?? 0);
    atlases.set(texture, bytes);
  }
  watch(prototype, 'texImage2D', (_, [, , , width, height, , format], self) => {
    const gl = self as WebGL2RenderingContext;
    if (width !== ATLAS_WIDTH || format !== gl.RGBA) return;
    setAtlas(gl.getParameter(gl.TEXTURE_BINDING_2D), ATLAS_WIDTH * Number(height) * 4);
  });
  watch(prototype, 'deleteTexture', (_, [texture]) => texture && setAtlas(texture, 0));

  watch(WebAssembly, 'instantiate', async (result) => {
    const made = (await result) as WebAssembly.Instance | WebAssembly.WebAssemblyInstantiatedSource;
    const { exports } = 'instance' in made ? made.instance : made;
    memories.push(...Object.values(exports).filter((value) => value instanceof WebAssembly.Memory));
  });
  return meters;
}

/** The GPU gets every call and fills no pixel. A shared root would turn that off for its own draw, so it is kept on. */
export function neverRasterize(): void {
  const { prototype } = WebGL2RenderingContext;
  const { disable, enable } = prototype;
  prototype.disable = function (capability) {
    (capability === this.RASTERIZER_DISCARD ? enable : disable).call(this, capability);
  };
}
