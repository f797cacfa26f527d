import { PixiView } from 'hudframe';
import { Container, type WebGLRenderer } from 'pixi.js';
import { expect, test } from 'vitest';
import { mount, preload, stripes } from '../game.js';

test.for([
  [4095, 4095],
  [4096, 4096],
  [4097, 4096],
])('a picture and a PixiView that are %d pixels wide are kept at %d', async ([width, kept]) => {
  const url = stripes(['red'], width, 5).toDataURL();
  await preload(url);
  const { app, frame } = await mount(
    <>
      <image src={url} style={{ size: [width, 5] }} />
      <PixiView container={new Container()} style={{ size: [width, 7] }} />
    </>,
  );
  frame();
  const { managedTextures } = (app.renderer as WebGLRenderer).texture;
  const widthsAt = (height: number) =>
    managedTextures.flatMap((source) => (source?.pixelHeight === height ? source.pixelWidth : []));
  expect([widthsAt(5), widthsAt(7)]).toEqual([[kept], [kept]]);
});
