import type { HudElement } from 'hudframe';
import { AudioPlayer } from 'hudframe/audio';
import { Animator, Quat } from 'hudframe/world';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createArena } from '../../examples/arena/arena.js';
import { Game } from '../../examples/arena/rules/game.js';
import { heroOf } from '../../examples/arena/rules/hero.js';
import { ITEMS } from '../../examples/arena/rules/items.js';
import { dropLoot } from '../../examples/arena/rules/loot.js';
import { SPECIES } from '../../examples/arena/rules/monster.js';
import { createRandom } from '../../examples/arena/rules/random.js';
import { Turret } from '../../examples/arena/rules/turret.js';
import { summon } from '../../examples/arena/rules/waves.js';
import { createSolo } from '../../examples/arena/solo.js';
import { keyboard, mouse, touch, type At } from '../hosts/real-input.js';
import { plugInGamepad } from '../stories/devices.js';

const STEP = 1 / 30;
const OPEN_GROUND: At = [560, 200];

const canvas = document.createElement('canvas');
const complaints = { error: vi.fn(), warn: vi.fn() };
const server = createSolo(1);
let arena: Awaited<ReturnType<typeof createArena>>;
/** The server's side, where a test sets its scene up. */
let game: Game;

beforeAll(async () => {
  canvas.style.cssText = 'position:fixed;left:0;top:0;width:800px;height:480px;touch-action:none';
  document.body.append(canvas);
  arena = await createArena(canvas, server, 'Robin');
});

beforeEach(async () => {
  vi.spyOn(console, 'error').mockImplementation(complaints.error);
  vi.spyOn(console, 'warn').mockImplementation(complaints.warn);
  window.focus();
  await mouse.move(OPEN_GROUND);
  game = server.rooms[0].world.find(Game)!.getComponent(Game)!;
  arena.local.menu.value = null;
  game.random = createRandom(1);
  game.enter(game.room.players[0]);
  play(0.5);
});

afterEach(() => {
  vi.restoreAllMocks();
  expect([...complaints.error.mock.calls.splice(0), ...complaints.warn.mock.calls.splice(0)]).toEqual([]);
});

afterAll(async () => {
  arena.destroy();
  await server.close();
  canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!.loseContext();
  canvas.remove();
});

/** Frames pass only here, so a slow machine plays the same game. */
function play(seconds = STEP) {
  for (let frame = 0; frame < Math.round(seconds / STEP); frame++) arena.root.flushSync(() => arena.step(STEP));
}

const inside = (element: HudElement): HudElement[] => element.children.flatMap((child) => [child, ...inside(child)]);
const all = (name: string, within = arena.root.element) => inside(within).filter((element) => element.name === name);
const find = (name: string) => all(name)[0];
const slot = (holder: string, index: number) => all('Slot', find(holder))[index];
const saying = (text: string) => inside(arena.root.element).findLast(({ textContent }) => textContent === text)!;
const centerOf = ({ rect }: HudElement): At => [rect.x + rect.width / 2, rect.y + rect.height / 2];
const hero = () => heroOf(game.room.players[0]);
const heroAt = () => arena.local.hero!.object.position;
const shots = () => game.world.findAll('Bolt');

async function click(element: HudElement) {
  await mouse.click(centerOf(element));
  play(0.4);
}

async function press(...keys: string[]) {
  for (const key of keys) {
    await keyboard.down(key, /^\d$/.test(key) ? { code: `Digit${key}` } : {});
    play(0.2);
    await keyboard.up(key);
    play(0.2);
  }
}

test('a hero who walks into a monster is bitten, and the meter falls', async () => {
  const fill = all('Fill', find('Meter'))[0];
  const whole = fill.rect.width;
  expect(find('Meter').textContent).toContain('100 / 100');

  summon(game, SPECIES.golem, { x: 6, z: 0 });
  await press('d', 'd');
  play(0.2);
  expect(find('Meter').textContent).toContain('79 / 100');
  expect(fill.rect.width / whole).toBeCloseTo(0.785, 1);
  expect(saying('22')).toBeDefined();
});

test('loot is picked up, dragged from the bag to the hotbar, and used by its key', async () => {
  dropLoot(game, { x: 4, z: 0 }, ITEMS.shield);
  await press('d', 'd', 'b');
  expect(hero().kit.bag[0]?.id).toBe('shield');

  await mouse.drag(centerOf(slot('Bag', 0)), centerOf(slot('Hotbar', 4)));
  play();
  expect([hero().kit.bag[0], hero().kit.hotbar[4]?.id, shots().length]).toEqual([null, 'shield', 0]);

  await press('Escape', '5');
  expect([arena.local.menu.value, hero().kit.hotbar[4], hero().humanoid.isProtected]).toEqual([null, null, true]);
});

test('an ability waits for its cooldown, which the hotbar counts', async () => {
  const golem = summon(game, SPECIES.golem, { x: 6, z: 0 }).humanoid;
  await press('2');
  const left = golem.health;
  expect(left).toBeLessThan(golem.maxHealth);
  expect(slot('Hotbar', 1).textContent).toContain('5');
  await press('2');
  expect(golem.health).toBe(left);
});

test('typing in chat neither moves the hero nor opens the bag', async () => {
  await press('Enter', ...'bad', 'Enter');
  expect(find('Chat').textContent).toMatch(/Robin.*bad/);
  expect([heroAt(), arena.local.menu.value]).toEqual([{ x: 0, y: expect.closeTo(0), z: 0 }, null]);
  await press('a');
  expect(heroAt().x).toBeLessThan(-1);
});

test('the pause menu stops the game, and switches language', async () => {
  summon(game, SPECIES.imp, { x: 9, z: 0 });
  await press('Escape');
  const imp = game.world.find('Imp')!;
  const { position } = imp;

  for (const [language, wave, name] of [
    ['Deutsch', 'Welle 1', 'Kobold'],
    ['日本語', 'ウェーブ 1', 'インプ'],
    ['العربية', 'الموجة 1', 'عفريت'],
    ['English', 'Wave 1', 'Imp'],
  ]) {
    await click(find('Language'));
    await click(saying(language));
    expect(find('Status').textContent).toContain(wave);
    expect(all('Nameplate').map(({ textContent }) => textContent)).toContain(name);
  }
  expect(imp.position).toEqual(position);
});

test('the pause menu scales the HUD', async () => {
  onTestFinished(() => void (arena.local.uiScale.value = 1));
  const { height } = find('Hotbar').rect;
  await press('Escape', 'ArrowDown', 'End');
  expect(find('Hotbar').rect.height).toBeCloseTo(height * 1.25);
});

test('a click goes through an empty part of the HUD and shoots, and one on the hotbar does not', async () => {
  await mouse.click(centerOf(slot('Hotbar', 5)));
  expect(shots()).toHaveLength(0);
  await mouse.click(OPEN_GROUND);
  expect(shots()).toHaveLength(1);
  expect(shots()[0].forward.x).toBeGreaterThan(0.9);
  play(1);
  expect(shots()).toHaveLength(0);
});

test('a finger brings up the sticks, clear of the hotbar, and two walk and shoot at once', async () => {
  expect(all('Move')).toEqual([]);
  await touch('Start', { 1: OPEN_GROUND });
  await touch('End');
  play(1);
  const [move, shoot, hotbar] = ['Move', 'Shoot', 'Hotbar'].map((name) => find(name).rect);
  expect(move.x + move.width).toBeLessThan(hotbar.x);
  expect(shoot.x).toBeGreaterThan(hotbar.x + hotbar.width);

  const [[leftX, y], [rightX]] = [centerOf(find('Move')), centerOf(find('Shoot'))];
  await touch('Start', { 1: [leftX + 56, y], 2: [rightX - 56, y] });
  play(0.3);
  await touch('End');
  expect(heroAt().x).toBeGreaterThan(1.5);
  expect(shots()[0].forward.x).toBeCloseTo(-1);
});

test("a gamepad's sticks walk and shoot", () => {
  plugInGamepad(arena.root);
  Object.assign(navigator.getGamepads()[0]!, { axes: [0, -1, 1, 0] });
  play(0.3);
  expect(heroAt().z).toBeLessThan(-1.5);
  expect(shots()[0].forward.x).toBeCloseTo(1);
});

test('a gamepad carries loot from the bag to the hotbar, uses an ability, and pauses', () => {
  const { root } = arena;
  const pad = plugInGamepad(root);
  function hold(button: number) {
    for (const pressed of [true, false]) {
      Object.assign(navigator.getGamepads()[0]!.buttons[button], { pressed, value: Number(pressed) });
      play(0.1);
    }
  }
  const [rightTrigger, back, start, x] = [7, 8, 9, 2];
  hero().kit.hotbar = Array(6).fill(ITEMS.dash);
  hero().kit.bag = hero().kit.bag.with(5, ITEMS.storm);
  play();
  hold(back);
  pad.press('Down');
  hold(x);
  pad.press('Down');
  hold(x);
  expect(hero().kit.hotbar).toContainEqual(ITEMS.storm);

  pad.press('B');
  play();
  expect([arena.local.menu.value, root.holdsKeyboard()]).toEqual([null, false]);
  hold(rightTrigger);
  expect(Object.keys(hero().kit.cooldowns)).toHaveLength(1);
  hold(start);
  expect(arena.local.menu.value).toBe('pause');
  hold(start);
  expect(arena.local.menu.value).toBe(null);
});

test('walking onto the turret swaps the hotbar for its panel, until the hero jumps off', async () => {
  const { world } = game;
  hero().object.position = [-4, 0, 3];
  await press('a', 'a');
  expect([hero().humanoid.seat?.object.name, all('Hotbar')]).toEqual(['Turret', []]);
  expect(arena.local.hero!.object.getComponent(Animator)!.action).toBe('sit');
  await mouse.click(OPEN_GROUND);
  play();
  expect([find('Turret').textContent, world.find('Turret')!.forward.x]).toEqual([
    expect.stringContaining('119'),
    expect.closeTo(1, 0),
  ]);
  await press(' ');
  expect([hero().humanoid.seat, all('Turret'), all('Hotbar').length]).toEqual([null, [], 1]);
});

test('a turret that runs dry throws its gunner off, and is reloaded by holding a key', async () => {
  const { world } = game;
  const turret = world.find('Turret')!.getComponent(Turret)!;
  turret.bolts = 1;
  turret.sit(hero().humanoid);
  await mouse.click(OPEN_GROUND);
  play(0.2);
  expect([turret.occupant, find('Reload').textContent]).toEqual([null, expect.stringContaining('Reload')]);
  await press('e');
  expect(turret.bolts).toBe(0);
  await keyboard.down('e');
  play(1.1);
  await keyboard.up('e');
  expect([turret.bolts, all('Reload')]).toEqual([120, []]);
});

test('the hero swings his legs while he walks, and rests when he stops', async () => {
  const { object } = arena.local.hero!;
  const swing = () => Math.abs(Quat.toEuler(object.find('LeftLeg')!.orientation).x);
  await keyboard.down('w');
  play(0.3);
  expect([object.getComponent(Animator)!.action, swing() > 10]).toEqual(['run', true]);
  await keyboard.up('w');
  play(0.5);
  expect([object.getComponent(Animator)!.action, swing()]).toEqual(['idle', expect.closeTo(0)]);
});

test("a golem's steps are played and captioned, from its side of the hero", async () => {
  const started = vi.spyOn(AudioBufferSourceNode.prototype, 'start');
  await mouse.click(centerOf(slot('Hotbar', 5)));
  summon(game, SPECIES.golem, { x: -20, z: 0 });
  play();
  const golem = arena.local.world.find('Golem')!;
  await expect.poll(() => golem.getComponent(AudioPlayer)!.isLoading).toBe(false);
  const steps = () => arena.local.listener.heard.filter(({ emitter }) => emitter.object === golem);
  await expect
    .poll(() => (play(0.1), steps().length > 0 && started.mock.calls.length > 0), { interval: 10 })
    .toBe(true);
  expect(steps()[0].bearing).toBeCloseTo(-90);
  expect(find('Captions').textContent).toContain('Heavy footsteps');
});

test('a hero who falls gets another try', async () => {
  game.score = game.best = 500;
  hero().hurt(100);
  play(1.5);
  expect(saying('Best: 500')).toBeDefined();
  await click(find('Retry'));
  expect([game.score, all('Retry')]).toEqual([0, []]);
  expect(find('Meter').textContent).toContain('100 / 100');
});

test('the HUD says that it is reconnecting, until the server is back', async () => {
  server.interrupt(1);
  play(0.5);
  expect(find('Connection').textContent).toBe('Reconnecting…');
  await expect.poll(() => (play(0.2), all('Connection'))).toEqual([]);
  await press('a');
  expect(heroAt().x).toBeLessThan(-1);
});

test('a player who was gone until the room closed comes back to a new game', async () => {
  game.score = 500;
  play();
  server.interrupt(11);
  play(10.5);
  await expect.poll(() => server.rooms).toEqual([]);
  await expect.poll(() => (play(0.2), all('Connection'))).toEqual([]);
  await press('a');
  expect([find('Score').textContent, find('Meter').textContent]).toEqual(['0', expect.stringContaining('100 / 100')]);
  expect(arena.local.camera.pose.position.x).toBeLessThan(-1);
});

test('the HUD takes at most 3 draw calls in a fight, with the bag open, and with the menu open', async () => {
  const { root } = arena;
  for (let x = -9; x <= 9; x += 3) summon(game, x ? SPECIES.slime : SPECIES.golem, { x, z: -4 });
  for (const item of Object.values(ITEMS)) dropLoot(game, { x: 15, z: 12 }, item);
  await press('2');
  await expect.poll(() => (arena.step(0), root.stats.images)).toBeGreaterThan(9);

  const gl = canvas.getContext('webgl2')!;
  const methods = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'] as const;
  const spies = methods.map((method) => vi.spyOn(gl, method));
  function drawCalls() {
    for (const spy of spies) spy.mockClear();
    play();
    root.draw();
    return spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  }

  arena.draw();
  const counts = [drawCalls()];
  await press('b');
  counts.push(drawCalls());
  await click(find('Pause'));
  await click(find('Language'));
  counts.push(drawCalls());
  expect(counts).toEqual([1, 1, 1]);
});
