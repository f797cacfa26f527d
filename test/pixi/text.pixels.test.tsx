import { signal } from 'hudframe';
import { expect, test } from 'vitest';
import { mount } from '../game.js';
import { RED, Shot } from '../shot.js';

test.each([1, 2])('a line looks as the browser draws it at ratio %d', async (ratio) => {
  const text = 'AVATAR 1470 Toy';
  const { frame } = await mount(<text style={{ fontSize: 20, textAlign: 'left' }}>{text}</text>, { resolution: ratio });
  const canvas = Object.assign(document.createElement('canvas'), { width: 200 * ratio, height: 100 * ratio });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  Object.assign(context, { font: '20px sans-serif', fontKerning: 'normal', fillStyle: 'white' }).scale(ratio, ratio);
  // The DOM places a baseline by the font's height in device pixels.
  context.font = `${20 * ratio}px sans-serif`;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText(text);
  context.font = '20px sans-serif';
  context.fillText(text, 0, 38 + (Math.floor((24 * ratio - ascent - descent) / 2) + ascent) / ratio);
  const expected = new Shot(context.getImageData(0, 0, canvas.width, canvas.height));
  expected.image.data.forEach((_, i, data) => (data[i] = data[i | 3]));
  expect(expected.bounds()).not.toBeNull();
  // Each word starts on a quarter of a pixel, which can move an edge by a third of full brightness.
  expect(frame().differences(expected, 85)).toBe(0);
});

test('text is centred both ways, and takes its colour and font from its ancestors', async () => {
  const { frame } = await mount(
    <box style={{ textColor: 'red', fontSize: 60, fontWeight: 'bold' }}>
      <text>I</text>
    </box>,
  );
  const shot = frame();
  const [x, y, width, height] = shot.bounds()!;
  expect(shot.at(100, 50)).toEqual(RED);
  expect(height).toBeGreaterThan(38);
  expect(Math.abs(x + width / 2 - 100)).toBeLessThan(2);
  expect(Math.abs(y + height / 2 - 50)).toBeLessThan(4);
});

test('a number that shrinks and grows leaves no glyph behind', async () => {
  const hp = signal(7);
  const { frame } = await mount(<text>HP {hp}</text>);
  const seven = frame();
  hp.value = 100000;
  expect(frame().differences(seven)).toBeGreaterThan(0);
  hp.value = 7;
  expect(frame().differences(seven)).toBe(0);
});
