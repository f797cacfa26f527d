import { createSharedRoot, type SharedRootOptions } from 'hudframe';
import type { ReactNode } from 'react';
import { expect, onTestFinished } from 'vitest';
import { Shot } from '../shot.js';

type GL = WebGL2RenderingContext;

/** The context of a new canvas of 200 by 100, at the window's top left. */
export function createContext(attributes: WebGLContextAttributes = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
  canvas.style.cssText = 'position: fixed; left: 0; top: 0';
  document.body.append(canvas);
  const gl = canvas.getContext('webgl2', { antialias: false, ...attributes })!;
  const loser = gl.getExtension('WEBGL_lose_context')!;
  onTestFinished(() => {
    canvas.remove();
    if (!gl.isContextLost()) loser.loseContext();
  });
  const after = async (type: string, cause: () => void) => {
    const heard = new Promise((resolve) => canvas.addEventListener(type, resolve, { once: true }));
    cause();
    await heard;
    await new Promise((resolve) => setTimeout(resolve));
  };
  canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
  return {
    gl,
    canvas,
    lose: () => after('webglcontextlost', () => loser.loseContext()),
    restore: () => after('webglcontextrestored', () => loser.restoreContext()),
  };
}

export async function mountIn(gl: GL, children: ReactNode, options: SharedRootOptions = {}) {
  const errors: unknown[] = [];
  const root = await createSharedRoot(gl, { onError: (error) => errors.push(error), ...options });
  onTestFinished(() => root.unmount());
  const render = (next: ReactNode) => root.flushSync(() => root.render(next));
  render(children);
  /** Runs one frame around the game's drawing, and returns what the canvas shows. */
  const frame = (drawGame = () => clear(gl)) => {
    root.update(1 / 60);
    drawGame();
    root.draw();
    expect([gl.getError(), errors]).toEqual([gl.NO_ERROR, []]);
    return Shot.of(gl.canvas as HTMLCanvasElement);
  };
  return { root, render, frame };
}

export function clear(gl: GL) {
  gl.clearColor(0, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
}

const PER_UNIT = ['TEXTURE_BINDING_2D', 'TEXTURE_BINDING_3D', 'TEXTURE_BINDING_CUBE_MAP', 'SAMPLER_BINDING'] as const;
const ids = new Map<unknown, string>();
let readable: string[] | undefined;

/** Every parameter that the context answers for, so that the test does not share the product's list. */
export function stateOf(gl: GL) {
  const read = (name: string): unknown => gl.getParameter(gl[name as 'BLEND']);
  const comparable = (value: unknown) => {
    if (typeof value !== 'object' || value === null || Symbol.iterator in value) return value;
    if (!ids.has(value)) ids.set(value, `object ${ids.size}`);
    return ids.get(value);
  };
  readable ??= Object.keys(WebGL2RenderingContext)
    // The formats are those of the extensions that anyone has asked for.
    .filter((name) => !/^(MAX_|MIN_|COMPRESSED_TEXTURE_FORMATS)/.test(name))
    .filter((name) => (read(name), gl.getError() === gl.NO_ERROR));
  const state = Object.fromEntries(readable.map((name) => [name, comparable(read(name))]));
  for (let unit = 0; unit < 20; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    for (const name of PER_UNIT) state[`${name} ${unit}`] = comparable(read(name));
    for (const name of ['UNIFORM_BUFFER_BINDING', 'UNIFORM_BUFFER_START', 'UNIFORM_BUFFER_SIZE'] as const) {
      state[`${name} ${unit}`] = comparable(gl.getIndexedParameter(gl[name], unit));
    }
  }
  gl.activeTexture(state.ACTIVE_TEXTURE as number);
  const provoking = gl.getExtension('WEBGL_provoking_vertex') as { PROVOKING_VERTEX_WEBGL: number } | null;
  return { ...state, provoking: provoking && (gl.getParameter(provoking.PROVOKING_VERTEX_WEBGL) as number) };
}

export function programOf(gl: GL, color: string) {
  const program = gl.createProgram();
  const sources = {
    [gl.VERTEX_SHADER]: 'void main() { gl_Position = vec4(gl_VertexID / 2 * 4 - 1, gl_VertexID % 2 * 4 - 1, 0, 1); }',
    [gl.FRAGMENT_SHADER]: `uniform sampler2D map; out lowp vec4 color; void main() { color = ${color}; }`,
  };
  for (const [type, source] of Object.entries(sources)) {
    const shader = gl.createShader(Number(type))!;
    gl.shaderSource(shader, `#version 300 es\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return program;
}

/** Sets up, once, a game that paints the canvas's bottom right corner green. Returns what draws its frame. */
export function startOddGame(gl: GL) {
  gl.useProgram(programOf(gl, 'texture(map, vec2(0.5))'));
  gl.bindVertexArray(gl.createVertexArray());
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint8Array([0, 1, 2]), gl.STATIC_DRAW);
  const sampler = gl.createSampler();
  for (let unit = 0; unit < 18; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array([255, 255, 0, 255]));
    gl.bindSampler(unit, sampler);
  }
  for (const target of [gl.ARRAY_BUFFER, gl.COPY_WRITE_BUFFER, gl.PIXEL_UNPACK_BUFFER, gl.UNIFORM_BUFFER]) {
    gl.bindBuffer(target, gl.createBuffer());
    gl.bufferData(target, 1024, gl.STATIC_DRAW);
  }
  gl.bindBufferRange(gl.UNIFORM_BUFFER, 0, gl.getParameter(gl.UNIFORM_BUFFER_BINDING) as WebGLBuffer, 256, 64);
  gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.createFramebuffer());
  for (const name of [gl.BLEND, gl.CULL_FACE, gl.DEPTH_TEST, gl.SCISSOR_TEST, gl.STENCIL_TEST]) gl.enable(name);
  gl.viewport(150, 0, 50, 50);
  gl.scissor(150, 0, 50, 20);
  gl.blendFuncSeparate(gl.ONE, gl.ZERO, gl.ONE, gl.ONE);
  gl.blendEquationSeparate(gl.FUNC_SUBTRACT, gl.MAX);
  gl.colorMask(false, true, false, true);
  gl.clearColor(0.2, 0.3, 0.4, 1);
  gl.clearDepth(0);
  gl.clearStencil(3);
  gl.depthFunc(gl.GREATER);
  gl.stencilFunc(gl.EQUAL, 3, 15);
  gl.stencilOpSeparate(gl.BACK, gl.ZERO, gl.INVERT, gl.INCR);
  gl.stencilMask(7);
  gl.frontFace(gl.CW);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 8);
  gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 7);
  gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 2);
  gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 1);
  const offscreen = gl.createFramebuffer();
  return () => {
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.disable(gl.RASTERIZER_DISCARD);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
    gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_BYTE, 0);
    gl.enable(gl.RASTERIZER_DISCARD);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, offscreen);
  };
}
