import { signal, type ImageErrorEvent } from 'hudframe';
import { Rectangle, Texture } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import { mount, textureOf, texturesOf, urlOf } from '../game.js';
import { BLACK, BLUE, GREEN, RED } from '../shot.js';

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

test('a URL is loaded once, and released with its last user', async () => {
  const url = urlOf('red', 600);
  const show = (count: number) => Array.from({ length: count }, (_, i) => <image key={i} src={url} />);
  const { app, frame, render, root } = await mount(show(2));
  const onGpu = () => texturesOf(app).filter((label) => label.startsWith('hudframe image')).length;
  await expect.poll(() => frame().at(5, 5)).toEqual(RED);
  render(show(1));
  frame();
  expect([root.stats.images, onGpu()]).toEqual([1, 1]);
  render(show(0));
  frame();
  expect([root.stats.images, onGpu()]).toEqual([0, 0]);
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
