import { Billboard, Box, CameraProvider, createSharedRoot, Image, PixiView, Text, type Style } from 'hudframe';
import { Container, Graphics, Mesh, MeshGeometry, Shader, Texture, Ticker, UniformGroup } from 'pixi.js';
import * as THREE from 'three';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { preload, stripes, urlOf } from '../game.js';
import { BLACK, BLUE, GREEN, near, RED, Shot } from '../shot.js';
import { takeCensus } from './census.js';
import { mouse, nextFrame, record } from './real-input.js';
import { clear, createContext, mountIn, programOf, startOddGame, stateOf } from './shared-root-game.js';

const at = (x: number, y: number, side = 20): Style => ({ position: [x, y], size: [side, side] });
const BLUE_URL = urlOf('blue');
const redBox = <Box style={{ ...at(10, 10), backgroundColor: 'red' }} />;

function maskedSquare() {
  const mask = new Graphics().rect(0, 0, 10, 20).fill('white');
  const square = new Graphics({ mask }).rect(0, 0, 20, 20).fill('lime');
  return new Container({ children: [square, mask] });
}

/** Takes every path to the GPU: boxes, glyphs, an image, a layer, and a container with a stencil mask. */
const busyHud = (text: string, container: Container) => (
  <>
    {redBox}
    <Image src={BLUE_URL} style={at(40, 10)} />
    <Box style={{ ...at(70, 10), backgroundColor: 'white', groupOpacity: 0.5 }} />
    <PixiView container={container} style={at(100, 10)} />
    <Text style={{ position: [10, 35], size: [120, 20], textColor: 'white' }}>{text}</Text>
  </>
);

function expectBusyHud(shot: Shot) {
  const pixels = [20, 50, 80, 105, 115].map((x) => shot.at(x, 20));
  expect(pixels).toEqual([RED, BLUE, expect.anything(), GREEN, BLACK]);
  expect(shot.crop(10, 35, 120, 20).bounds()).not.toBeNull();
}

describe('the game’s state', () => {
  test.each([true, false])('neither changes nor shows in the HUD, with watchState %s', async (watchState) => {
    await preload(BLUE_URL);
    const plainGl = createContext().gl;
    const plain = await mountIn(plainGl, null);
    const { gl } = createContext({ stencil: true });
    const drawGame = startOddGame(gl);
    drawGame();
    let state = stateOf(gl);
    const { root, render, frame } = await mountIn(gl, null, { watchState });
    expect(stateOf(gl)).toEqual(state);

    const [ours, theirs] = [maskedSquare(), maskedSquare()];
    for (const [i, text] of ['One', 'Two', 'Six'].entries()) {
      // The browser clears the canvas as it shows a frame.
      await nextFrame();
      await nextFrame();
      gl.blendFunc(gl.ONE, i % 2 ? gl.ZERO : gl.SRC_COLOR);
      gl.stencilOp(gl.KEEP, gl.KEEP, i % 2 ? gl.DECR : gl.INVERT);
      gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 9 + i);
      state = stateOf(gl);
      drawGame();
      const alone = Shot.of(gl.canvas as HTMLCanvasElement).crop(150, 0, 50, 100);
      expect(alone.at(25, 90)[1]).toBeGreaterThan(150);

      render(busyHud(text, theirs));
      plain.render(busyHud(text, ours));
      const shot = frame(drawGame);
      expect(stateOf(gl)).toEqual(state);
      expect(shot.crop(150, 0, 50, 100).differences(alone)).toBe(0);
      expectBusyHud(shot);
      const expected = plain.frame(() => plainGl.clear(plainGl.COLOR_BUFFER_BIT));
      expect(shot.crop(0, 0, 150, 100).differences(expected.crop(0, 0, 150, 100))).toBe(0);
    }
    root.unmount();
    expect([stateOf(gl), gl.getError()]).toEqual([state, gl.NO_ERROR]);
  });

  test('is kept from a Pixi texture that the game updates or destroys between frames', async () => {
    const { gl } = createContext({ stencil: true });
    const drawGame = startOddGame(gl);
    const picture = stripes(['red']);
    const texture = Texture.from(picture);
    const { frame, render } = await mountIn(gl, <Image src={texture} style={at(10, 10)} />);
    expect(frame(drawGame).at(20, 20)).toEqual(RED);
    const state = stateOf(gl);
    picture.getContext('2d')!.drawImage(stripes(['blue']), 0, 0);
    texture.source.update();
    expect(stateOf(gl)).toEqual(state);
    expect(frame(drawGame).at(20, 20)).toEqual(BLUE);
    render(null);
    frame(drawGame);
    texture.destroy(true);
    expect(stateOf(gl)).toEqual(state);
  });

  test('is kept from a container’s own shader and its uniform buffer', async () => {
    const { gl } = createContext({ stencil: true });
    const drawGame = startOddGame(gl);
    const shader = Shader.from({
      gl: {
        vertex: '#version 300 es\nin vec2 aPosition; void main() { gl_Position = vec4(aPosition * 2. - 1., 0, 1); }',
        fragment: '#version 300 es\nuniform paint { vec4 tint; }; out vec4 color; void main() { color = tint; }',
      },
      resources: { paint: new UniformGroup({ tint: { type: 'vec4<f32>', value: [0, 0, 1, 1] } }, { ubo: true }) },
    });
    const mesh = new Mesh({ geometry: new MeshGeometry({}), shader });
    const { frame } = await mountIn(gl, <PixiView container={mesh} style={at(10, 10)} />);
    drawGame();
    const state = stateOf(gl);
    expect([frame(drawGame).at(20, 20), frame(drawGame).at(20, 20)]).toEqual([BLUE, BLUE]);
    expect(stateOf(gl)).toEqual(state);
  });

  test('may have a deleted program in use', async () => {
    const { gl } = createContext();
    const { frame } = await mountIn(gl, redBox);
    const program = programOf(gl, 'vec4(1)');
    gl.useProgram(program);
    gl.deleteProgram(program);
    expect(frame().at(20, 20)).toEqual(RED);
  });

  test('is not read from the GPU process after the first frame', async () => {
    const { gl } = createContext();
    const { frame } = await mountIn(gl, redBox);
    frame();
    const read = vi.spyOn(gl, 'getParameter');
    frame();
    const asked = read.mock.calls.flat();
    const names = Object.keys(WebGL2RenderingContext).filter((name) => asked.includes(gl[name as 'BLEND']));
    // Chromium answers for bindings by itself.
    expect(names.filter((name) => !/BINDING|_BUFFER$/.test(name))).toEqual(['CURRENT_PROGRAM', 'ACTIVE_TEXTURE']);
  });
});

describe('with three.js', () => {
  function startThree() {
    const { gl, canvas, lose, restore } = createContext();
    const renderer = new THREE.WebGLRenderer({ canvas, context: gl });
    renderer.shadowMap.enabled = true;
    onTestFinished(() => renderer.dispose());
    const camera = new THREE.PerspectiveCamera(90, 2);
    camera.position.z = 5;
    const map = new THREE.CanvasTexture(stripes(['orange', 'teal']));
    const cube = new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2), new THREE.MeshLambertMaterial({ map }));
    const glow = new THREE.MeshBasicMaterial({ color: 'purple', transparent: true, blending: THREE.AdditiveBlending });
    const sun = new THREE.DirectionalLight('white', 3);
    sun.position.z = 3;
    sun.shadow.mapSize.set(32, 32);
    sun.castShadow = cube.castShadow = cube.receiveShadow = true;
    const scene = new THREE.Scene().add(cube.add(new THREE.Mesh(new THREE.PlaneGeometry(4, 1), glow)), sun);
    cube.position.set(6, -2, 0);
    const draw = (turn = 0) => {
      cube.rotation.y = turn;
      map.needsUpdate = true;
      renderer.render(scene, camera);
    };
    return { gl, canvas, camera, cube, draw, lose, restore };
  }

  test('the game’s picture is the same with and without the HUD, frame after frame, with no reset', async () => {
    await preload(BLUE_URL);
    const { gl, canvas, draw } = startThree();
    const partOf = (shot: Shot) => shot.crop(130, 0, 70, 100);
    const alone = [0, 1, 2, 3].map((turn) => (draw(turn), partOf(Shot.of(canvas))));
    expect(alone[0].differences(alone[1])).toBeGreaterThan(100);
    const { root, frame, render } = await mountIn(gl, null);
    const container = maskedSquare();
    for (const turn of [0, 1, 2]) {
      render(busyHud(`Turn ${turn}`, container));
      const shot = frame(() => draw(turn));
      expectBusyHud(shot);
      expect(partOf(shot).differences(alone[turn])).toBe(0);
    }
    root.unmount();
    draw(3);
    expect(partOf(Shot.of(canvas)).differences(alone[3])).toBe(0);
  });

  test('a billboard follows an object and the camera in the frame that they move', async () => {
    const { gl, camera, cube } = startThree();
    const { frame } = await mountIn(
      gl,
      <CameraProvider camera={camera}>
        <Billboard target={cube} style={{ size: [10, 10], backgroundColor: 'white' }} />
      </CameraProvider>,
    );
    cube.position.set(2, 1, 0);
    expect(frame().bounds()).toEqual([115, 35, 10, 10]);
    camera.position.x = 4;
    expect(frame().bounds()).toEqual([75, 35, 10, 10]);
  });

  test('both draw as before once a lost context is restored', async () => {
    await preload(BLUE_URL);
    const { gl, canvas, draw, lose, restore } = startThree();
    const container = maskedSquare();
    const { root, frame, render } = await mountIn(gl, busyHud('Before', container));
    const before = frame(draw);
    await lose();
    render(busyHud('While lost', container));
    root.update(1);
    root.draw();
    expect(root.element.rect).toMatchObject({ width: 200, height: 100 });
    render(busyHud('Before', container));
    await restore();
    gl.getError();
    expect(frame(draw).differences(before)).toBe(0);
    root.unmount();
    expect([gl.getError(), canvas.width]).toEqual([gl.NO_ERROR, 200]);
  });
});

describe('the canvas', () => {
  const corner = (
    <Box style={{ position: ['100%', '100%'], anchor: [1, 1], size: [20, 10], backgroundColor: 'white' }} />
  );

  test.each([
    ['a denser buffer', 'width: 100px; height: 50px', [400, 200], [320, 160, 80, 40]],
    ['a buffer that was rounded down', 'width: 101px; height: 51px', [151, 76], [122, 62, 29, 14]],
    ['a stretched buffer', 'width: 100px; height: 100px', [200, 100], [160, 90, 40, 10]],
    ['padding and a transform', 'width: 100px; height: 50px; padding: 9px; scale: 2', [100, 50], [80, 40, 20, 10]],
    ['object-fit', 'width: 100px; height: 100px; object-fit: contain', [200, 100], [160, 80, 40, 20]],
    ['no box', 'display: none', [120, 60], [100, 50, 20, 10]],
  ])('is followed to %s, and left as the game set it', async (_, css, [width, height], bounds) => {
    const { gl, canvas } = createContext();
    const { frame } = await mountIn(gl, corner);
    frame();
    canvas.style.cssText = css;
    Object.assign(canvas, { width, height });
    await nextFrame();
    await nextFrame();
    const { cssText } = canvas.style;
    expect(frame().bounds(160)).toEqual(bounds);
    expect([canvas.width, canvas.height, canvas.style.cssText]).toEqual([width, height, cssText]);
  });

  test('may be resized between the update and the drawing', async () => {
    const { gl, canvas } = createContext();
    const { frame } = await mountIn(gl, corner);
    expect(frame(() => ((canvas.width = 300), clear(gl))).bounds()).toEqual([280, 90, 20, 10]);
  });

  test('gets the clicks that the HUD does not take', async () => {
    const { gl, canvas } = createContext();
    canvas.style.cssText += 'width: 100px; height: 100px';
    const onClick = vi.fn();
    const { frame } = await mountIn(gl, <Box style={{ ...at(10, 60), backgroundColor: 'red' }} onClick={onClick} />);
    frame();
    const heard = record(canvas, ['pointerdown']);
    await mouse.click([20, 70]);
    expect([onClick.mock.calls.length, heard]).toEqual([1, []]);
    await mouse.click([20, 30]);
    expect([onClick.mock.calls.length, heard]).toEqual([1, ['pointerdown']]);
  });
});

describe('a root’s life', () => {
  test('begins once a lost context is back', async () => {
    const { gl, lose, restore } = createContext();
    await lose();
    const mounting = mountIn(gl, redBox);
    await restore();
    gl.getError();
    expect((await mounting).frame().at(20, 20)).toEqual(RED);
  });

  test('may end while the context is lost', async () => {
    const { gl, lose, restore } = createContext();
    const { root, frame } = await mountIn(gl, redBox);
    frame();
    await lose();
    root.unmount();
    root.draw();
    await restore();
    gl.getError();
    expect((await mountIn(gl, redBox)).frame().at(20, 20)).toEqual(RED);
  });

  test('is apart from that of another on the same context', async () => {
    const { gl } = createContext();
    const white = <Box style={{ ...at(20, 10), backgroundColor: 'white', opacity: 0.5 }} />;
    const [under, over] = await Promise.all([mountIn(gl, redBox), mountIn(gl, white)]);
    expect(over.frame(() => void under.frame()).at(25, 20)).toEqual(near([255, 128, 128]));
    under.root.unmount();
    expect(over.frame().at(25, 20)).toEqual(near([128, 128, 128]));
  });

  test('leaves nothing behind, after 200 mounts beside another root and after the last', async () => {
    await preload(BLUE_URL);
    const { gl, canvas } = createContext();
    const census = takeCensus();
    const count = () => ({ ...census.now(), ticks: Ticker.system.count, own: Object.keys(gl), html: canvas.outerHTML });
    const container = maskedSquare();
    const cycle = async () => {
      const root = await createSharedRoot(gl);
      root.flushSync(() => root.render(busyHud('Again', container)));
      root.update(0);
      root.draw();
      root.unmount();
    };
    const atFirst = count();
    const keeper = await createSharedRoot(gl);
    await cycle();
    const beside = count();
    for (let i = 0; i < 200; i++) await cycle();
    expect(count()).toEqual(beside);
    keeper.unmount();
    expect(count()).toEqual(atFirst);
    for (let i = 0; i < 3; i++) await cycle();
    expect(count()).toEqual(atFirst);
    expect([gl.isContextLost(), gl.getError()]).toEqual([false, gl.NO_ERROR]);
  });

  test('does not begin with anything but the WebGL2 context of a canvas element', async () => {
    const mount = (gl: unknown, options = {}) => createSharedRoot(gl as WebGL2RenderingContext, options);
    await expect(mount(null)).rejects.toThrow(/bad-argument.*gl must be a WebGL2 context.*got null/);
    await expect(mount(document.createElement('canvas').getContext('webgl'))).rejects.toThrow(/WebGL 1/);
    await expect(mount(new OffscreenCanvas(1, 1).getContext('webgl2'))).rejects.toThrow(/OffscreenCanvas/);
    await expect(mount(createContext().gl, { watchState: 'no' })).rejects.toThrow(/watchState.*"no"/);
  });
});
