import { createRoot, type BoxProps } from 'hudframe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { added, mouse, nextFrame, record, sharedGame, touch, type At } from './real-input.js';

const { app, ground, mount } = sharedGame();

const HUD: At = [50, 50];
const GAME: At = [300, 50];
const OUTSIDE: At = [600, 400];
// prettier-ignore
const DOM_EVENTS = [
  'pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'mousedown', 'mousemove', 'mouseup', 'click', 'dblclick',
  'auxclick', 'contextmenu', 'wheel', 'touchstart', 'touchmove', 'touchend', 'touchcancel',
];
// prettier-ignore
const PIXI_EVENTS = [
  'pointerdown', 'pointermove', 'pointerup', 'pointerupoutside', 'pointertap', 'click', 'tap', 'rightclick', 'wheel',
] as const;

const Panel = (props: BoxProps) => (
  <box {...props} style={[{ size: [100, 100], backgroundColor: 'red' }, props.style]} />
);

/** Handlers that write down what they hear, and where. */
function logging() {
  const log: string[] = [];
  const names = ['PointerDown', 'PointerUp', 'PointerCancel', 'Click', 'DoubleClick', 'ContextMenu', 'Wheel'];
  const entry = (name: string) => (event: { x: number; y: number }) =>
    log.push(`${name} ${Math.round(event.x)},${Math.round(event.y)}`);
  return { log, handlers: Object.fromEntries(names.map((name) => [`on${name}`, entry(name)])) };
}

/** What the game hears on its canvas, on its sprite and on the stage. */
function listenAsGame() {
  const [sprite, stage] = [ground, app.stage].map((target) => {
    const heard: string[] = [];
    for (const type of PIXI_EVENTS) target.on(type, () => heard.push(type));
    onTestFinished(() => PIXI_EVENTS.forEach((type) => target.off(type)));
    return heard;
  });
  return { canvas: record(app.canvas, DOM_EVENTS), sprite, stage };
}

const NOTHING = { canvas: [], sprite: [], stage: [] };
const withoutMoves = (heard: string[]) => heard.filter((type) => !type.endsWith('move'));

async function useEverything(at: At) {
  await mouse.click(at);
  await mouse.click(at, 'left', 2);
  await mouse.wheel(at, 30);
  await touch('Start', { 0: at });
  await touch('Move', { 0: [at[0] + 30, at[1]] });
  await touch('End');
}

test('what the HUD takes reaches neither Pixi nor the canvas', async () => {
  const { log, handlers } = logging();
  mount(<Panel {...handlers} />);
  const game = listenAsGame();

  await useEverything(HUD);
  await mouse.click(HUD, 'right');

  expect(game).toEqual(NOTHING);
  expect(log.map((entry) => entry.split(' ')[0]).join(' ')).toBe(
    'PointerDown PointerUp Click PointerDown PointerUp Click DoubleClick Wheel PointerDown PointerUp Click ' +
      'PointerDown ContextMenu PointerUp',
  );
});

test('beside the HUD, the game hears exactly what it would with no HUD', async () => {
  const { log, handlers } = logging();
  const { root } = mount(<Panel {...handlers} />);
  const game = listenAsGame();

  await useEverything(GAME);
  const withHud = Object.values(game).map((heard) => heard.splice(0));
  root.unmount();
  await useEverything(GAME);

  expect(withHud).toEqual(Object.values(game));
  expect(game.canvas).toEqual(expect.arrayContaining(['click', 'dblclick', 'wheel', 'touchmove']));
  expect(game.sprite).toEqual(expect.arrayContaining(['click', 'tap', 'wheel']));
  expect(log).toEqual([]);
});

test('a click on the HUD after one on a sprite is no click on the stage', async () => {
  mount(<Panel />);
  await mouse.click(GAME);
  const game = listenAsGame();

  await mouse.click(HUD);

  expect(game).toEqual(NOTHING);
});

test.each(['its panel', 'its container', 'its root'])('a click that removes %s does not fall through', async (what) => {
  const remove = () => {
    if (what === 'its panel') render(null);
    else if (what === 'its root') root.unmount();
    else root.container.visible = false;
  };
  const onClick = vi.fn(remove);
  const { root, render } = mount(<Panel onClick={onClick} />);
  const game = listenAsGame();

  await mouse.click(HUD);

  expect(onClick).toHaveBeenCalledOnce();
  expect(game).toEqual(NOTHING);
});

test('a sprite hears that the pointer has left it for the HUD', async () => {
  mount(<Panel />);
  await mouse.move(GAME);
  const left = vi.fn();
  ground.once('pointerleave', left);

  await mouse.move(HUD);

  expect(left).toHaveBeenCalledOnce();
});

test('a gesture that began in the game stays there', async () => {
  const { log, handlers } = logging();
  const onPointerEnter = vi.fn();
  mount(<Panel {...handlers} onPointerEnter={onPointerEnter} />);
  await mouse.down(GAME);
  const game = listenAsGame();

  await mouse.move(HUD);
  expect(onPointerEnter).not.toHaveBeenCalled();
  await mouse.up(HUD);

  expect(game.canvas).toEqual(['pointermove', 'mousemove', 'pointerup', 'mouseup', 'click']);
  expect(game.sprite).toEqual(['pointermove', 'pointerup', 'click', 'pointertap']);
  expect(log).toEqual([]);
});

test('a press on the HUD keeps its pointer over the game and outside the canvas', async () => {
  const { log, handlers } = logging();
  mount(<Panel {...handlers} onPointerMove={({ x }) => log.push(`Move ${Math.round(x)}`)} />);
  await mouse.down(HUD);
  const game = listenAsGame();
  const page = record(document.documentElement, DOM_EVENTS);

  await mouse.move(GAME);
  await mouse.move(OUTSIDE);
  await mouse.up(OUTSIDE);

  expect(log.slice(-3)).toEqual(['Move 300', 'Move 600', 'PointerUp 600,400']);
  expect(game).toEqual(NOTHING);
  expect(page).toEqual([]);
});

test('the shield holds when Pixi starts listening after the HUD', async () => {
  mount(<Panel />);
  app.renderer.events.setTargetElement(app.canvas);
  await mouse.down(HUD);
  const game = listenAsGame();

  await mouse.move(GAME);
  await mouse.up(GAME);
  expect(game).toEqual(NOTHING);

  await mouse.drag(GAME, HUD);
  expect(withoutMoves(game.sprite)).toEqual(['pointerdown', 'pointerup', 'click', 'pointertap']);
});

test('one finger works the HUD while another works the game', async () => {
  const { log, handlers } = logging();
  mount(<Panel {...handlers} />);
  const game = listenAsGame();

  await touch('Start', { 0: GAME });
  await touch('Start', { 0: GAME, 1: HUD });
  await touch('Move', { 0: [60, 80], 1: HUD });
  await touch('End', { 1: HUD });
  expect(log).toEqual(['PointerDown 50,50', 'PointerUp 50,50', 'Click 50,50']);
  await touch('End');

  expect(game.canvas).toEqual(['pointerdown', 'touchstart', 'pointermove', 'touchmove', 'pointerup', 'touchend']);
  expect(game.sprite).toEqual(['pointerdown', 'pointermove', 'pointerup', 'tap', 'pointertap']);
});

test('a cancelled touch cancels the press', async () => {
  const { log, handlers } = logging();
  mount(<Panel {...handlers} />);

  await touch('Start', { 0: HUD });
  await touch('Cancel');

  expect(log).toEqual(['PointerDown 50,50', 'PointerCancel 50,50']);
});

test('of two roots, the one in front takes what it covers and the other the rest', async () => {
  const heard: string[] = [];
  const hears = (name: string) => ({
    onClick: () => heard.push(name),
    onPointerEnter: () => heard.push(`enter ${name}`),
  });
  const back = mount(<Panel style={{ size: [200, 100] }} {...hears('back')} />);
  mount(<Panel {...hears('front')} />);
  const game = listenAsGame();

  await mouse.click(HUD);
  await mouse.click([150, 50]);
  app.stage.addChild(back.root.container);
  await mouse.click(HUD);

  expect(heard).toEqual(['enter front', 'front', 'enter back', 'back', 'back']);
  expect(game).toEqual(NOTHING);
});

test.each<[string, At]>([
  ['width:800px;height:100px;left:20px', [20 + 160, 20]],
  ['transform:scale(0.5);transform-origin:0 0', [40, 20]],
  ['border:10px solid;padding:20px 0 0 30px', [120, 70]],
  ['width:800px;height:600px;object-fit:contain', [160, 180]],
])('a canvas with %s maps the pointer to the viewport', async (css, at) => {
  const { log, handlers } = logging();
  mount(<Panel {...handlers} />);
  app.canvas.style.cssText += css;
  const game = listenAsGame();

  await mouse.click(at);

  expect(log.at(-1)).toBe('Click 80,40');
  expect(game).toEqual(NOTHING);
});

test('a locked pointer is the game’s, wherever it was', async () => {
  const { log, handlers } = logging();
  const { root } = mount(<Panel {...handlers} />);
  await mouse.click(HUD);
  const changed = () => new Promise((done) => document.addEventListener('pointerlockchange', done, { once: true }));
  await Promise.all([changed(), app.canvas.requestPointerLock()]);
  log.length = 0;
  const game = listenAsGame();

  await mouse.click(HUD);
  const held = root.holdsPointer();
  document.exitPointerLock();
  await changed();

  expect([log, held]).toEqual([[], false]);
  expect(withoutMoves(game.canvas)).toEqual(['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']);
  await mouse.click(HUD);
  expect(log).toContain('Click 50,50');
});

test('holdsPointer is right about each event, even for a listener that hears of it first', async () => {
  const answers: string[] = [];
  const ask = (event: Event) => answers.push(`${event.type} ${root.holdsPointer(event as MouseEvent)}`);
  const types = ['pointerdown', 'mousedown', 'pointerup', 'click'];
  for (const type of types) addEventListener(type, ask, true);
  onTestFinished(() => types.forEach((type) => removeEventListener(type, ask, true)));
  const { root } = mount(<Panel />);

  await mouse.drag(HUD, GAME);
  expect(answers.splice(0)).toEqual(types.map((type) => `${type} true`));
  expect(root.holdsPointer()).toBe(false);

  await mouse.drag(GAME, HUD);
  expect(answers).toEqual(types.map((type) => `${type} false`));
  expect(root.holdsPointer()).toBe(true);
});

test('the wheel scrolls the HUD or the page, never both', async () => {
  added(document.createElement('div')).style.height = '3000px';
  onTestFinished(() => scrollTo(0, 0));
  const { root, find } = mount(
    <Panel name="List" style={{ scroll: 'y' }}>
      <box name="Content" style={{ size: [100, 150] }} />
    </Panel>,
  );

  await mouse.wheel(HUD, 400);
  await mouse.wheel(HUD, 400);
  root.update(1);
  await nextFrame();
  expect([find('List/Content').rect.y, scrollY]).toEqual([-50, 0]);

  await mouse.wheel(GAME, 100);
  await expect.poll(() => scrollY).toBeGreaterThan(0);
  await expect
    .poll(
      async () =>
        scrollY ===
        (await nextFrame()
          .then(nextFrame)
          .then(() => scrollY)),
    )
    .toBe(true);
});

test('the cursor is that of what is under it, also when that moves under a still pointer', async () => {
  ground.cursor = 'crosshair';
  onTestFinished(() => void (ground.cursor = undefined));
  const { root, render } = mount(<Panel style={{ cursor: 'grab' }} />);

  await mouse.move(HUD);
  expect(app.canvas.style.cursor).toBe('grab');
  await mouse.move(GAME);
  expect(app.canvas.style.cursor).toBe('crosshair');
  render(<input style={{ size: [400, 100] }} />);
  root.update(0);
  expect(app.canvas.style.cursor).toBe('text');
  root.unmount();
  expect(app.canvas.style.cursor).toBe('inherit');
});

test('a drag is cancelled once when the window loses the focus', async () => {
  const onDragCancelled = vi.fn();
  const onDrop = vi.fn();
  mount(
    <Panel onDragDetected={() => ({})} onDragCancelled={({ reason }) => onDragCancelled(reason)} onDrop={onDrop} />,
  );
  await mouse.down(HUD);
  await mouse.move([80, 80]);

  parent.focus();
  await mouse.up([80, 80]);

  expect(onDragCancelled.mock.calls).toEqual([['aborted']]);
  expect(onDrop).not.toHaveBeenCalled();
});

test('a hidden HUD takes nothing', async () => {
  const { log, handlers } = logging();
  const { root } = mount(<Panel {...handlers} />);
  root.container.visible = false;
  const game = listenAsGame();

  await mouse.click(HUD);

  expect(log).toEqual([]);
  expect(game.sprite).toContain('click');
});

test('unmounting gives back every listener and DOM node', () => {
  // Vitest gives the window methods of its own.
  const [add, remove] = (['addEventListener', 'removeEventListener'] as const).map((method) =>
    [EventTarget.prototype, window].map((owner) => vi.spyOn(owner as EventTarget, method)),
  );
  onTestFinished(() => void vi.restoreAllMocks());
  const calls = (spies: typeof add) =>
    spies.flatMap(({ mock }) =>
      mock.calls.map(([type, listener], i) => ({ target: mock.contexts[i], type, listener })),
    );
  const before = [...document.querySelectorAll('body *')];

  const { root } = mount(<input autoFocus aria-label="Chat" />);
  expect(document.querySelector('input')).not.toBeNull();
  root.unmount();

  const kept = calls(add).filter(
    ({ target, type, listener }) =>
      !(target instanceof Element && !target.isConnected) &&
      !calls(remove).some((call) => call.target === target && call.type === type && call.listener === listener),
  );
  expect(calls(add).length).toBeGreaterThan(20);
  expect(kept.map(({ type }) => type)).toEqual([]);
  expect([...document.querySelectorAll('body *')]).toEqual(before);
});

test.each([
  [{ gamepad: -1 }, "createRoot: gamepad must be a gamepad's index, or false; got -1"],
  [{ label: '' }, 'createRoot: label must be a name; got ""'],
])('the option %o is refused', (options, message) => {
  expect(() => createRoot(app, options)).toThrow(message);
});
