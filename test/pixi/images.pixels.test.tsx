import { preloadImages, signal, type ImageErrorEvent, type Style } from 'hudframe';
import { CanvasSource, Rectangle, Spritesheet, Texture, type Application, type WebGLRenderer } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import { countDrawCalls, mount, preload, stripes, svgOf, textureOf, texturesOf, urlOf } from '../game.js';
import { BLACK, BLUE, GREEN, RED, WHITE } from '../shot.js';

const range = (length: number) => Array.from({ length }, (_, i) => i);
const imageTextures = (app: Application) => texturesOf(app).filter((label) => label.startsWith('hudframe image'));
/** Eight upright stripes, white and blue by turns. */
const BARS = svgOf(
  'viewBox="0 0 8 8"',
  '<path d="M0 0h8v8H0z" fill="blue"/><path d="M0 0h1v8H0zM2 0h1v8H2zM4 0h1v8H4zM6 0h1v8H6z" fill="#fff"/>',
);

test('a texture is stretched over the box, and a frame shows none of its neighbours', async () => {
  const sheet = textureOf('red', 'lime', 'blue', 'white');
  const { frame, render } = await mount(<image src={sheet} />);
  expect([frame().at(5, 50), frame().at(120, 50)]).toEqual([RED, expect.toSatisfy(([r, , b]) => r === 0 && b > 200)]);
  render(<image src={new Texture({ source: sheet.source, frame: new Rectangle(2, 0, 2, 8) })} />);
  expect([frame().at(0, 0), frame().at(199, 99)]).toEqual([GREEN, GREEN]);
});

test("the caller's texture is never destroyed", async () => {
  const texture = textureOf('red');
  const { frame, render, root } = await mount(<image src={texture} />);
  frame();
  render(null);
  frame();
  render(<image src={texture} />);
  expect(frame().at(5, 5)).toEqual(RED);
  root.unmount();
  expect([texture.destroyed, texture.source.destroyed]).toEqual([false, false]);
});

test('a texture that the game destroys while it is shown draws nothing and breaks nothing', async () => {
  const texture = textureOf('red');
  const { frame } = await mount([
    <box key="under" style={{ backgroundColor: 'blue' }} />,
    <image key="over" src={texture} />,
  ]);
  expect(frame().at(5, 5)).toEqual(RED);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  texture.destroy(true);
  expect(frame().at(5, 5)).toEqual(BLUE);
});

test.each([8, 600])('a URL of %d pixels is loaded once, and released with its last user', async (size) => {
  const url = urlOf('red', size);
  const show = (count: number) => range(count).map((i) => <image key={i} src={url} style={{ imageFit: 'none' }} />);
  const { app, frame, render, root } = await mount(show(2));
  await expect.poll(() => frame().at(100, 50)).toEqual(RED);
  render(show(1));
  frame();
  expect([root.stats.images, imageTextures(app).length]).toEqual([1, 1]);
  render(show(0));
  frame();
  expect([root.stats.images, imageTextures(app).length]).toEqual([0, 0]);
});

test('a load that ends late cannot replace a newer src', async () => {
  const [slow, quick] = [urlOf('red'), urlOf('blue')];
  const { decode } = HTMLImageElement.prototype;
  let finishSlow = () => {};
  const held = new Promise<void>((resolve) => (finishSlow = resolve));
  const spy = vi.spyOn(HTMLImageElement.prototype, 'decode').mockImplementation(function (this: HTMLImageElement) {
    return this.src === slow ? held.then(() => decode.call(this)) : decode.call(this);
  });
  const src = signal(slow);
  const { frame } = await mount([
    <image key="changes" src={src} style={{ size: [50, 50] }} />,
    <image key="waits" src={slow} style={{ position: [100, 0] }} />,
  ]);
  frame();
  src.value = quick;
  await expect.poll(() => frame().at(5, 5)).toEqual(BLUE);
  finishSlow();
  await expect.poll(() => frame().at(150, 5)).toEqual(RED);
  expect(frame().at(5, 5)).toEqual(BLUE);
  spy.mockRestore();
});

test('a failed image calls onError and shows nothing, or else is reported', async () => {
  const broken = 'data:image/png;base64,AAAA';
  const events: ImageErrorEvent[] = [];
  const { errors, frame, render } = await mount(<image name="Icon" src={urlOf('red')} />);
  await expect.poll(() => frame().at(5, 5)).toEqual(RED);
  render(<image name="Icon" src={broken} onError={(event) => events.push(event)} />);
  await expect
    .poll(() => events)
    .toMatchObject([{ src: broken, target: { name: 'Icon' }, error: { code: 'image-failed' } }]);
  expect([frame().at(5, 5), errors]).toEqual([BLACK, []]);
  render(<image key="again" name="Other" src={broken} />);
  await expect.poll(() => errors).toMatchObject([{ code: 'image-failed', path: 'Other' }]);
});

test('a hidden image lets go of its texture when its src changes', async () => {
  const [first, second] = [urlOf('red', 300), urlOf('blue', 300)];
  await preload(first, second);
  const { app, frame, render } = await mount(<image src={first} />);
  expect([frame().at(5, 5), imageTextures(app)]).toEqual([RED, ['hudframe image']]);
  render(<image src={second} style={{ visible: false }} />);
  frame();
  expect(imageTextures(app)).toEqual([]);
});

test('a loaded picture sizes its element, and onLoad hears of it once', async () => {
  const src = stripes(['red'], 30, 20).toDataURL();
  const onLoad = vi.fn();
  const { frame } = await mount(<image name="Icon" src={src} style={{ autoSize: 'xy' }} onLoad={onLoad} />);
  await expect.poll(() => frame().bounds()).toEqual([0, 0, 30, 20]);
  expect(onLoad.mock.calls).toMatchObject([[{ src, width: 30, height: 20, target: { name: 'Icon' } }]]);
});

test('a preloaded image shows in its first frame, until it is released', async () => {
  const url = urlOf('lime', 9);
  const release = await preloadImages([url]);
  const { frame, render } = await mount(<image src={url} />);
  expect(frame().at(5, 5)).toEqual(GREEN);
  release();
  release();
  render(<image src={url} style={{ size: [3, 3] }} />);
  expect(frame().at(1, 1)).toEqual(GREEN);
  render(null);
  frame();
  render(<image src={url} />);
  expect(frame().at(5, 5)).toEqual(BLACK);
});

test('preloading names the URL that failed, and refuses what is no list', async () => {
  await expect(preloadImages([urlOf('red'), 'data:,nothing'])).rejects.toThrow(
    '[image-failed] preloadImages: could not load "data:,nothing"',
  );
  await expect(preloadImages('a.png' as never)).rejects.toThrow('urls must be a list of URLs; got "a.png"');
});

test('a sheet frame that is trimmed, rotated and at double resolution draws as its original', async () => {
  // The original is 40 by 20. Its pixels are 20 by 10 at (10, 5): red then lime above, blue then white below.
  const canvas = stripes(['magenta'], 64);
  const context = canvas.getContext('2d')!;
  context.setTransform(0, 2, -2, 0, 24, 8);
  ['red', 'lime', 'blue', 'white'].forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect((i % 2) * 10, (i >> 1) * 5, 10, 5);
  });
  const icon = {
    frame: { x: 4, y: 8, w: 40, h: 20 },
    rotated: true,
    trimmed: true,
    spriteSourceSize: { x: 20, y: 10, w: 40, h: 20 },
    sourceSize: { w: 80, h: 40 },
  };
  const texture = new Texture({ source: new CanvasSource({ resource: canvas }) });
  const { icon: src } = await new Spritesheet(texture, { frames: { icon }, meta: { scale: 2 } }).parse();
  const { frame, render } = await mount(null);
  const draw = (style: Style) => {
    render(<image src={src} style={style} />);
    const shot = frame();
    const [x, y, width, height] = shot.bounds()!;
    const [right, bottom] = [x + width - 1, y + height - 1];
    return [x, y, width, height, shot.at(x, y), shot.at(right, y), shot.at(x, bottom), shot.at(right, bottom)];
  };
  expect(draw({ autoSize: 'xy' })).toEqual([10, 5, 20, 10, RED, GREEN, BLUE, WHITE]);
  expect(draw({})).toEqual([50, 25, 100, 50, RED, GREEN, BLUE, WHITE]);
  expect(draw({ size: [40, 40], imageRect: [20, 0, 20, 20] })).toEqual([0, 10, 20, 20, GREEN, GREEN, WHITE, WHITE]);
  expect(draw({ slice: { left: 15, right: 15, top: 7, bottom: 7 } })).toEqual([
    10,
    5,
    180,
    90,
    RED,
    GREEN,
    BLUE,
    WHITE,
  ]);
});

test('the middle of a sliced picture can repeat, and its borders shrink in a box too small for them', async () => {
  const src = Texture.from(stripes(['red', 'lime', 'blue', 'white'], 40));
  const { frame, render } = await mount(
    <image src={src} style={{ slice: { left: 10, right: 10 }, imageFit: 'tile' }} />,
  );
  const tiled = frame();
  expect([9, 10, 25, 35, 189, 190].map((x) => tiled.at(x, 50))).toEqual([RED, GREEN, BLUE, GREEN, BLUE, WHITE]);
  render(<image src={src} style={{ slice: { left: 10, right: 10 }, size: [10, 10] }} />);
  expect([frame().at(4, 5), frame().at(5, 5), frame().bounds()]).toEqual([RED, WHITE, [0, 0, 10, 10]]);
});

test('an SVG is sharp at any size, between pixels, and in a sliced border', async () => {
  await preload(BARS);
  const { frame, render } = await mount(null, { width: 400, height: 20, resolution: 1.5 });
  const blurredPixels = (style: Style, from: number, to: number) => {
    render(<image key={JSON.stringify(style)} src={BARS} style={style} />);
    const shot = frame();
    return range(to - from).filter((x) => ![`${WHITE}`, `${BLUE}`].includes(`${shot.at(from + x, 5)}`));
  };
  expect(blurredPixels({ size: [16, 16] }, 0, 24)).toEqual([]);
  expect(blurredPixels({ size: [384, 16] }, 0, 576)).toEqual([]);
  expect(blurredPixels({ size: [16, 16], renderScale: 4, pivot: [0, 0] }, 0, 96)).toEqual([]);
  // 47.4 device pixels from 0.3 cover 48.
  expect(blurredPixels({ position: [0.2, 0], size: [31.6, 16] }, 0, 48)).toEqual([]);
  expect(blurredPixels({ size: [34, 16], slice: { right: 4 }, imageScale: 8 }, 3, 51)).toEqual([]);
});

test('an SVG that zooms is drawn at a few sizes, and sharp once it rests', async () => {
  await preload(BARS);
  const renderScale = signal(1);
  const { app, frame, root } = await mount(<image src={BARS} style={{ size: [16, 16], pivot: [0, 0], renderScale }} />);
  const draws = vi.spyOn(CanvasRenderingContext2D.prototype, 'drawImage');
  for (const step of range(240)) {
    renderScale.value = 1 + (step + 1) / 10;
    root.update(1 / 60);
  }
  expect(draws.mock.calls.length).toBeLessThan(16);
  draws.mockRestore();
  for (let i = 0; i < 6; i++) root.update(1 / 60);
  expect([frame().at(49, 5), frame().at(50, 5)]).toEqual([WHITE, BLUE]);
  expect(imageTextures(app).filter((label) => label === 'hudframe image')).toHaveLength(1);
});

const shade = (i: number) => [i, 255 - i, (i * 7) % 256];
const iconOf = (i: number, size: number) => urlOf(`rgb(${shade(i).join()})`, size);

test('200 separate icon files are one draw call', async () => {
  const urls = range(200).map((i) => iconOf(i, 64));
  await preload(...urls);
  const { frame } = await mount(
    <box style={{ layout: { type: 'grid', cellSize: [10, 10], gap: 0 } }}>
      {urls.map((url) => (
        <image key={url} src={url} />
      ))}
    </box>,
  );
  expect(countDrawCalls(frame)).toBe(1);
  const shot = frame();
  expect(range(200).map((i) => shot.at((i % 20) * 10, Math.floor(i / 20) * 10))).toEqual(range(200).map(shade));
});

test('the atlas makes room as pictures come and go, and what cannot fit is still drawn', async () => {
  // The atlas is meant for 64 of these, and can hold 128.
  const urls = range(140).map((i) =>
    svgOf('width="256" height="256"', `<path d="M0 0h256v256H0z" fill="rgb(${shade(i)})"/>`),
  );
  await preload(...urls);
  const { app, frame, render } = await mount(null, { height: 4 });
  const show = (ids: number[]) => {
    render(
      ids.map((id, x) => (
        <image key={id} src={urls[id]} style={{ position: [x, 0], size: [1, 4], imageFit: 'none' }} />
      )),
    );
    const shot = frame();
    expect(ids.map((_, x) => shot.at(x, 2))).toEqual(ids.map(shade));
    return (app.renderer as WebGLRenderer).texture.managedTextures.flatMap((source) =>
      source?.label.startsWith('hudframe image') ? source.pixelWidth * source.pixelHeight * 4 : [],
    );
  };
  for (const first of [1, 31, 61]) show([0, ...range(30).map((i) => first + i)]);
  expect(show([0, 139])).toEqual([16 * 2 ** 20]);
  expect(show(range(140))).toHaveLength(13);
  expect(show([5, 100])).toHaveLength(1);
});

test('preloaded icons are not uploaded again when their panel is opened again', async () => {
  const url = urlOf('#0000ff', 24);
  await preload(url);
  const { root, frame, render } = await mount(<image src={url} />);
  const shown = frame();
  render(null);
  frame();
  render(<image src={url} />);
  expect([frame().differences(shown, 0), root.stats.uploadedBytes < 4096]).toEqual([0, true]);
});
