import { createRoot, signal, useFrame } from 'hudframe';
import { Application, Graphics, Sprite, UPDATE_PRIORITY } from 'pixi.js';
import { expect, test } from 'vitest';
import { createApp, mount, textureOf, texturesOf } from '../game.js';
import { BLACK, BLUE, GREEN, near, RED, Shot } from '../shot.js';

function Ticking({ onFrame }: { onFrame: (dt: number) => void }) {
  useFrame(onFrame);
  return null;
}

test('each element is one container with its name, transform and visibility', async () => {
  const { frame, root } = await mount(
    <box name="Panel" style={{ position: [10, 20] }}>
      <text name="Label" style={{ position: [5, 5], visible: false }}>
        Hi
      </text>
    </box>,
  );
  frame();
  const label = root.container.getChildByLabel('Label', true)!;
  expect([label.parent!.label, label.visible, label.children]).toEqual(['Panel', false, []]);
  expect(label.getGlobalPosition()).toMatchObject({ x: 15, y: 25 });
});

test("a container's world transform follows its element and the root", async () => {
  const position = signal<[number, number]>([10, 20]);
  const { frame, root } = await mount(
    <box style={{ position }}>
      <box name="Inner" style={{ position: [5, 5] }} />
    </box>,
  );
  frame();
  position.value = [30, 40];
  root.container.x = 100;
  frame();
  expect(root.container.getChildByLabel('Inner', true)!.worldTransform).toMatchObject({ tx: 135, ty: 45 });
});

test("it updates on the app's ticker, after the game and before the draw, with uncapped time", async () => {
  const steps: unknown[] = [];
  const { app } = await mount(<Ticking onFrame={(dt) => steps.push(dt)} />, { ownApp: true });
  app.ticker.add(() => steps.push('game'));
  app.ticker.add(() => steps.push('drawn'), undefined, UPDATE_PRIORITY.LOW);
  app.ticker.lastTime = 1000;
  app.ticker.update(3000);
  expect(steps).toEqual(['game', 2, 'drawn']);
});

test('a manual root changes only when the game updates it', async () => {
  const color = signal('red');
  const { app, frame } = await mount(<box style={{ backgroundColor: color }} />, { root: { manual: true } });
  frame();
  color.value = 'blue';
  app.ticker.update();
  expect(Shot.of(app.canvas).at(5, 5)).toEqual(RED);
  expect(frame().at(5, 5)).toEqual(BLUE);
});

test("it follows the app's size and resolution", async () => {
  const { app } = await mount(
    <box style={{ position: ['100%', '100%'], anchor: [1, 1], size: [10, 10], backgroundColor: 'red' }} />,
  );
  app.renderer.resize(120, 60, 2);
  app.render();
  expect(Shot.of(app.canvas).bounds()).toEqual([220, 100, 20, 20]);
});

test('game objects drawn before and after it look as they did', async () => {
  const app = await createApp();
  const [before, after] = [new Sprite(textureOf('red', 'white')), new Sprite(textureOf('lime', 'blue'))];
  Object.assign(before, { width: 50, height: 50 });
  Object.assign(after, { x: 30, width: 50, height: 50, alpha: 0.7, blendMode: 'add' });
  app.stage.addChild(before, after, new Graphics().circle(60, 60, 20).fill('orange'));
  app.render();
  const alone = Shot.of(app.canvas);

  const root = createRoot(app);
  app.stage.setChildIndex(root.container, 1);
  root.flushSync(() => root.render(<image src={textureOf('black')} style={{ position: [100, 0] }} />));
  for (let i = 0; i < 2; i++) {
    app.render();
    expect(Shot.of(app.canvas).differences(alone)).toBe(0);
  }
  root.update(0);
  expect(root.stats.quads).toBe(1);
});

test("the container's own transform and alpha apply to the HUD", async () => {
  const { frame, root } = await mount(<box style={{ size: [10, 10], backgroundColor: 'red' }} />);
  Object.assign(root.container, { x: 30, scale: 2, alpha: 0.5 });
  expect([frame().bounds(), frame().at(35, 5)]).toEqual([[30, 0, 20, 20], near([127, 0, 0])]);
});

test('two roots in one app draw and unmount separately', async () => {
  const { app, frame, root } = await mount(<text style={{ backgroundColor: 'red' }}>One</text>);
  const second = createRoot(app);
  second.flushSync(() => second.render(<text style={{ size: [50, 50], backgroundColor: 'lime' }}>Two</text>));
  expect([frame().at(1, 1), frame().at(199, 1)]).toEqual([GREEN, RED]);
  root.unmount();
  expect([frame().at(1, 1), frame().at(199, 1)]).toEqual([GREEN, BLACK]);
  second.unmount();
});

test('two apps on a page draw separately, and one outlives the other', async () => {
  const texture = textureOf('blue');
  const hud = <image src={texture} style={{ size: [50, 50] }} children={<text>Hi</text>} />;
  const [first, second] = [await mount(hud), await mount(hud)];
  const picture = first.frame();
  expect([picture.at(1, 1), second.frame().differences(picture)]).toEqual([BLUE, 0]);
  first.app.destroy(true, { children: true });
  expect(second.frame().differences(picture)).toBe(0);
});

test('unmounting leaves no container, ticker listener or texture, and destroying the app unmounts', async () => {
  const app = await createApp();
  app.render();
  const held = () => [app.stage.children.length, app.ticker.count, app.renderer.listenerCount('resize')];
  const before = held();
  const root = createRoot(app);
  root.flushSync(() => root.render(<text>Hi</text>));
  app.render();
  root.unmount();
  expect(held()).toEqual(before);
  expect(texturesOf(app).filter((label) => label.startsWith('hudframe'))).toEqual([]);
  expect(() => root.render(null)).toThrow('[unmounted]');

  let watched = false;
  const hp = signal(1, { watched: () => (watched = true), unwatched: () => (watched = false) });
  const other = createRoot(app);
  other.flushSync(() => other.render(<text>{hp}</text>));
  expect(watched).toBe(true);
  app.destroy(true, { children: true });
  expect(watched).toBe(false);
});

test("the game's frame loop survives bad input", async () => {
  const opacity = signal(1);
  const throws = () => {
    throw new Error('oops');
  };
  const hud = <box style={{ opacity, backgroundColor: 'red' }} children={<Ticking onFrame={throws} />} />;
  const { app, errors, render } = await mount(hud, { ownApp: true });
  opacity.value = NaN;
  app.ticker.update();
  expect(Shot.of(app.canvas).at(5, 5)).toEqual(RED);
  render(<box>loose</box>);
  app.ticker.update(performance.now() + 100);
  render(<box style={{ backgroundColor: 'blue' }} />);
  app.ticker.update(performance.now() + 200);
  expect(Shot.of(app.canvas).at(5, 5)).toEqual(BLUE);
  expect(errors).toMatchObject([{ code: 'bad-signal' }, { code: 'callback-failed' }, { code: 'bare-text' }]);
});

test('an app that is not initialised, or that draws on a 2D canvas, is refused', async () => {
  expect(() => createRoot(new Application())).toThrow('[app-not-ready] createRoot: the app has no renderer');
  expect(() => createRoot(undefined as never)).toThrow('[bad-argument]');
  const app = await createApp({ preference: 'canvas' });
  expect(() => createRoot(app)).toThrow(
    "[unsupported-renderer] createRoot: needs WebGL 2 or WebGPU; the app uses Pixi's canvas",
  );
});
