import fc from 'fast-check';
import { useCharacter, useComponent, useComputed, WorldProvider } from 'hudframe';
import { Replication } from 'hudframe/net';
import { CharacterBody, createPhysics, Part, Seat } from 'hudframe/physics';
import { renderHud } from 'hudframe/testing';
import {
  Component,
  ForceField,
  GameObject,
  Humanoid,
  Player,
  Quat,
  registerComponent,
  Tool,
  World,
} from 'hudframe/world';
import { describe, expect, test } from 'vitest';
import { near } from '../physics/scenes.js';
import { createGame, Purse, TICK, turn } from './games.js';

test('objects arrive whole, and only what is marked goes with them', async () => {
  class Brain extends Component {}
  const { join, tick } = createGame();
  const { client, room } = await join();
  const chest = room.world.spawn('Chest', { position: [1, 2, 3], tags: ['loot'], attributes: { level: Infinity } });
  chest.addComponent(Purse, { gold: { coins: [5] }, secret: 'trap' });
  chest.addComponent(Brain);
  room.world.spawn('Lid', { parent: chest });
  const seen: unknown[] = [];
  client.world.root.on('childAdded', (copy) => seen.push(copy.getComponent(Purse)?.gold, copy.children.length));
  tick();
  const copy = client.world.find('Chest')!;
  expect(copy).toMatchObject({
    position: chest.position,
    tags: ['loot'],
    attributes: { level: Infinity },
    isReplica: true,
  });
  expect([seen, copy.components.length, copy.getComponent(Purse)!.secret]).toEqual([[{ coins: [5] }, 1], 1, '']);
  expect([room.world.side, client.world.side, new World().side]).toEqual(['server', 'client', 'local']);
});

test("a tick's changes come as one, and onReplicated hears of each with the value before", async () => {
  const { join, tick } = createGame();
  const { client, player } = await join();
  const purse = player.object.addComponent(Purse, { gold: 1 });
  tick();
  Object.assign(purse, { gold: 2, pin: '1234' });
  purse.gold = 3;
  tick(3);
  purse.gold = undefined;
  tick();
  expect(client.player!.object.getComponent(Purse)!.heard).toEqual([
    ['gold', 1, 0],
    ['gold', 3, 1],
    ['pin', '1234', ''],
    ['gold', undefined, 3],
  ]);
});

test('a private property, and a private object with all inside it, follow their owner', async () => {
  const { join, tick } = createGame();
  const [ann, bob] = [await join('Ann'), await join('Bob')];
  const { world } = ann.room;
  const purse = world.spawn('Purse', { parent: ann.player.character! }).addComponent(Purse, { pin: '1234' });
  const quest = world.spawn('Quest').addComponent(Replication, { to: 'owner', owner: ann.player });
  world.spawn('Clue', { parent: quest.object });
  world.spawn('Trap').addComponent(Replication, { to: 'nobody' });
  const views = () =>
    [ann, bob].map(({ client: { world } }) => [
      world.find('Purse')!.getComponent(Purse)!.pin,
      ...['Clue', 'Trap'].filter((name) => world.find(name)),
    ]);
  tick();
  expect(views()).toEqual([['1234', 'Clue'], ['']]);
  purse.object.parent = bob.player.character;
  quest.owner = bob.player;
  tick();
  expect(views()).toEqual([[''], ['1234', 'Clue']]);
});

test('what a client writes stays with it, and its next snapshot undoes that', async () => {
  const { server, join, tick } = createGame();
  const [ann, bob] = [await join('Ann'), await join('Bob')];
  const healthIn = (world: World) => world.find("Ann's")!.getComponent(Humanoid)!.maxHealth;
  ann.client.player!.character!.getComponent(Humanoid)!.maxHealth = 9999;
  ann.client.world.find("Bob's")!.destroy();
  const own = ann.client.world.spawn('Own');
  tick(2);
  expect([healthIn(ann.room.world), healthIn(bob.client.world), ann.room.world.find('Own')]).toEqual([100, 100, null]);
  server.interrupt();
  tick();
  await turn();
  expect([healthIn(ann.client.world), ann.client.world.players[1].character?.name, own.isDestroyed]).toEqual([
    100,
    "Bob's",
    false,
  ]);
});

describe('an object in a payload', () => {
  test("arrives as the receiver's own, even when it is new or about to go, and in order", async () => {
    const { join, tick } = createGame();
    const { client, room, player, heard } = await join();
    const [copy, old] = [client.player!.character!, player.character!];
    room.toAll('anything', [old, old.getComponent(Humanoid), player]);
    room.toAll('anything', room.world.spawn('New'));
    room.toAll('anything', old);
    const humanoid = copy.getComponent(Humanoid);
    old.destroy();
    tick();
    const expected = [copy, humanoid, client.player, client.world.find('New'), copy];
    expect(heard.flat().map((each, i) => each !== null && each === expected[i])).toEqual(Array(5).fill(true));
  });

  test("reaches the server as its own, unless it is the client's alone, or hidden by then", async () => {
    const { join, tick } = createGame({ delay: 0.1 });
    const { client, room } = await join();
    const [chest, door] = ['Chest', 'Door'].map((name) => room.world.spawn(name));
    const picked: unknown[] = [];
    room.on('pick', (object) => picked.push(object === chest || object));
    tick(4);
    door.addComponent(Replication, { to: 'nobody' });
    client.world.spawn('Own');
    for (const name of ['Chest', 'Door', 'Own']) client.toServer('pick', client.world.find(name));
    tick(3);
    expect(picked).toEqual([true, null, null]);
  });
});

test('transforms glide at an even pace, a moment late, and end where the server has them', async () => {
  const { join, tick } = createGame();
  const { client, room } = await join();
  const cart = room.world.spawn('Cart');
  tick();
  client.world.step(0);
  const copy = client.world.find('Cart')!;
  const places: number[] = [];
  for (let i = 1; i <= 14; i++) {
    if (i <= 10) Object.assign(cart, { position: [i * 5, 0, 0], orientation: Quat.fromEuler([0, i * 9, 0]) });
    tick();
    for (let frame = 0; frame < 5; frame++) {
      client.world.step(TICK / 5);
      places.push(copy.position.x);
    }
  }
  expect(places).toEqual(places.map((_, i) => expect.closeTo(Math.max(0, Math.min(50, i - 4)), 5)));
  expect([copy.position, copy.orientation]).toEqual([cart.position, cart.orientation]);
});

test('a world that is never stepped has each transform at once, however long the room was still', async () => {
  const { join, tick } = createGame();
  const { client, player } = await join();
  for (const x of [1, 2]) {
    tick(40);
    player.character!.position = [x, 0, 0];
    tick();
    expect(client.player!.character!.position.x).toBe(x);
  }
});

test('the same HUD shows a replicated humanoid, which only the server heals, kills and respawns', async () => {
  function Meter() {
    const humanoid = useComponent(useCharacter(), Humanoid);
    return <text name="Meter">{useComputed(() => `${humanoid?.health} ${humanoid?.state} ${humanoid?.speed}`)}</text>;
  }
  const { join, tick } = createGame();
  const { client, room, player } = await join();
  const hud = renderHud(<WorldProvider world={client.world} children={<Meter />} />);
  const shown = () => (hud.root.flushSync(() => (tick(), client.world.step(5))), hud.getByName('Meter').textContent);
  const [humanoid, copy] = [player, client.player!].map(({ character }) => character!.getComponent(Humanoid)!);
  let deaths = 0;
  copy.on('died', () => deaths++);
  Object.assign(humanoid, { regeneration: 0, health: 40 }).move([1, 0, 0]);
  expect(shown()).toBe('40 running 16');
  humanoid.takeDamage(40);
  expect([shown(), deaths]).toEqual(['0 dead 0', 1]);
  player.character = room.world.spawn('Next').addComponent(Humanoid).object;
  expect(shown()).toBe('100 running 0');
});

test('tools and force fields arrive, and end when the server says', async () => {
  const { join, tick } = createGame();
  const { client, room, player } = await join();
  const [humanoid, copy] = [player, client.player!].map(({ character }) => character!.getComponent(Humanoid)!);
  (humanoid.equippedTool = room.world.spawn('Sword').addComponent(Tool)).activate();
  humanoid.object.addComponent(ForceField, { timeLeft: 0.2 });
  tick();
  client.world.step(1);
  expect([copy.equippedTool?.name, copy.equippedTool?.isActive, copy.isProtected]).toEqual(['Sword', true, true]);
  humanoid.equippedTool = null;
  tick(4);
  expect([copy.equippedTool, copy.backpack.tools[0].isActive, copy.isProtected]).toEqual([null, false, false]);
});

test("the server owns all physics: a client's finds parts, and moves and seats nothing", async () => {
  const { join, tick } = createGame();
  const { client, room, player } = await join();
  const [, local] = [await createPhysics(room.world), await createPhysics(client.world)];
  room.world.spawn('Floor', { position: [0, -1, 0] }).addComponent(Part, { size: [99, 2, 99], anchored: true });
  const crate = room.world.spawn('Crate', { position: [9, 50, 0] }).addComponent(Part);
  const seat = room.world.spawn('Seat', { position: [0, 0, 20] }).addComponent(Seat, { anchored: true });
  player.character!.addComponent(CharacterBody);
  tick();
  client.world.step(2);
  const [copy, seatCopy] = [
    client.world.find('Crate')!.getComponent(Part)!,
    client.world.find('Seat')!.getComponent(Seat)!,
  ];
  expect([copy.object.position, copy.velocity]).toEqual([crate.object.position, crate.velocity]);
  expect(local.raycast([9, 99, 0], [0, -1, 0])?.part).toBe(copy);
  const humanoid = client.player!.character!.getComponent(Humanoid)!;
  expect(seatCopy.sit(humanoid)).toBe(false);
  seat.sit(player.character!.getComponent(Humanoid)!);
  tick();
  client.world.step(1);
  expect([seatCopy.occupant === humanoid, humanoid.seat === seatCopy, humanoid.object.position]).toEqual([
    true,
    true,
    near(0, 0.5, 20),
  ]);
});

test('what cannot be replicated is reported once, and the rest still arrives', async () => {
  class Nameless extends Component {
    static override properties = { level: { replicated: true } };
  }
  class Faulty extends Purse {
    override onReplicated = () => JSON.parse('{');
  }
  registerComponent('Faulty', Faulty);
  const { join, tick, errors } = createGame();
  const { client, room } = await join();
  const chest = room.world.spawn('Chest');
  chest.addComponent(Nameless);
  const purse = chest.addComponent(Faulty, { gold: 5 });
  tick();
  for (const gold of [new Date(), new Set()]) {
    purse.gold = gold;
    tick();
  }
  expect(client.world.find('Chest')!.getComponent(Purse)!.gold).toBe(5);
  expect(errors.splice(0).map(String)).toEqual([
    expect.stringContaining('Chest:Nameless: level is replicated, so its class needs a name from registerComponent'),
    expect.stringContaining('Chest:Faulty: onReplicated for gold threw'),
    expect.stringContaining('Chest: to be replicated, gold must be plain data'),
  ]);
});

/** All that a player should see of an object, with its children by name. `viewer` is given on the server. */
function viewOf(object: GameObject, viewer?: Player): unknown {
  const ownerOf = (each: GameObject | null): Player | null =>
    each &&
    (each.getComponent(Replication)?.owner ??
      each.getComponent(Player) ??
      each.world.playerOf(each) ??
      ownerOf(each.parent));
  const isSeen = (each: GameObject): boolean => {
    const to = viewer && each.getComponent(Replication)?.to;
    return to !== 'nobody' && (to !== 'owner' || ownerOf(each) === viewer) && (!each.parent || isSeen(each.parent));
  };
  const named = (value: unknown) =>
    value instanceof GameObject ? (!value.isDestroyed && isSeen(value) ? value.name : null) : value;
  const { name, position, scale, tags, attributes } = object;
  const humanoid = object.getComponent(Humanoid);
  const purses = object
    .getComponents(Purse)
    .map(({ gold, pin, enabled }) => [named(gold), enabled, !viewer || ownerOf(object) === viewer ? pin : '']);
  const children = Object.fromEntries(
    object.children.filter(isSeen).map((child) => [child.name, viewOf(child, viewer)]),
  );
  return {
    name,
    position,
    scale,
    tags: tags.toSorted(),
    attributes,
    purses,
    life: [humanoid?.health, humanoid?.state],
    children,
  };
}

test('after any changes, a client that stayed, reconnected or came late has what the server shows it', async () => {
  type Edit = (object: GameObject, other: GameObject, n: number, players: Player[]) => unknown;
  let made = 0;
  const edits: Edit[] = [
    (parent) => parent.world.spawn(`Thing ${made++}`, { parent }),
    ({ world }) => world.spawn(`Thing ${made++}`).addComponent(Purse),
    (object) => object.destroy(),
    (object, other) => other !== object && !other.isDescendantOf(object) && (object.parent = other),
    (object, _, n) => Object.assign(object, { position: [n, 0, 1], scale: n + 1, name: `Thing ${made++}` }),
    (object, _, n) => (object.hasTag(`t${n}`) ? object.removeTag(`t${n}`) : object.addTag(`t${n}`)),
    (object, _, n) => object.setAttribute(n % 2 ? 'a.b' : '__proto__', n < 2 ? undefined : [n]),
    (object, _, n) => object.addComponent(Purse, { gold: n, pin: `pin ${n}` }),
    (object, other, n) => Object.assign(object.getComponent(Purse) ?? {}, { gold: other, pin: `${n}`, enabled: n > 0 }),
    (object) => object.getComponent(Purse)?.destroy(),
    (object, _, n) => object.getComponent(Humanoid)?.takeDamage(n * 30),
    (object, _, n, players) => (players[n % 2].character = object),
    (object, _, n, players) =>
      Object.assign(object.getComponent(Replication) ?? object.addComponent(Replication), {
        to: ['everyone', 'owner', 'nobody'][n % 3],
        owner: players[n % 2],
      }),
  ];
  const step = fc.tuple(fc.nat(edits.length - 1), fc.nat(), fc.nat(), fc.nat(5), fc.nat(9));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (script) => {
    const { server, join, tick } = createGame({ delay: TICK });
    const members = [await join('Ann'), await join('Bob')];
    const { world } = members[0].room;
    const players = members.map(({ player }) => player);
    for (const [kind, first, second, n, then] of script) {
      const things = world.findAll().filter((object) => !object.getComponent(Player));
      if (things.length === 0) things.push(world.spawn(`Thing ${made++}`));
      edits[kind](things[first % things.length], things[second % things.length], n, players);
      if (then === 0) server.interrupt(TICK);
      if (then > 4) tick();
      if (then > 5) members[0].client.world.step(TICK);
      if (then === 9) await turn();
    }
    tick(2);
    await turn();
    members.push(await join('Late'));
    world.paused = true;
    tick(3);
    for (const { client, player } of members) {
      client.world.step(1);
      expect(viewOf(client.world.root)).toEqual(viewOf(world.root, player));
      expect(client.player!.character?.name).toBe(client.world.find(player.character?.name ?? '')?.name);
    }
    await server.close();
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
