import { expect, inject, test } from 'vitest';
import { pictureOf, preload, svgOf } from '../game.js';
import { Shot } from '../shot.js';
import { CASES, URLS } from './paint-cases.js';

const [WIDTH, HEIGHT, COLUMNS] = [104, 76, 7];
const SHEET = { width: WIDTH * COLUMNS, height: HEIGHT * Math.ceil(CASES.length / COLUMNS) };
const BACKDROP = '#203040';
const cornerOf = (i: number) => [(i % COLUMNS) * WIDTH, Math.floor(i / COLUMNS) * HEIGHT] as const;

async function drawHud(resolution: number, options: Parameters<typeof pictureOf>[1] = {}) {
  await preload(...URLS);
  const cells = CASES.map(({ hud }, i) => <box key={i} style={{ position: cornerOf(i) }} children={hud} />);
  return pictureOf(<box style={{ backgroundColor: BACKDROP }}>{cells}</box>, { ...SHEET, resolution, ...options });
}

/** The browser's own picture of the cases. HTML inside an SVG image is the one way to read its pixels. */
async function drawHtml(ratio: number) {
  const cells = CASES.map(({ html }, i) => {
    const [left, top] = cornerOf(i);
    return `<div style="position:absolute;left:${left}px;top:${top}px">${html}</div>`;
  });
  const style = `zoom:${ratio};position:relative;height:${SHEET.height}px;background:${BACKDROP}`;
  const page = `<div xmlns="http://www.w3.org/1999/xhtml" style="${style}">${cells.join('')}</div>`;
  const size = `width="${SHEET.width * ratio}" height="${SHEET.height * ratio}"`;
  const image = Object.assign(new Image(), { src: svgOf(size, `<foreignObject ${size}>${page}</foreignObject>`) });
  await image.decode();
  return Shot.of(image);
}

/** The cases in which two pictures differ, each with its number of wrong pixels. */
function mismatches(a: Shot, b: Shot, ratio: number, tolerance?: number) {
  return CASES.flatMap((each, i) => {
    const [x, y] = cornerOf(i);
    const cell = (shot: Shot) => shot.crop(x * ratio, y * ratio, WIDTH * ratio, HEIGHT * ratio);
    const count = cell(a).differences(cell(b), tolerance ?? each.tolerance);
    return count > 0 ? `${each.name}: ${count}` : [];
  });
}

test.each([1, 2])('every paint feature looks as it does in CSS at ratio %d', async (ratio) => {
  expect(mismatches(await drawHud(ratio), await drawHtml(ratio), ratio)).toEqual([]);
});

test('a feature looks the same in a HUD whose shader was compiled for it alone', async () => {
  const all = await drawHud(1);
  for (const name of ['a radial gradient', 'a shadow', 'a radial fill', 'a group', 'a picture with corners']) {
    const i = CASES.findIndex((each) => each.name === name);
    const hud = <box style={{ backgroundColor: BACKDROP }}>{CASES[i].hud}</box>;
    const alone = await pictureOf(hud, { width: WIDTH, height: HEIGHT });
    expect(alone.differences(all.crop(...cornerOf(i), WIDTH, HEIGHT), 1), name).toBe(0);
  }
});

test("the app's antialiasing changes none of them", async () => {
  expect(mismatches(await drawHud(1, { antialias: true }), await drawHud(1), 1, 2)).toEqual([]);
});

// Last in its file, because Pixi's WebGPU renderer can fail in a page that has had a WebGL one.
test.runIf(inject('renderer') === 'webgpu')('WebGL and WebGPU give the same picture of each', async () => {
  const webGpu = await drawHud(1.5);
  expect(mismatches(webGpu, await drawHud(1.5, { preference: 'webgl' }), 1.5, 2)).toEqual([]);
});
