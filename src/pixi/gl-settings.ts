type GL = WebGL2RenderingContext;

export type Values = readonly unknown[];

/** One piece of a context's state. */
export interface Setting {
  /** What a new context has, which is what Pixi takes for granted. */
  readonly initial: Values;
  /** The texture unit that must be active while it is read or written. */
  readonly unit?: number;
  read(): Values;
  write(values: Values): void;
}

/** Says which settings, by key, a call with these arguments gives which values. */
export type Setter = (set: (key: string, values: Values) => void, args: Values) => void;

const [FRONT, BACK, FRONT_AND_BACK] = [0x404, 0x405, 0x408];

/** Some parameters, such as the viewport, are several values. */
const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) || ArrayBuffer.isView(value) ? [...(value as unknown[])] : [value];

const plain =
  (key: string): Setter =>
  (set, args) =>
    set(key, args);

const byFace =
  (name: string): Setter =>
  (set, [face, ...values]) => {
    if (face !== BACK) set(`${name} ${FRONT}`, values);
    if (face !== FRONT) set(`${name} ${BACK}`, values);
  };

function stencilSetters(name: string): Record<string, Setter> {
  const separate = byFace(`${name}Separate`);
  return { [`${name}Separate`]: separate, [name]: (set, args) => separate(set, [FRONT_AND_BACK, ...args]) };
}

/** The calls whose settings Chromium reads by a round trip to the GPU process. Bindings and switches it knows itself. */
export const SLOW_SETTERS: Readonly<Record<string, Setter>> = {
  blendFunc: (set, [from, to]) => set('blendFuncSeparate', [from, to, from, to]),
  blendFuncSeparate: plain('blendFuncSeparate'),
  blendEquation: (set, [mode]) => set('blendEquationSeparate', [mode, mode]),
  blendEquationSeparate: plain('blendEquationSeparate'),
  clearColor: plain('clearColor'),
  clearDepth: plain('clearDepth'),
  clearStencil: plain('clearStencil'),
  colorMask: plain('colorMask'),
  cullFace: plain('cullFace'),
  depthFunc: plain('depthFunc'),
  depthMask: plain('depthMask'),
  frontFace: plain('frontFace'),
  polygonOffset: plain('polygonOffset'),
  viewport: plain('viewport'),
  pixelStorei: (set, [name, value]) => set(`pixelStorei ${name as number}`, [value]),
  ...stencilSetters('stencilFunc'),
  ...stencilSetters('stencilOp'),
  ...stencilSetters('stencilMask'),
};

/** The settings that Pixi changes, or that change what it draws and uploads, apart from those of a unit or an index. */
export function settingsOf(gl: GL): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  const get = (name: number): unknown => gl.getParameter(name);
  const add = (method: keyof GL, target: number | null, names: number | number[], ...initial: unknown[]): void => {
    const parameters = [names].flat();
    const lead = target === null ? [] : [target];
    settings.set([method, ...lead].join(' '), {
      initial,
      read: () => parameters.flatMap((name) => listOf(get(name))),
      write: (values) => void Reflect.apply(gl[method] as () => void, gl, [...lead, ...values]),
    });
  };

  // prettier-ignore
  for (const name of [
    gl.BLEND, gl.CULL_FACE, gl.DEPTH_TEST, gl.POLYGON_OFFSET_FILL, gl.RASTERIZER_DISCARD, gl.SAMPLE_ALPHA_TO_COVERAGE,
    gl.SAMPLE_COVERAGE, gl.SCISSOR_TEST, gl.STENCIL_TEST,
  ]) {
    settings.set(`enable ${name}`, {
      initial: [false],
      read: () => [gl.isEnabled(name)],
      write: ([on]) => (on ? gl.enable(name) : gl.disable(name)),
    });
  }

  settings.set('useProgram', {
    initial: [null],
    read() {
      const program = get(gl.CURRENT_PROGRAM) as WebGLProgram | null;
      // A deleted program lasts only while it is in use, so it cannot be put back.
      return [program && !gl.getProgramParameter(program, gl.DELETE_STATUS) ? program : null];
    },
    write: ([program]) => gl.useProgram(program as WebGLProgram | null),
  });
  add('bindVertexArray', null, gl.VERTEX_ARRAY_BINDING, null);
  add('bindBuffer', gl.ARRAY_BUFFER, gl.ARRAY_BUFFER_BINDING, null);
  add('bindBuffer', gl.COPY_WRITE_BUFFER, gl.COPY_WRITE_BUFFER_BINDING, null);
  add('bindBuffer', gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_UNPACK_BUFFER_BINDING, null);
  add('bindBuffer', gl.UNIFORM_BUFFER, gl.UNIFORM_BUFFER_BINDING, null);
  add('bindFramebuffer', gl.DRAW_FRAMEBUFFER, gl.DRAW_FRAMEBUFFER_BINDING, null);
  add('bindFramebuffer', gl.READ_FRAMEBUFFER, gl.READ_FRAMEBUFFER_BINDING, null);
  add('bindRenderbuffer', gl.RENDERBUFFER, gl.RENDERBUFFER_BINDING, null);

  const factors = [gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA];
  add('blendFuncSeparate', null, factors, gl.ONE, gl.ZERO, gl.ONE, gl.ZERO);
  add('blendEquationSeparate', null, [gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA], gl.FUNC_ADD, gl.FUNC_ADD);
  add('clearColor', null, gl.COLOR_CLEAR_VALUE, 0, 0, 0, 0);
  add('clearDepth', null, gl.DEPTH_CLEAR_VALUE, 1);
  add('clearStencil', null, gl.STENCIL_CLEAR_VALUE, 0);
  add('colorMask', null, gl.COLOR_WRITEMASK, true, true, true, true);
  add('cullFace', null, gl.CULL_FACE_MODE, gl.BACK);
  add('depthFunc', null, gl.DEPTH_FUNC, gl.LESS);
  add('depthMask', null, gl.DEPTH_WRITEMASK, true);
  add('frontFace', null, gl.FRONT_FACE, gl.CCW);
  add('polygonOffset', null, [gl.POLYGON_OFFSET_FACTOR, gl.POLYGON_OFFSET_UNITS], 0, 0);
  add('viewport', null, gl.VIEWPORT, 0, 0, 0, 0);

  for (const face of [FRONT, BACK]) {
    const of = face === FRONT ? 'STENCIL' : 'STENCIL_BACK';
    const outcomes = [gl[`${of}_FAIL`], gl[`${of}_PASS_DEPTH_FAIL`], gl[`${of}_PASS_DEPTH_PASS`]];
    add('stencilFuncSeparate', face, [gl[`${of}_FUNC`], gl[`${of}_REF`], gl[`${of}_VALUE_MASK`]], gl.ALWAYS, 0, 255);
    add('stencilOpSeparate', face, outcomes, gl.KEEP, gl.KEEP, gl.KEEP);
    add('stencilMaskSeparate', face, gl[`${of}_WRITEMASK`], 255);
  }

  const store = (name: number, initial: unknown): void => add('pixelStorei', name, name, initial);
  store(gl.UNPACK_ALIGNMENT, 4);
  store(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.BROWSER_DEFAULT_WEBGL);
  store(gl.UNPACK_FLIP_Y_WEBGL, false);
  store(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  for (const name of ['ROW_LENGTH', 'IMAGE_HEIGHT', 'SKIP_PIXELS', 'SKIP_ROWS', 'SKIP_IMAGES'] as const) {
    store(gl[`UNPACK_${name}`], 0);
  }
  return settings;
}

export function textureSetting(gl: GL, unit: number, target: number): Setting {
  const name = {
    [gl.TEXTURE_2D]: gl.TEXTURE_BINDING_2D,
    [gl.TEXTURE_3D]: gl.TEXTURE_BINDING_3D,
    [gl.TEXTURE_2D_ARRAY]: gl.TEXTURE_BINDING_2D_ARRAY,
    [gl.TEXTURE_CUBE_MAP]: gl.TEXTURE_BINDING_CUBE_MAP,
  }[target]!;
  return {
    initial: [null],
    unit,
    read: () => [gl.getParameter(name) as unknown],
    write: ([texture]) => gl.bindTexture(target, texture as WebGLTexture | null),
  };
}

export function samplerSetting(gl: GL, unit: number): Setting {
  return {
    initial: [null],
    unit,
    read: () => [gl.getParameter(gl.SAMPLER_BINDING) as unknown],
    write: ([sampler]) => gl.bindSampler(unit, sampler as WebGLSampler | null),
  };
}

/** Its values are a buffer, an offset and a size, which is 0 for the whole buffer. */
export function uniformBlockSetting(gl: GL, index: number): Setting {
  const names = [gl.UNIFORM_BUFFER_BINDING, gl.UNIFORM_BUFFER_START, gl.UNIFORM_BUFFER_SIZE];
  return {
    initial: [null, 0, 0],
    read: () => names.map((name) => gl.getIndexedParameter(name, index) as unknown),
    write(values) {
      const [buffer, offset, size] = values as [WebGLBuffer | null, number, number];
      // Both calls also change the plain binding, which is a setting of its own.
      const bound = gl.getParameter(gl.UNIFORM_BUFFER_BINDING) as WebGLBuffer | null;
      if (buffer && size > 0) gl.bindBufferRange(gl.UNIFORM_BUFFER, index, buffer, offset, size);
      else gl.bindBufferBase(gl.UNIFORM_BUFFER, index, buffer);
      gl.bindBuffer(gl.UNIFORM_BUFFER, bound);
    },
  };
}
