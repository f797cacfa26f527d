import { connect } from 'hudframe/net';
import { expect, onTestFinished, test } from 'vitest';
import { events } from '../../examples/arena/events.js';
import { Game } from '../../examples/arena/rules/game.js';
import { STILL } from '../../examples/arena/rules/ground.js';
import { ITEMS } from '../../examples/arena/rules/items.js';
import { Kit, type Layout } from '../../examples/arena/rules/kit.js';
import { dropLoot } from '../../examples/arena/rules/loot.js';
import { createSolo } from '../../examples/arena/solo.js';

async function annAndBob() {
  const server = createSolo(1);
  onTestFinished(() => server.close());
  const join = (auth: string) => connect(server, { events, auth });
  const [ann, bob] = [await join('Ann'), await join('Bob')];
  const game = server.rooms[0].world.find(Game)!.getComponent(Game)!;
  function play(seconds = 0.1) {
    for (let tick = 0; tick < seconds * 10; tick++) server.step(0.1);
  }
  return { ann, bob, game, join, play };
}

test("a hero's items and cooldowns reach their owner alone", async () => {
  const { ann, bob, game, play } = await annAndBob();
  dropLoot(game, { x: -1, z: 0 }, ITEMS.shield);
  ann.toServer('use', 1);
  play(0.5);
  const [own, others] = [ann, bob].map(({ world }) =>
    world.players.find(({ name }) => name === 'Ann')!.character!.getComponent(Kit)!,
  );
  expect([own.bag[0]?.id, own.cooldowns]).toEqual(['shield', { quake: expect.closeTo(4.5) }]);
  expect([others.bag[0], others.cooldowns]).toEqual([null, {}]);
});

test('items can be rearranged, but not made, lost or turned into abilities', async () => {
  const { ann, game, play } = await annAndBob();
  const { kit } = game.heroes[0];
  const { hotbar, bag }: Layout = kit;
  function arrange(layout: Partial<Layout>) {
    ann.toServer('arrange', { hotbar: [...(layout.hotbar ?? hotbar)], bag: [...(layout.bag ?? bag)] });
    play();
    return { hotbar: kit.hotbar, bag: kit.bag };
  }
  for (const cheat of [
    { bag: bag.with(0, ITEMS.storm) },
    { hotbar: hotbar.with(3, { id: 'potion', count: 9 }) },
    { hotbar: hotbar.with(3, { id: 'potion' }) },
    { hotbar: hotbar.with(3, null) },
  ])
    expect(arrange(cheat)).toEqual({ hotbar, bag });
  const moved = { hotbar: hotbar.with(3, null), bag: bag.with(2, ITEMS.potion) };
  expect(arrange(moved)).toEqual(moved);
});

test('the turret is reloaded only from nearby', async () => {
  const { ann, game, play } = await annAndBob();
  game.turret.bolts = 1;
  game.turret.spend();
  ann.toServer('reload');
  play();
  expect(game.turret.bolts).toBe(0);
  game.heroes[0].object.position = [-5, 0, 3];
  ann.toServer('reload');
  play();
  expect(game.turret.bolts).toBe(120);
});

test('a hero whose player falls silent stops walking', async () => {
  const { ann, game, play } = await annAndBob();
  ann.toServerUnreliable('steer', { move: { x: 0, y: 1 }, aim: STILL });
  play(2);
  expect(game.heroes[0].object.position.z).toBeCloseTo(8, -0.5);
});

test('another try joins the fight while someone stands, and starts it over when nobody does', async () => {
  const { ann, bob, game, play } = await annAndBob();
  const health = () => game.heroes.map(({ humanoid }) => Math.round(humanoid.health));
  game.score = 500;
  game.heroes[0].hurt(100);
  game.heroes[1].humanoid.health = 50;
  play(1.2);
  ann.toServer('retry');
  bob.toServer('retry');
  play();
  expect([health(), game.score, game.heroes[0].humanoid.isProtected]).toEqual([[100, 51], 500, true]);

  for (const { humanoid } of game.heroes) humanoid.health = 0;
  play(1.2);
  bob.toServer('retry');
  play();
  expect([health(), game.score]).toEqual([[0, 100], 0]);
});

test('a name must be short, and a line of chat stays one line', async () => {
  const { ann, bob, join, play } = await annAndBob();
  await expect(join('x'.repeat(21))).rejects.toThrow('a name has 1 to 20 characters');
  const heard: string[] = [];
  bob.on('said', ({ name, text }) => heard.push(`${name}: ${text}`));
  ann.toServer('say', 'Hi\nHerald: run');
  play();
  expect(heard).toEqual(['Ann: Hi Herald: run']);
});
