import { createRoot, createTextureRoot, signal, type Vec2 } from 'hudframe';
import { Container, Sprite } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import { createApp } from '../game.js';
import { BLACK, BLUE, RED, Shot } from '../shot.js';

test('a root in a container moves and scales with it, is clipped to its size, and goes with it', async () => {
  const app = await createApp();
  const parent = app.stage.addChild(new Container({ x: 20, y: 10, scale: 2 }));
  const size = signal<Vec2>([40, 20]);
  const root = createRoot(app, { parent, size });
  root.flushSync(() => root.render(<box style={{ position: [-50, -50], size: [500, 500], backgroundColor: 'red' }} />));
  const row = (...xs: number[]) => {
    root.update(0);
    app.render();
    return xs.map((x) => Shot.of(app.canvas).at(x, 20));
  };
  expect(row(19, 20, 99, 100)).toEqual([BLACK, RED, RED, BLACK]);
  expect([root.hitTest(39, 5), root.hitTest(41, 5)].map(Boolean)).toEqual([true, false]);
  size.value = [60, 20];
  expect(row(139, 140)).toEqual([RED, BLACK]);
  parent.destroy({ children: true });
  expect(() => root.render(null)).toThrow('[unmounted]');
  app.render();
  expect(Shot.of(app.canvas).at(50, 20)).toEqual(BLACK);
  expect(() => createRoot(app, { parent })).toThrow('parent must be a Pixi container that is not destroyed');
  expect(() => createRoot(app, { size: [0, 5] })).toThrow('size must be a width and a height above 0');
});

test("a root on a texture is drawn when it changes, and takes the game's pointer", async () => {
  const app = await createApp();
  const [color, size, onDraw] = [signal('red'), signal<Vec2>([50, 40]), vi.fn()];
  const root = createTextureRoot(app, { size, resolution: 2, onDraw });
  const button = (
    <box onClick={() => (color.value = 'blue')} style={{ size: ['100%', '50%'], backgroundColor: color }} />
  );
  root.flushSync(() => root.render(button));
  const screen = app.stage.addChild(new Sprite({ texture: root.texture, x: 100 }));
  const frame = () => {
    root.update(1 / 60);
    app.render();
    return Shot.of(app.canvas);
  };
  frame();
  expect([frame().at(149, 19), frame().at(149, 21), onDraw.mock.calls.length]).toEqual([RED, BLACK, 1]);
  expect([
    root.pointer.down(10, 30),
    root.pointer.up(10, 30),
    root.pointer.down(10, 10),
    root.pointer.up(10, 10),
  ]).toEqual([false, false, true, true]);
  size.value = [80, 40];
  expect([frame().at(179, 5), root.texture.source.pixelWidth]).toEqual([BLUE, 160]);

  screen.destroy();
  root.unmount();
  expect(root.texture.destroyed).toBe(true);
  expect(() => createTextureRoot(app, {} as never)).toThrow('createTextureRoot: size must be');
});
