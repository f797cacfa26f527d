import { PixiView, signal, type Style } from 'hudframe';
import { AlphaFilter, Container, Graphics, type Application, type WebGLRenderer, type WebGPURenderer } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { countDrawCalls, mount, preload, svgOf, textureOf, texturesOf, urlOf } from '../game.js';
import { BLACK, BLUE, GREEN, near, RED } from '../shot.js';

const count = (app: Application, label: string) => texturesOf(app).filter((each) => each === label).length;
const square = (color: string, size = 500) => new Graphics().rect(0, 0, size, size).fill(color);

describe('groupOpacity', () => {
  const group = (style: Style) => (
    <box style={{ size: [40, 40], backgroundColor: 'red', groupOpacity: 0.5, ...style }}>
      <text style={{ position: [20, 20], backgroundColor: 'lime' }}>Hi</text>
    </box>
  );

  test.each([1, 1.5])('a group that moves, grows and leaves the screen stays sharp at ratio %d', async (resolution) => {
    const { frame, render } = await mount(null, { resolution });
    const moves: Style[] = [
      { position: [10.3, 7.6] },
      { position: [-25, -10], size: [190, 70] },
      { position: [500, 0] },
      { position: [150, 50], rotation: 30, shadow: { color: 'white', offset: [-20, 0] } },
    ];
    for (const style of moves) {
      render(group({ ...style, groupOpacity: 0.9999 }));
      const grouped = frame();
      render(group({ ...style, groupOpacity: 1 }));
      expect(grouped.differences(frame(), 2)).toBe(0);
      render(group({}));
      frame();
    }
  });

  test('it follows a change deep inside it, and an idle frame uploads nothing', async () => {
    const [position, groupOpacity] = [signal<[number, number]>([0, 0]), signal(0.5)];
    const { frame, root } = await mount(
      <box style={{ groupOpacity }}>
        <box style={{ groupOpacity: 0.5 }} children={group({ position, groupOpacity: 1 })} />
      </box>,
    );
    expect(frame().at(5, 5)).toEqual(near([64, 0, 0]));
    position.value = [130, 30];
    groupOpacity.value = 0.8;
    const moved = frame();
    expect([moved.at(5, 5), moved.at(135, 35), moved.at(151, 51)]).toEqual([
      BLACK,
      near([102, 0, 0]),
      near([0, 102, 0]),
    ]);
    expect(frame().differences(moved)).toBe(0);
    expect(root.stats).toMatchObject({ repacks: 0, uploadedBytes: 0, drawCalls: 3 });
    expect(countDrawCalls(frame)).toBe(3);
  });

  test('its texture is freed when it is opaque, clear, hidden or gone', async () => {
    const { app, frame, render } = await mount(null);
    for (const next of [group({ groupOpacity: 1 }), group({ groupOpacity: 0 }), group({ visible: false }), null]) {
      render(group({}));
      expect([frame().at(5, 5), count(app, 'hudframe layer')]).toEqual([near([128, 0, 0]), 1]);
      render(next);
      frame();
      expect(count(app, 'hudframe layer')).toBe(0);
    }
  });

  test("the container's own position and alpha apply once, and the game draws on after it", async () => {
    const { app, frame, root } = await mount(group({}));
    Object.assign(root.container, { x: 100, alpha: 0.5 });
    const over = app.stage.addChild(square('blue', 10));
    const shot = frame();
    over.destroy();
    expect([shot.at(5, 5), shot.at(15, 15), shot.at(105, 5)]).toEqual([BLUE, BLACK, near([64, 0, 0])]);
  });

  test('a mask or a filter that the game puts on the HUD applies to its groups', async () => {
    const { app, frame, root } = await mount(group({ position: [10, 10] }), { ownApp: true });
    root.container.mask = app.stage.addChild(square('white', 20));
    expect([frame().bounds(), frame().at(15, 15)]).toEqual([[10, 10, 10, 10], near([128, 0, 0])]);
    root.container.filters = new AlphaFilter({ alpha: 0.5 });
    expect([frame().bounds(), frame().at(15, 15)]).toEqual([[10, 10, 10, 10], near([64, 0, 0])]);
  });
});

describe('PixiView', () => {
  test('it shows a live container from its corner, cut to its box and its clips, under its children', async () => {
    const dot = square('lime', 10);
    const map = new Container({ children: [square('red'), dot] });
    const { frame, root } = await mount(
      <box style={{ size: [90, 100], clip: true }}>
        <PixiView container={map} style={{ position: [20, 10], size: [100, 60], cornerRadius: { bottomLeft: 20 } }}>
          <box style={{ position: [40, 0], size: [10, 10], backgroundColor: 'blue' }} />
        </PixiView>
      </box>,
    );
    const shot = frame();
    expect(shot.bounds()).toEqual([20, 10, 70, 60]);
    expect([shot.at(29, 19), shot.at(30, 20), shot.at(65, 15), shot.at(21, 68)]).toEqual([GREEN, RED, BLUE, BLACK]);
    dot.y = 20;
    expect([frame().at(25, 15), frame().at(25, 35)]).toEqual([RED, GREEN]);
    expect(root.stats).toMatchObject({ drawCalls: 1, uploadedBytes: 0 });
  });

  test.each([false, true])('it is sharp after a resize and a change of ratio, antialias %s', async (antialias) => {
    const size = signal<[number, number]>([20, 20]);
    const content = new Container({ children: [square('red'), square('lime', 30)] });
    const { app, frame } = await mount(<PixiView container={content} style={{ size }} />, { antialias });
    expect(frame().bounds()).toEqual([0, 0, 20, 20]);
    size.value = [80, 50];
    app.renderer.resize(200, 100, 2);
    const shot = frame();
    expect([shot.bounds(), shot.at(59, 59), shot.at(60, 59)]).toEqual([[0, 0, 160, 100], GREEN, RED]);
  });

  test('containers can be swapped and taken back, and are never destroyed or changed', async () => {
    const [red, blue] = [square('red'), square('blue')];
    const show = (...containers: Container[]) =>
      containers.map((container, i) => <PixiView key={i} container={container} style={{ position: [i * 100, 0] }} />);
    const { app, frame, render } = await mount(show(red, blue), { ownApp: true });
    expect([frame().at(5, 5), frame().at(105, 5)]).toEqual([RED, BLUE]);
    render(show(blue, red));
    expect([frame().at(5, 5), frame().at(105, 5), count(app, 'hudframe embed')]).toEqual([BLUE, RED, 2]);
    render(null);
    expect([frame().bounds(), count(app, 'hudframe embed'), red.parent]).toEqual([null, 0, null]);
    app.stage.addChild(red);
    expect(frame().at(5, 5)).toEqual(RED);
    render(show(red));
    frame();
    app.destroy(true, { children: true });
    expect([red.destroyed, blue.destroyed, red.scale.x]).toEqual([false, false, 1]);
  });

  test('a container that the game destroys leaves an empty box, and what is no container is refused', async () => {
    const content = square('red');
    const { errors, frame, render } = await mount(<PixiView container={content} />);
    expect(frame().at(5, 5)).toEqual(RED);
    content.destroy();
    expect([frame().bounds(), errors]).toEqual([null, []]);
    render(<PixiView container={undefined as never} />);
    expect(String(errors[0])).toContain('PixiView: container must be a Pixi Container; got undefined');
  });
});

/** Loses the GPU, runs `meanwhile`, and waits until Pixi has a new one. */
async function loseGpu({ renderer, canvas }: Application, meanwhile: () => void) {
  const restored = new Promise((contextChange) => renderer.runners.contextChange.add({ contextChange }));
  if (renderer.name === 'webgpu') {
    (renderer as WebGPURenderer).gpu.device.destroy();
    meanwhile();
  } else {
    const extension = (renderer as WebGLRenderer).gl.getExtension('WEBGL_lose_context')!;
    extension.loseContext();
    await new Promise((resolve) => canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)));
    meanwhile();
    extension.restoreContext();
  }
  await restored;
}

test('after a lost GPU is restored everything comes back, with what changed meanwhile', async () => {
  const urls = [urlOf('red'), urlOf('lime', 600), svgOf('viewBox="0 0 2 2"', '<circle r="2" fill="gold"/>')];
  await preload(...urls);
  const label = signal('Lost');
  const parts = [
    <text key="text">{label}</text>,
    ...[...urls, textureOf('cyan')].map((src, i) => <image key={i} src={src} style={{ imageFit: 'none' }} />),
    <PixiView key="view" container={square('orange')} />,
    <box key="box" style={{ gradient: { stops: ['red', 'blue'] }, radialFill: 0.7, groupOpacity: 0.5 }} />,
  ];
  const { app, errors, frame, root } = await mount(
    <box style={{ layout: { type: 'grid', cellSize: [50, 50] } }}>{parts}</box>,
    { ownApp: true },
  );
  const first = frame();
  await loseGpu(app, () => {});
  expect(frame().differences(first)).toBe(0);

  await loseGpu(app, () => {
    label.value = 'Back';
    root.update(0);
    app.render();
  });
  const second = frame();
  expect(second.crop(0, 0, 50, 50).bounds()).not.toBeNull();
  expect(second.differences(first)).toBeGreaterThan(0);
  label.value = 'Lost';
  expect([frame().differences(first), errors]).toEqual([0, []]);
});
