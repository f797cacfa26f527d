import fc from 'fast-check';
import { computed, createTween, effect, interpolate, signal, type Vec3 } from 'hudframe';
import { Component, Player, Quat, World, type GameObject } from 'hudframe/world';
import { Euler, MathUtils, Object3D, PerspectiveCamera, Quaternion, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { createWorld, Logger } from './worlds.js';

const names = (objects: readonly (GameObject | null)[]) => objects.map((object) => object?.name).join(' ');
const near = ({ x, y, z }: Vec3, digits = 6) => ({
  x: expect.closeTo(x, digits),
  y: expect.closeTo(y, digits),
  z: expect.closeTo(z, digits),
});

class Loot extends Component {}
class Gem extends Loot {}

function family() {
  const { world, errors } = createWorld();
  const hero = world.spawn('Hero', { tags: ['friend'] });
  const arm = world.spawn('Arm', { parent: hero });
  const hand = world.spawn('Hand', { parent: arm, tags: ['friend', 'grip'] });
  return { world, errors, hero, arm, hand };
}

describe('the tree', () => {
  test('finds by name, path, tag and component', () => {
    const { world, hero, arm, hand } = family();
    hand.addComponent(Gem);
    const top = world.spawn('Hand');
    expect([world.find('Hand'), hero.find('Hand'), hero.find('Hero')]).toEqual([top, hand, null]);
    expect([world.findByPath('Hero/Arm/Hand'), hand.findByPath('../..'), hero.findByPath('Hand')]).toEqual([
      hand,
      hero,
      null,
    ]);
    expect(names(world.findAll({ tag: 'friend' }))).toBe('Hero Hand');
    expect(names(arm.findAll({ tag: 'friend' }))).toBe('Hand');
    expect(names(world.findAll({ tag: 'friend', component: Loot }))).toBe('Hand');
    expect(names(world.findAll())).toBe('Hero Hand Arm Hand');
    expect(hand.path).toBe('Hero/Arm/Hand');
  });

  test('every way of finding follows changes', () => {
    const { world, hero, arm, hand } = family();
    const found = computed(() => [world.findAll(Loot), world.findAll({ tag: 'grip' }), hero.findAll('Paw')].map(names));
    expect(found.value).toEqual(['', 'Hand', '']);
    const [first] = [arm.addComponent(Gem), arm.addComponent(Loot)];
    hand.removeTag('grip');
    hand.name = 'Paw';
    first.destroy();
    expect(found.value).toEqual(['Arm', '', 'Paw']);
    arm.destroy();
    expect(found.value).toEqual(['', '', '']);
  });

  test('tells of children, parents and attributes, and only of real changes', () => {
    const { world, hero, arm, hand } = family();
    const log: string[] = [];
    arm.on('childRemoved', (child) => log.push(`-${child.name}`));
    hero.on('childAdded', (child) => log.push(`+${child.name}${child.tags.length}`));
    hand.on('parentChanged', (parent, previous) => log.push(`${previous?.name}>${parent?.name}`));
    hand.on('attributeChanged', (...args) => log.push(args.join()));
    hand.parent = hero;
    hand.parent = hero;
    world.spawn('Hat', { parent: hero, tags: ['worn'] });
    for (const value of [1, 1, undefined]) hand.setAttribute('rings', value);
    expect(log).toEqual(['-Hand', '+Hand2', 'Arm>Hero', '+Hat1', 'rings,1,', 'rings,,1']);
    expect([hand.attributes, hand.getAttribute('toString')]).toEqual([{}, undefined]);
  });

  test('waitForChild gives a child that is there, comes or is renamed, and otherwise null', async () => {
    const { world, hero, arm, hand } = family();
    const waits = [
      hero.waitForChild('Arm'),
      hero.waitForChild('Hat', 5),
      arm.waitForChild('Paw'),
      hero.waitForChild('Cape', 1),
    ];
    const orphaned = hand.waitForChild('Ring');
    world.step(1);
    const [hat] = ['Hat', 'Cape'].map((name) => world.spawn(name, { parent: hero }));
    hand.name = 'Paw';
    hand.destroy();
    expect(await Promise.all([...waits, orphaned])).toEqual([arm, hat, hand, null, null]);
  });

  test('destroy ends parents first, while they are whole, and leaves everything readable', () => {
    const { world, hero, arm, hand } = family();
    const log: string[] = [];
    hero.position = [1, 2, 3];
    for (const object of [hand, hero]) {
      object.addComponent(Logger, { hooks: { onDestroy: () => log.push(`${object.path} ${object.children.length}`) } });
    }
    hero.on('destroying', () => (log.push(`destroying ${hero.isDestroyed}`), hero.destroy()));
    hero.destroy();
    expect(log).toEqual(['destroying false', 'Hero 1', 'Hero/Arm/Hand 0']);
    expect([arm.isDestroyed, arm.parent, hand.components, world.findAll({ tag: 'friend' })]).toEqual([
      true,
      null,
      [],
      [],
    ]);
    expect(hand.worldPosition).toEqual({ x: 1, y: 2, z: 3 });
  });

  test('a child that is carried off during destroy lives on, and one that destroys its parent is safe', () => {
    const { world, errors, hero, arm, hand } = family();
    hero.on('destroying', () => (hand.parent = world.root));
    arm.on('destroying', () => hero.destroy());
    arm.destroy();
    expect(names(world.findAll())).toBe('Hand');
    expect([hand.isDestroyed, arm.isDestroyed, hero.isDestroyed, errors]).toEqual([false, true, true, []]);
  });

  test('what is moved or spawned inside a tree while that is destroyed ends with it', () => {
    const { world, errors, hero, arm, hand } = family();
    const leg = world.spawn('Leg', { parent: hero });
    const all = [arm, hand, leg];
    hero.on('destroying', () => {
      all.push(world.spawn('Spark', { parent: hand, tags: ['friend'] }));
      arm.parent = leg;
    });
    hero.destroy();
    expect(names(all.filter((object) => !object.isDestroyed))).toBe('');
    expect([world.findAll({ tag: 'friend' }), errors]).toEqual([[], []]);
  });

  test('a query follows a tag that nothing has for a while', () => {
    const { world, hero, hand } = family();
    const seen: string[] = [];
    effect(() => void seen.push(names(world.findAll({ tag: 'grip' }))));
    hand.removeTag('grip');
    hero.addTag('grip');
    expect(seen).toEqual(['Hand', '', 'Hero']);
  });

  test('a clone is whole when its parent hears of it', () => {
    const { world, hero } = family();
    hero.addComponent(Gem);
    hero.setAttribute('level', 3);
    const heard = vi.fn();
    world.root.on('childAdded', (child) =>
      heard(child.getComponent(Gem) !== null, child.getAttribute('level'), names(child.findAll())),
    );
    hero.clone();
    expect(heard.mock.calls).toEqual([[true, 3, 'Arm Hand']]);
  });

  test('a clone has maps and sets of its own', () => {
    const { hero, hand } = family();
    const [worn, bag] = [new Set([hand]), new Map([[hand, ['ring']]])];
    hero.setAttribute('gear', { worn, bag });
    const copy = hero.clone();
    const gear = copy.getAttribute<{ worn: typeof worn; bag: typeof bag }>('gear')!;
    const copiedHand = copy.find('Hand')!;
    expect([gear.worn.has(copiedHand), gear.bag.get(copiedHand)]).toEqual([true, ['ring']]);
    expect(gear.bag.get(copiedHand)).not.toBe(bag.get(hand));
  });

  test('a chain of 3,000 objects is no trouble', () => {
    const world = new World();
    const top = world.spawn('Top');
    let last = top;
    for (let i = 0; i < 3000; i++) last = world.spawn('Link', { parent: last, position: [1, 0, 0] });
    expect(last.worldPosition.x).toBe(3000);
    top.destroy();
    expect(last.isDestroyed).toBe(true);
  });

  test('clone copies the subtree, and points references at the copy before any onLoad', () => {
    const { world, hero, hand } = family();
    const outside = world.spawn('Sun');
    class Aim extends Component {
      static override properties = { targets: {} };
      targets: GameObject[] = [];
      speed = 1;
      seen = '';
      override onLoad = () => void (this.seen = this.targets.map(({ id }) => id).join());
    }
    const aim = hero.addComponent(Aim, { speed: 2, weight: 3 });
    aim.targets = [hand, outside];
    hand.position = [0, 1, 0];
    hand.setAttribute('rings', ['gold']);

    const copy = hero.clone();
    const copiedHand = copy.findByPath('Arm/Hand')!;
    expect(copy.getComponent(Aim)).toMatchObject({ speed: 2, weight: 3, seen: `${copiedHand.id},${outside.id}` });
    expect(copiedHand).toMatchObject({ position: { y: 1 }, tags: ['friend', 'grip'], attributes: { rings: ['gold'] } });
    expect(copiedHand.getAttribute('rings')).not.toBe(hand.getAttribute('rings'));
    expect([copy.parent, hero.clone(hand).parent]).toEqual([world.root, hand]);
  });

  test.each<[(family: { world: World; hero: GameObject; hand: GameObject }) => unknown, string]>([
    [({ hero, hand }) => (hero.parent = hand), 'Hero: its parent cannot be Hero/Arm/Hand, which is inside it'],
    [({ hero }) => (hero.parent = new World().root), 'parent must be an object of the same world'],
    [({ hero, hand }) => (hand.destroy(), (hero.parent = hand)), '[destroyed] Hero: its parent cannot be Hand'],
    [({ hand }) => (hand.destroy(), hand.addComponent(Gem)), 'addComponent was called after destroy'],
    [({ hand }) => (hand.position = [0, NaN, 0]), 'Hero/Arm/Hand: position.y must be a finite number; got NaN'],
    [({ hand }) => (hand.orientation = [0, 90, 0] as never), 'orientation must be a quaternion'],
    [({ hand }) => ((hand.position as { x: number }).x = 1), 'read only'],
    [({ world }) => world.spawn('A', { tag: 'x' } as never), 'options has no key "tag"'],
    [({ world }) => world.find({ tags: 'x' } as never), 'the query has no key "tags"'],
    [({ world }) => world.step(-1), 'world.step: dt must be a number of seconds'],
    [({ hand }) => hand.addComponent(Date as never), 'Date must extend Component'],
    [() => new Gem(), 'Gem: a component is made by object.addComponent'],
  ])('bad input is named: %#', (misuse, message) => expect(() => misuse(family())).toThrow(message));
});

describe('transforms', () => {
  const triple = (min: number, max: number) => {
    const part = fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
    return fc.tuple(part, part, part);
  };
  const pose = fc.record({ position: triple(-50, 50), angles: triple(-180, 180), scale: triple(1, 3) });

  test('agree with three.js down a chain of parents', () => {
    const property = fc.property(fc.array(pose, { minLength: 1, maxLength: 4 }), triple(-9, 9), (poses, point) => {
      const world = new World();
      let [ours, theirs] = [world.root, new Object3D()];
      for (const { position, angles, scale } of poses) {
        ours = world.spawn('Part', { parent: ours, position, orientation: Quat.fromEuler(angles), scale });
        theirs = theirs.add(new Object3D()).children[0];
        theirs.position.set(...position);
        theirs.scale.set(...scale);
        theirs.rotation.copy(new Euler(...(angles.map(MathUtils.degToRad) as typeof angles), 'YXZ'));
      }
      expect(ours.worldPosition).toEqual(near(theirs.getWorldPosition(new Vector3())));
      expect(ours.toWorld(point)).toEqual(near(theirs.localToWorld(new Vector3(...point))));
      expect(ours.toLocal(point)).toEqual(near(theirs.worldToLocal(new Vector3(...point))));
      ours.worldPosition = point;
      expect(ours.worldPosition).toEqual(near(new Vector3(...point)));
    });
    fc.assert(property, { seed: 8, numRuns: 100 });
  });

  test('lookAt turns as a three.js camera does, under a turned parent too; angles come back from toEuler', () => {
    const property = fc.property(pose, triple(-9, 9), triple(-1, 1), ({ position, angles }, target, up) => {
      const world = new World();
      const parent = world.spawn('Arm', { position, orientation: Quat.fromEuler(angles) });
      const eye = world.spawn('Eye', { parent });
      const camera = new PerspectiveCamera();
      camera.position.set(...position);
      camera.up.set(...up);
      fc.pre(new Vector3(...target).sub(camera.position).cross(camera.up).length() > 0.1);
      camera.lookAt(...target);
      eye.lookAt(world.spawn('Target', { position: target }), up);
      expect(eye.forward).toEqual(near(new Vector3(0, 0, -1).applyQuaternion(camera.quaternion)));
      expect(eye.up).toEqual(near(new Vector3(0, 1, 0).applyQuaternion(camera.quaternion)));
      const again = Quat.fromEuler(Quat.toEuler(parent.orientation));
      expect(new Quaternion().copy(again).angleTo(new Quaternion().copy(parent.orientation))).toBeCloseTo(0, 5);
    });
    fc.assert(property, { seed: 8, numRuns: 100 });
  });

  test('looking straight down, or at its own place, gives no NaN', () => {
    const eye = new World().spawn('Eye', { position: [0, 5, 0] });
    eye.lookAt([0, 0, 0]);
    eye.lookAt([0, 5, 0]);
    expect(eye.forward).toEqual(near({ x: 0, y: -1, z: 0 }));
  });

  test("an orientation tweens along the shortest arc at an even speed, on the world's clock", () => {
    const world = new World();
    const dial = world.spawn('Dial', { orientation: Quat.fromEuler([0, 140, 0]) });
    const goal = { orientation: Quat.fromEuler([0, -100, 0]), position: { x: 4, y: 0, z: 0 } };
    const tween = createTween(dial, { time: 1, style: 'linear', clock: world }, goal).play();
    world.step(0.25);
    expect([Quat.toEuler(dial.orientation).y, dial.position.x]).toEqual([expect.closeTo(170), 1]);
    dial.destroy();
    world.step(0.25);
    expect([tween.state, dial.position.x]).toEqual(['cancelled', 1]);
  });

  test('four numbers that are no orientation still blend one by one', () => {
    expect(interpolate({ x: 0, y: 0, z: 0, w: 2 }, { x: 4, y: 0, z: 0, w: 0 }, 0.5)).toEqual({
      x: 2,
      y: 0,
      z: 0,
      w: 1,
    });
  });
});

describe('players', () => {
  test('come and go, and one is local', () => {
    const world = new World();
    const log = vi.fn();
    world.on('playerAdded', (player) => log('+', player.name, player.isLocal));
    world.on('playerRemoving', (player) => log('-', player.name, world.players.length));
    const [ann, bo] = [world.addPlayer('Ann', { local: true }), world.addPlayer('Bo')];
    const body = (ann.character = world.spawn('Body'));
    expect([world.players, world.playerOf(body), ann.object.getComponent('Player')]).toEqual([
      [ann, bo],
      ann,
      expect.any(Player),
    ]);
    ann.object.destroy();
    expect([world.players, world.localPlayer, body.isDestroyed]).toEqual([[bo], null, true]);
    expect(log.mock.calls).toEqual([
      ['+', 'Ann', true],
      ['+', 'Bo', false],
      ['-', 'Ann', 2],
    ]);
  });

  test('a listener for characterRemoving may respawn', () => {
    const { world, errors } = createWorld();
    const ann = world.addPlayer('Ann');
    const log: string[] = [];
    const first = (ann.character = world.spawn('a'));
    ann.on('characterAdded', ({ name }) => log.push(`+${name}`));
    ann.on('characterRemoving', ({ name }) => log.push(`-${name}`));
    const stop = ann.on('characterRemoving', () => (ann.character = world.spawn('b')));
    first.destroy();
    expect([ann.character?.name, errors]).toEqual(['b', []]);
    stop();
    ann.character.destroy();
    expect([log.join(' '), ann.character]).toEqual(['-a +b -b', null]);
  });

  test('an effect that respawns does not depend on the character', () => {
    const world = new World();
    const ann = world.addPlayer('Ann');
    const level = signal(1);
    effect(() => void (ann.character = world.spawn(`Hero ${level.value}`)));
    level.value = 2;
    expect(names(world.findAll())).toBe('Ann Hero 1 Hero 2');
  });

  test('a destroyed character is lost, even if its listeners were all stopped', () => {
    const world = new World();
    const ann = world.addPlayer('Ann');
    const body = (ann.character = world.spawn());
    body.off();
    body.destroy();
    expect(ann.character).toBeNull();
  });

  test('a character is replaced, lost when destroyed, and has one player', () => {
    const world = new World();
    const [ann, bo] = [world.addPlayer('Ann'), world.addPlayer('Bo')];
    const [a, b, c] = ['a', 'b', 'c'].map((name) => world.spawn(name));
    const log: string[] = [];
    ann.on('characterAdded', ({ name }) => log.push(`+${name}`));
    ann.on('characterRemoving', ({ name }) => log.push(`-${name}`));
    ann.character = a;
    ann.character = b;
    a.destroy();
    b.destroy();
    ann.character = c;
    bo.character = c;
    expect(log.join(' ')).toBe('+a -a +b -b +c -c');
    expect(() => (ann.character = a)).toThrow(
      'Ann:Player: character must be an object of its world that is not destroyed',
    );
  });
});
