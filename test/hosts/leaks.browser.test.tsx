import {
  createCanvasRoot,
  createOverlayRoot,
  createRoot,
  createSharedRoot,
  createTextureRoot,
  type Root,
} from 'hudframe';
import { Container, Ticker, type Application } from 'pixi.js';
import { expect, test } from 'vitest';
import { createApp, urlOf, preload } from '../game.js';
import { watchedSignal } from '../watched.js';
import { takeCensus } from './census.js';
import { added, nextFrame } from './real-input.js';

const MOUNTS = 200;
const SIZE = [64, 32] as const;

const HOSTS: Record<string, (app: Application, parent: Container) => Root | Promise<Root>> = {
  "an app's stage": (app) => createRoot(app),
  'a container': (app, parent) => createRoot(app, { parent, size: SIZE }),
  'a texture': (app) => createTextureRoot(app, { size: SIZE }),
  'an overlay': (app) => createOverlayRoot(app.canvas),
  'a canvas': () => createCanvasRoot({ size: SIZE }),
};

test.each(Object.keys(HOSTS))(
  `after ${MOUNTS} mounts in %s, all is given back and the game still draws`,
  async (host) => {
    const app = await createApp({ width: SIZE[0], height: SIZE[1] });
    added(app.canvas);
    const parent = app.stage.addChild(new Container());
    const icon = urlOf('red');
    await preload(icon);
    const census = takeCensus();
    const counts = () => ({
      ...census.now(),
      ticks: [app.ticker.count, Ticker.system.count],
      pixi: [
        app.renderer.listenerCount('resize'),
        parent.listenerCount('destroyed'),
        app.stage.children.length + parent.children.length,
      ],
    });

    async function cycle(draws: boolean) {
      const root = await HOSTS[host](app, parent);
      root.flushSync(() =>
        root.render(
          <box style={{ groupOpacity: 0.5 }}>
            <image src={icon} />
            <input autoFocus defaultValue="Hi" />
          </box>,
        ),
      );
      if (draws) root.update(1 / 60);
      if (draws) app.render();
      const mounted = counts();
      root.unmount();
      return mounted;
    }

    // Pixi keeps each program that it has compiled, for as long as its renderer lives.
    await cycle(true);
    await nextFrame();
    const before = counts();
    expect(await cycle(true)).not.toEqual(before);
    // A context of its own compiles the shader anew, which takes a software GPU long, so not every such mount draws.
    const drawEvery = host === 'an overlay' || host === 'a canvas' ? 40 : 1;
    for (let i = 1; i < MOUNTS; i++) await cycle(i % drawEvery === 0);
    await nextFrame();
    expect(counts()).toEqual(before);
    expect((app.renderer as { gl?: WebGL2RenderingContext }).gl!.isContextLost()).toBe(false);
  },
);

test('a root that cannot be made does not go on following its options', async () => {
  const app = await createApp();
  const [uiScale, state] = watchedSignal(1);
  const size = [0, 5] as const;
  const broken = document.createElement('canvas').getContext('webgl2')!;
  broken.getContextAttributes = () => {
    throw new Error('no attributes');
  };
  const attempts: [string, () => unknown][] = [
    ['size must be', () => createRoot(app, { uiScale, size })],
    ['size must be', () => createTextureRoot(app, { uiScale, size })],
    ['size must be', () => createCanvasRoot({ uiScale, size })],
    ['dir must be', () => createOverlayRoot(app.canvas, { uiScale, dir: 'up' as never })],
    [
      '[unsupported-renderer] createSharedRoot: Pixi could not start: no attributes',
      () => createSharedRoot(broken, { uiScale }),
    ],
  ];
  for (const [message, create] of attempts) {
    await expect(async () => create()).rejects.toThrow(message);
    expect(state.watched, message).toBe(false);
  }
});
