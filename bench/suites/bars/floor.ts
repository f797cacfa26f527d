import { Application, Buffer, BufferUsage, Geometry, Mesh, Shader, Texture } from 'pixi.js';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import type { Mounted } from '../../page/suite';
import {
  BAR,
  barIndices,
  barPosition,
  COLORS,
  fillWidth,
  forEachChange,
  healthAt,
  SCREEN,
  type BarsCase,
} from './scene';

/** The atlas is a row of cells: the ten digits, then the track and the fill. */
const CELL = 32;
const [TRACK, FILL, CELLS] = [10, 11, 12];
const BASELINE = 18;
const DIGITS = 3;
/** A quad is its x, y, width and cell. A bar is a track, a fill and its digits. */
const QUAD_FLOATS = 4;
const BAR_FLOATS = (2 + DIGITS) * QUAD_FLOATS;

const vertex = `#version 300 es
  in vec2 aPosition;
  in vec4 aQuad;
  out vec2 vPoint;
  flat out vec2 vWidthAndCell;
  void main() {
    vPoint = aPosition * vec2(aQuad.z, ${BAR.height});
    vWidthAndCell = aQuad.zw;
    gl_Position = vec4((aQuad.xy + vPoint) / vec2(${SCREEN.width / 2}, -${SCREEN.height / 2}) + vec2(-1, 1), 0, 1);
  }`;

// A box is mirrored about its middle, and its cell's middle is stretched to fit.
const fragment = `#version 300 es
  precision highp float;
  uniform sampler2D uAtlas;
  in vec2 vPoint;
  flat in vec2 vWidthAndCell;
  out vec4 color;
  void main() {
    float cell = vWidthAndCell.y;
    float x = cell < ${TRACK}.0 ? vPoint.x : min(min(vPoint.x, vWidthAndCell.x - vPoint.x), ${CELL / 2}.0);
    color = texture(uAtlas, vec2(cell * ${CELL}.0 + x, vPoint.y) / vec2(${CELL * CELLS}, ${BAR.height}));
  }`;

function drawAtlas(): { atlas: Texture; advances: number[] } {
  const canvas = Object.assign(document.createElement('canvas'), { width: CELL * CELLS, height: BAR.height });
  const context = canvas.getContext('2d')!;
  context.font = `${BAR.fontSize}px ${FONT_FAMILY}`;
  context.fillStyle = COLORS.text;
  const advances = [...'0123456789'].map((digit, cell) => {
    context.fillText(digit, cell * CELL, BASELINE);
    return context.measureText(digit).width;
  });
  for (const [cell, color] of [
    [TRACK, COLORS.track],
    [FILL, COLORS.fill],
  ] as const) {
    context.fillStyle = color;
    context.beginPath();
    context.roundRect(cell * CELL, 0, CELL - 2, BAR.height, BAR.radius);
    context.fill();
  }
  return { atlas: Texture.from(canvas), advances };
}

/** The least that Pixi can do for this picture: no tree, no layout, and numbers written straight into one buffer. */
export async function mount(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  await loadFont();
  const app = new Application();
  await app.init({ ...PIXI_OPTIONS, ...SCREEN, background: COLORS.screen });
  host.append(app.canvas);

  const { atlas, advances } = drawAtlas();
  const data = new Float32Array(params.bars * BAR_FLOATS);
  function show(index: number, health: number): void {
    let at = index * BAR_FLOATS;
    let x = data[at]! + BAR.textInset;
    data[(at += QUAD_FLOATS) + 2] = fillWidth(health);
    for (let unit = 10 ** (DIGITS - 1); unit >= 1; unit /= 10) {
      const digit = Math.floor(health / unit) % 10;
      data[(at += QUAD_FLOATS)] = Math.round(x);
      data[at + 3] = digit;
      x += advances[digit]!;
    }
  }
  for (const index of barIndices(params)) {
    const { x, y } = barPosition(index);
    const digit = [0, y, Math.ceil(Math.max(...advances)), 0];
    data.set([x, y, BAR.width, TRACK, x, y, 0, FILL, ...digit, ...digit, ...digit], index * BAR_FLOATS);
    show(index, healthAt(index, 0));
  }

  const buffer = new Buffer({ data, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
  const geometry = new Geometry({
    attributes: { aPosition: [0, 0, 1, 0, 0, 1, 1, 1], aQuad: { buffer, format: 'float32x4', instance: true } },
    topology: 'triangle-strip',
    instanceCount: data.length / QUAD_FLOATS,
  });
  const shader = Shader.from({ gl: { vertex, fragment }, resources: { uAtlas: atlas.source } });
  app.stage.addChild(new Mesh({ geometry, shader }));
  return {
    gl: takeOver(app),
    step(frame: number): void {
      forEachChange(params, frame, show);
      if (params.changing > 0) buffer.update();
      app.render();
    },
  };
}
