import { FocusScope, signal, useHotkey } from 'hudframe';
import { Inspector } from 'hudframe/inspector';
import { StrictMode } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { keyboard, mouse, nextFrame, record, sharedGame, touch } from '../hosts/real-input.js';
import { findPanel, hostOf } from './panel.js';

const { app, mount } = sharedGame();

const PRESSES = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'touchstart', 'touchend'];

function Hud({ onClick = () => {}, opacity = signal(1) }) {
  return (
    <box name="Hud" style={{ textColor: '#ff0' }}>
      <box
        name="Card"
        onClick={onClick}
        style={{
          position: ['50%', { scale: 0.5, offset: -10 }],
          anchor: [0.5, 1],
          size: [100, 60],
          padding: { left: '10%', top: 5 },
          backgroundColor: 'red',
          opacity,
        }}
      />
      <box name="Ghost" style={{ size: [40, 40], backgroundColor: 'blue', visibility: 'hitTestInvisible' }} />
      <box name="Gone" style={{ size: [20, 20], backgroundColor: 'blue', visibility: 'hidden' }} />
      <box name="Window" style={{ position: [0, 100], size: [40, 40], clip: true }}>
        <box name="Long" style={{ size: [40, 90], backgroundColor: 'blue' }} />
      </box>
      <text name="Banner">{'<b>Hi</b>'}</text>
      <Inspector />
    </box>
  );
}

test('a picked element shows its path, rectangle, anchor, padding and live style, and nobody gets the click', async () => {
  const [onClick, opacity] = [vi.fn(), signal(1)];
  mount(<Hud onClick={onClick} opacity={opacity} />);
  const panel = await findPanel();
  const heard = record(window, PRESSES);
  await panel.pick([200, 60]);
  expect(panel.path()).toBe('Hud/Card');
  expect(panel.facts('Element')).toMatchObject({
    rect: '100 × 60 at 150, 30',
    anchor: '0.5, 1',
    padding: 'top 5, right 0, bottom 0, left 10',
  });
  expect(panel.facts('Style')).toMatchObject({
    position: '[50%, 50% - 10]',
    backgroundColor: '#ff0000',
    textColor: '#ffff00 inherited',
  });
  expect([onClick.mock.calls, heard]).toEqual([[], []]);
  opacity.value = 0.25;
  await expect.poll(() => panel.facts('Style').opacity).toBe('0.25 signal');

  await mouse.click([200, 60]);
  expect(onClick).toHaveBeenCalledOnce();
});

test('picking finds what lets the pointer through, by touch too, and not what is hidden or clipped away', async () => {
  mount(<Hud />);
  const panel = await findPanel();
  await panel.click('button', 'Pick an element');
  await touch('Start', { 1: [10, 10] });
  await touch('End');
  await expect.poll(panel.path).toBe('Hud/Ghost');
  await panel.pick([10, 160]);
  expect(panel.path()).toBe('Hud/Banner');
  await panel.pick([10, 110]);
  expect(panel.path()).toBe('Hud/Window/Long');
  await panel.click('button', 'Window');
  expect(panel.path()).toBe('Hud/Window');
});

test('on a canvas that CSS has moved and scaled, the box, padding and anchor are drawn over the element', async () => {
  mount(<Hud />);
  app.canvas.style.cssText += ';left:30px;top:20px;width:800px;height:400px';
  const panel = await findPanel();
  await panel.pick([430, 140]);
  await nextFrame();
  const drawn = (name: string) => {
    const { x, y, width, height } = panel.shadow.querySelector<SVGGraphicsElement>(`svg .${name}`)!.getBBox();
    return [x, y, width, height];
  };
  expect(drawn('box')).toEqual([330, 80, 200, 120]);
  expect(drawn('content')).toEqual([350, 90, 180, 110]);
  expect(drawn('anchor')).toEqual([426, 196, 8, 8]);
});

test("the tree is the HUD's own, shows markup as text, and is walked by the arrows", async () => {
  mount(<Hud />);
  const panel = await findPanel();
  const names = ['Hud', 'Card', 'Ghost', 'Gone', 'Window', 'Long'].map((name) => `box ${name}`);
  expect(panel.rows()).toEqual([...names, 'text Banner <b>Hi</b>']);
  await panel.click('treeitem', /Long/);
  await keyboard.press('ArrowLeft', 'ArrowLeft', 'ArrowDown');
  expect(panel.path()).toBe('Hud/Banner');
  expect(panel.rows()).not.toContain('box Long');
});

test('of 10,000 elements only those in sight have rows, the filter finds any, and what unmounts goes', async () => {
  const cells = Array.from({ length: 10_000 }, (_, i) => (
    <box key={i} name={`Cell${i}`} style={{ position: [(i % 100) * 4, Math.floor(i / 100) * 2], size: [4, 2] }} />
  ));
  const { render } = mount([cells, <Inspector key="inspector" />]);
  const panel = await findPanel();
  await panel.pick([202, 101]);
  expect(panel.rows()).toContain('box Cell5050');
  expect(panel.rows().length).toBeLessThan(40);
  await panel.click('searchbox', 'Filter elements');
  await keyboard.type('l9999');
  expect(panel.rows()).toEqual(['box Cell9999']);

  render([[], <Inspector key="inspector" />]);
  await expect.poll(panel.rows).toEqual([]);
  expect(panel.path()).toBe('');
});

test('typing reaches neither the game nor the HUD, which keeps its focus and has the keys again after a press', async () => {
  const onHotkey = vi.fn();
  function Menu() {
    useHotkey('i', onHotkey, { whileTyping: true });
    return (
      <FocusScope trap>
        <input name="Chat" autoFocus style={{ size: [200, 30] }} />
        <Inspector />
      </FocusScope>
    );
  }
  const { root, find } = mount(<Menu />);
  const panel = await findPanel();
  const game = vi.fn();
  for (const type of ['keydown', 'keyup']) {
    document.addEventListener(type, game, true);
    onTestFinished(() => document.removeEventListener(type, game, true));
  }
  await panel.click('searchbox', 'Filter elements');
  await keyboard.type('in');
  expect(panel.getByRole<HTMLInputElement>('searchbox').value).toBe('in');
  await panel.click('treeitem', /Chat/);
  await keyboard.type('i');
  expect([game.mock.calls, onHotkey.mock.calls, find('Chat').value]).toEqual([[], [], '']);
  expect(root.focused).toBe(find('Chat'));

  await mouse.click([100, 15]);
  await keyboard.type('gg');
  expect(find('Chat').value).toBe('gg');
});

test('the game hears the release of each key that it heard go down', async () => {
  mount(<Inspector />);
  const panel = await findPanel();
  const heard = record(window, ['keydown', 'keyup']);
  await keyboard.down('w');
  await panel.click('searchbox', 'Filter elements');
  await keyboard.up('w');
  expect(heard.splice(0)).toEqual(['keydown', 'keyup']);

  await keyboard.down('c');
  await mouse.click([5, 5]);
  await keyboard.press('c');
  expect(heard).toEqual(['keydown', 'keyup']);
});

test("the figures are the HUD's own, and one busy frame is remembered", async () => {
  const size = signal<[number, number]>([10, 10]);
  const bar = (open: boolean) => (
    <box name="Bar" style={{ size, backgroundColor: 'red' }}>
      <Inspector open={open} />
    </box>
  );
  const { root } = mount(bar(false));
  root.flushSync(() => root.render(bar(true)));
  const panel = await findPanel();
  await panel.pick([5, 5]);
  root.update(0);
  expect(root.stats).toMatchObject({ elements: 1, layouts: 0, repacks: 0 });
  size.value = [20, 10];
  await nextFrame();
  for (let i = 0; i < 3; i++) root.update(0);
  await panel.click('tab', 'Frames');
  expect(panel.getByRole('region', { name: 'Layouts' }).querySelector('small')!.textContent).toBe('mean 0.25, most 1');
  expect(panel.facts('Last update').elements).toBe('1');
});

test('the hotkey and `open` both open and close it', async () => {
  const { render } = mount(<Inspector open={false} hotkey="j" />);
  await nextFrame();
  expect(hostOf()).toBeNull();
  await keyboard.press('j');
  const panel = await findPanel();
  await panel.click('searchbox', 'Filter elements');
  await keyboard.press('j');
  expect(panel.getByRole<HTMLInputElement>('searchbox').value).toBe('j');
  render(<Inspector open={false} hotkey="Ctrl+j" />);
  await keyboard.press('Ctrl+j');
  await expect.poll(hostOf).toBeNull();
  render(<Inspector open />);
  await findPanel();
});

test('unmounted in the middle of a pick, it leaves no element, listener or frame request behind', async () => {
  const { render } = mount(null);
  const [added, removed] = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')];
  const [requested, cancelled] = [vi.spyOn(window, 'requestAnimationFrame'), vi.spyOn(window, 'cancelAnimationFrame')];
  onTestFinished(() => void vi.restoreAllMocks());
  render(
    <StrictMode>
      <Inspector />
    </StrictMode>,
  );
  await (await findPanel()).click('button', 'Pick an element');
  render(null);
  expect(hostOf()).toBeNull();
  const left = added.mock.calls.filter(
    ([, listener, options]) =>
      !(options as AddEventListenerOptions)?.signal?.aborted &&
      !removed.mock.calls.some((call) => call[1] === listener),
  );
  expect(left).toEqual([]);
  expect(requested.mock.results.map(({ value }) => value)).toContain(cancelled.mock.lastCall![0]);
});
