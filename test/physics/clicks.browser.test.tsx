import { createOverlayRoot } from 'hudframe';
import { Camera } from 'hudframe/world';
import { expect, onTestFinished, test } from 'vitest';
import { mouse, touch } from '../hosts/real-input.js';
import { createScene, near } from './scenes.js';

async function createGame() {
  const scene = await createScene();
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = 'position:fixed;left:20px;top:20px;width:400px;height:200px;touch-action:none';
  onTestFinished(() => canvas.remove());
  scene.world.spawn('Eye', { position: [0, 9, 0] }).addComponent(Camera, { viewportSize: [800, 400], fieldOfView: 90 });
  const clicks: unknown[] = [];
  scene.block([0, 9, -11], [99, 9, 2]).on('clicked', ({ position }) => clicks.push(position));
  return { ...scene, canvas, clicks };
}

test('a click or a tap reaches the part under it, unless the HUD claims it or it is a drag', async () => {
  const { physics, canvas, clicks } = await createGame();
  const root = await createOverlayRoot(canvas);
  onTestFinished(() => root.unmount());
  root.flushSync(() => root.render(<box style={{ size: [100, '100%'], backgroundColor: 'red' }} />));
  const stop = physics.listenForClicks(canvas);
  await mouse.click([70, 120]);
  await mouse.drag([200, 120], [300, 120]);
  await mouse.click([320, 120]);
  await touch('Start', { 1: [220, 100] });
  await touch('End');
  stop();
  await mouse.click([320, 120]);
  expect(clicks).toEqual([near(10, 9, -10, 0), near(0, 11, -10, 0)]);
});

test("a camera of the game's own gives the ray, and clicks end with the physics", async () => {
  const { physics, canvas, clicks } = await createGame();
  physics.listenForClicks(canvas, { rayAt: ({ x }) => ({ origin: [x / 10, 9, 0], direction: [0, 0, -1] }) });
  await mouse.click([120, 120]);
  physics.destroy();
  await mouse.click([120, 120]);
  expect(clicks).toEqual([near(10, 9, -10, 0)]);
});
