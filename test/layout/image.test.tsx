import { signal, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test, vi } from 'vitest';
import { boxOf } from './rects.js';

const SIZES: Record<string, { width: number; height: number }> = {
  'wide.png': { width: 40, height: 20 },
  'tall.png': { width: 10, height: 30 },
};
const options = { imageSize: (url: string) => SIZES[url] };

test.each<[string, Style, number[]]>([
  ['takes the size of its picture', { autoSize: 'xy' }, [40, 20]],
  ['takes that at its imageScale', { autoSize: 'xy', imageScale: 0.5 }, [20, 10]],
  ['takes the size of its imageRect', { autoSize: 'xy', imageRect: [4, 4, 8, 6] }, [8, 6]],
  ['gets a height from its width', { autoSize: 'y', size: [100, 0] }, [100, 50]],
  ['gets a width from its height', { autoSize: 'x', size: [0, 100] }, [200, 100]],
  ['keeps its proportions under a limit', { autoSize: 'xy', maxSize: [20, Infinity] }, [20, 10]],
  ['does not grow for its padding', { autoSize: 'xy', padding: 4 }, [40, 20]],
  ['is one tile high', { autoSize: 'y', size: [100, 0], imageFit: 'tile' }, [100, 20]],
  ['keeps its height when sliced', { autoSize: 'y', size: [100, 0], slice: 4 }, [100, 20]],
])('an auto-sized image %s', (_, style, size) => {
  const hud = renderHud(<image name="Icon" src="wide.png" style={style} />, options);
  expect(boxOf(hud.getByName('Icon')).slice(2)).toEqual(size);
});

test('a list makes room for each picture, and none for one that has not loaded', () => {
  const src = signal('missing.png');
  const hud = renderHud(
    <box style={{ layout: { type: 'list', direction: 'horizontal' } }}>
      <image src={src} />
      <image name="Last" src="tall.png" />
    </box>,
    options,
  );
  expect(boxOf(hud.getByName('Last'))).toEqual([0, 0, 10, 30]);
  src.value = 'wide.png';
  expect(boxOf(hud.getByName('Last'))).toEqual([40, 0, 10, 30]);
});

test('onLoad hears of the picture that is shown, and not of one that was replaced at once', async () => {
  const [src, onLoad] = [signal('wide.png'), vi.fn()];
  renderHud(<image src={src} onLoad={onLoad} />, options);
  src.value = 'tall.png';
  await Promise.resolve();
  expect(onLoad.mock.calls).toMatchObject([[{ src: 'tall.png', width: 10, height: 30 }]]);
});

test.each<[object, string]>([
  [{ imageRect: [0, 0, 8] }, 'imageRect must be [x, y, width, height]'],
  [{ imageRect: { width: 8, height: NaN } }, 'imageRect.height must be'],
  [{ slice: { left: '5%' } }, 'slice.left must be'],
  [{ imageScale: 0 }, 'imageScale must be'],
  [{ gradient: { stops: ['red'] } }, 'gradient.stops must be a list of two or more colours'],
  [{ shadow: [{}, { blur: '4px' }] }, 'shadow[1].blur must be'],
  [{ radialFill: 'half' }, 'radialFill must be'],
])('the style %j is refused', (style, message) => {
  expect(() => renderHud(<image name="Icon" style={style} />)).toThrow(`Icon: ${message}`);
});
