import { signal, useHotkey, WorldProvider } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { ProximityPrompt, type ProximityPromptProps } from 'hudframe/widgets';
import { Camera, World } from 'hudframe/world';
import { expect, test, vi } from 'vitest';
import { renderCounted } from './counted.js';

function mount(hold = 0, props: Partial<ProximityPromptProps> = {}) {
  const world = new World();
  world.spawn('Eye', { position: [0, 0, 30] }).addComponent(Camera);
  const [hero, chest] = [world.spawn('Hero'), world.spawn('Chest', { position: [4, 0, 0] })];
  const done: string[] = [];
  const actions = [
    { id: 1, at: chest, title: 'Chest', label: 'Open', hold, onTrigger: () => done.push('open') },
    { id: 2, at: { x: -6, y: 0, z: 0 }, label: 'Talk', range: 7, hold, onTrigger: () => done.push('talk') },
  ];
  const prompt = <ProximityPrompt center={hero} actions={actions} {...props} />;
  const hud = renderCounted(<WorldProvider world={world} children={prompt} />);
  hud.advance(0);
  const walkTo = (x: number, y = 0) => ((hero.position = [x, y, 0]), hud.advance(0));
  return { hud, chest, done, walkTo, shown: () => hud.queryByRole('button')?.textContent };
}

test('it shows the nearest action that is in range, and takes its key only then', () => {
  const { hud, chest, done, walkTo, shown } = mount();
  expect([shown(), hud.key('e')]).toEqual(['EChestOpen', true]);
  walkTo(-2);
  expect([shown(), hud.key('e')]).toEqual(['ETalk', true]);
  walkTo(-2, 9);
  expect([shown(), hud.key('e')]).toEqual([undefined, false]);
  chest.destroy();
  walkTo(4);
  expect([shown(), done]).toEqual([undefined, ['open', 'talk']]);
});

test('a hold must last, starts again after a release, and triggers once with no render', () => {
  const { hud, done } = mount(1);
  hud.gamepad.down('X');
  hud.advance(0.9);
  hud.gamepad.up('X');
  hud.gamepad.down('X');
  const commits = hud.commits();
  hud.advance(0.9);
  expect(done).toEqual([]);
  hud.advance(0.1);
  hud.advance(5);
  expect([done, hud.commits()]).toEqual([['open'], commits]);
});

test('a hold does not carry over to the next action', () => {
  const { hud, done, walkTo } = mount(1);
  hud.gamepad.down('X');
  hud.advance(0.9);
  walkTo(-5);
  hud.advance(2);
  expect(done).toEqual([]);
});

test('a finger holds it too, and a disabled one does nothing', () => {
  for (const disabled of [false, true]) {
    const { hud, done } = mount(1, { disabled });
    const { x, y } = hud.getByText('Open').rect;
    hud.pointer.down(x + 2, y + 2, { pointerType: 'touch' });
    hud.advance(1);
    hud.pointer.up(x + 2, y + 2, { pointerType: 'touch' });
    hud.key('e');
    expect(done).toEqual(disabled ? [] : ['open']);
  }
});

test('a hold follows a signal for `disabled`, and ends when that turns on', () => {
  const disabled = signal(false);
  const { hud, done } = mount(1, { disabled });
  hud.gamepad.down('X');
  hud.advance(1);
  hud.gamepad.up('X');
  expect(done).toEqual(['open']);
  hud.gamepad.down('X');
  hud.advance(0.5);
  disabled.value = true;
  hud.advance(1);
  expect(done).toEqual(['open']);
});

test('a negative hold is refused', () => {
  expect(() => mount(-1)).toThrow('ProximityPrompt: actions[0].hold must be a number, 0 or more; got -1');
});

test("a hotkey's onRelease comes once for each press that it took", () => {
  const onRelease = vi.fn();
  const Key = () => (useHotkey('GamepadY', () => {}, { onRelease }), null);
  const hud = renderHud(<Key />);
  hud.gamepad.press('B');
  hud.gamepad.down('Y');
  hud.advance(2);
  expect(onRelease).not.toHaveBeenCalled();
  hud.gamepad.up('Y');
  expect(onRelease).toHaveBeenCalledOnce();
});
