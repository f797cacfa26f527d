import type { GlGuard } from './gl-guard.js';
import { samplerSetting, SLOW_SETTERS, textureSetting, uniformBlockSetting, type Values } from './gl-settings.js';

type GL = WebGL2RenderingContext;
type Method = (...args: unknown[]) => unknown;

/** Calls that name the object they work on, so no state matters to them. */
const STATELESS = /^(get|is|attach|compile|link|shaderSource|bindAttribLocation|uniformBlockBinding)/;
/** With these Pixi would lose the context when it is destroyed, and change how the game's flat varyings are read. */
const WITHHELD = ['WEBGL_lose_context', 'WEBGL_provoking_vertex'];

/**
 * What Pixi gets in place of the game's context. Its calls that set state go to the guard, and the rest run under it.
 * So no call of Pixi's, whenever it comes, meets the game's state or changes it, and Pixi's caches are never wrong.
 */
export class GlStandIn {
  readonly context: GL;
  /** Each live object that Pixi made, and the call that deletes it. */
  readonly objects = new Map<unknown, string>();

  constructor(
    private readonly gl: GL,
    private readonly guard: GlGuard,
  ) {
    const members: Record<string, unknown> = {};
    for (const name in gl) {
      const member = gl[name as keyof GL];
      members[name] = typeof member === 'function' ? this.methodFor(name) : member;
    }
    this.context = Object.assign(members, this.overrides()) as GL;
  }

  /** Deletes what Pixi leaves behind, such as its programs. */
  destroy(): void {
    for (const [object, remover] of this.objects) this.call(remover, [object]);
    this.objects.clear();
  }

  private call(name: string, args: Values): unknown {
    return Reflect.apply(this.gl[name as keyof GL] as Method, this.gl, args);
  }

  private methodFor(name: string): Method {
    const { guard, objects } = this;
    if (name in SLOW_SETTERS) return (...args) => SLOW_SETTERS[name](guard.set, args);
    if (STATELESS.test(name)) return (...args) => this.call(name, args);
    if (name.startsWith('create')) {
      return (...args) => {
        const object = this.call(name, args);
        objects.set(object, name.replace('create', 'delete'));
        return object;
      };
    }
    if (name.startsWith('delete')) {
      return (object) => {
        guard.forget(object);
        // One from before the context was lost is no longer listed, and deleting it would be an error.
        if (objects.delete(object)) this.call(name, [object]);
      };
    }
    return (...args) => this.callGuarded(name, args);
  }

  private callGuarded(name: string, args: Values): unknown {
    return this.guard.run(() => {
      this.guard.apply();
      return this.call(name, args);
    });
  }

  private overrides(): Partial<GL> {
    const { gl, guard } = this;
    const { set } = guard;
    const bindBlock = (target: number, index: number, buffer: WebGLBuffer | null, offset = 0, size = 0): void => {
      if (!guard.has(`block ${index}`)) guard.add(`block ${index}`, uniformBlockSetting(gl, index));
      set(`block ${index}`, [buffer, offset, size]);
      set(`bindBuffer ${target}`, [buffer]);
    };
    return {
      getExtension: ((name: string): unknown => (WITHHELD.includes(name) ? null : gl.getExtension(name))) as never,
      // Pixi warns of a canvas with no stencil buffer, but it masks only on textures here, which get their own.
      getContextAttributes: () => ({ ...gl.getContextAttributes(), stencil: true }),
      enable: (name) => set(`enable ${name}`, [true]),
      disable: (name) => set(`enable ${name}`, [false]),
      useProgram: (program) => set('useProgram', [program]),
      bindVertexArray: (array) => set('bindVertexArray', [array]),
      bindRenderbuffer: (target, buffer) => set(`bindRenderbuffer ${target}`, [buffer]),
      bindBufferBase: bindBlock,
      bindBufferRange: bindBlock,
      bindBuffer: (target, buffer) => {
        // That binding belongs to the vertex array, which is Pixi's own.
        if (target === gl.ELEMENT_ARRAY_BUFFER) this.callGuarded('bindBuffer', [target, buffer]);
        else set(`bindBuffer ${target}`, [buffer]);
      },
      bindFramebuffer(target, framebuffer) {
        if (target !== gl.READ_FRAMEBUFFER) set(`bindFramebuffer ${gl.DRAW_FRAMEBUFFER}`, [framebuffer]);
        if (target !== gl.DRAW_FRAMEBUFFER) set(`bindFramebuffer ${gl.READ_FRAMEBUFFER}`, [framebuffer]);
      },
      activeTexture: (name) => void (guard.unit = name - gl.TEXTURE0),
      bindTexture(target, texture) {
        const { unit } = guard;
        const key = `texture ${unit} ${target}`;
        if (!guard.has(key)) guard.add(key, textureSetting(gl, unit, target));
        // Pixi binds no samplers, and one of the game's would override the texture's own filters.
        if (!guard.has(`sampler ${unit}`)) guard.add(`sampler ${unit}`, samplerSetting(gl, unit));
        set(key, [texture]);
      },
      bindSampler: (unit, sampler) => set(`sampler ${unit}`, [sampler]),
    };
  }
}
