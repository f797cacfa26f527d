import { computed } from '@preact/signals-core';
import { Humanoid, Tool } from 'hudframe/world';
import { expect, it } from 'vitest';
import { character, near } from './character.js';

function armed() {
  const { world, object, humanoid } = character();
  const log: string[] = [];
  const [sword, bow] = ['Sword', 'Bow'].map((name) => {
    const tool = world.spawn(name, { position: [5, 0, 0] }).addComponent(Tool);
    for (const event of ['equipped', 'unequipped', 'activated', 'deactivated'] as const)
      tool.on(event, (holder) => log.push(`${holder.object.name} ${event} ${name}`));
    humanoid.backpack.add(tool);
    return tool;
  });
  return { world, object, humanoid, sword, bow, log };
}

it('holds one tool at a time, and each keeps its slot', () => {
  const { humanoid, sword, bow, log } = armed();
  const slots = computed(() => humanoid.backpack.tools.map((tool) => (tool.holder ? `[${tool.name}]` : tool.name)));
  for (const tool of [sword, sword, bow]) humanoid.equippedTool = tool;
  expect(log).toEqual(['Knight equipped Sword', 'Knight unequipped Sword', 'Knight equipped Bow']);
  expect(slots.value).toEqual(['Sword', '[Bow]']);
  sword.object.destroy();
  expect(slots.value).toEqual(['[Bow]']);
});

it('activates only a tool that is held and enabled', () => {
  const { humanoid, sword, bow } = armed();
  humanoid.equippedTool = sword;
  expect([bow.activate(), sword.activate(), sword.isActive]).toEqual([false, true, true]);
  sword.enabled = false;
  expect([sword.isActive, sword.activate()]).toEqual([false, false]);
});

it.each<[string, (scene: ReturnType<typeof armed>) => unknown]>([
  ['it is put away', ({ humanoid }) => (humanoid.equippedTool = null)],
  ['it is dropped', ({ humanoid, sword }) => humanoid.backpack.drop(sword)],
  ['it is destroyed', ({ sword }) => sword.destroy()],
  ['its object is destroyed', ({ sword }) => sword.object.destroy()],
  ['its holder dies', ({ humanoid }) => (humanoid.health = 0)],
  ['its holder is destroyed', ({ object }) => object.destroy()],
])('releases and unequips a tool when %s', (_, act) => {
  const scene = armed();
  scene.humanoid.equippedTool = scene.sword;
  scene.sword.activate();
  act(scene);
  expect(scene.log.slice(2)).toEqual(['Knight deactivated Sword', 'Knight unequipped Sword']);
  expect([scene.humanoid.equippedTool, scene.sword.holder]).toEqual([null, null]);
});

it("takes a tool out of another's hand", () => {
  const { world, humanoid, sword, log } = armed();
  const thief = world.spawn('Thief').addComponent(Humanoid);
  humanoid.equippedTool = sword;
  thief.equippedTool = sword;
  expect(log.slice(1)).toEqual(['Knight unequipped Sword', 'Thief equipped Sword']);
  expect([humanoid, thief].map(({ backpack }) => backpack.tools.length)).toEqual([1, 1]);
});

it('can drop what it held where it died, and then equips nothing', () => {
  const { world, object, humanoid, sword, bow } = armed();
  humanoid.equippedTool = sword;
  object.position = [1, 2, 3];
  humanoid.on('died', () => humanoid.backpack.drop(humanoid.equippedTool!));
  humanoid.health = 0;
  humanoid.equippedTool = bow;
  expect(sword.object.parent).toBe(world.root);
  expect([sword.object.position, humanoid.equippedTool]).toEqual([near(1, 2, 3), null]);
});

it('lets a listener that equips during a swap have the last word', () => {
  const { humanoid, sword, bow } = armed();
  humanoid.equippedTool = sword;
  sword.once('unequipped', () => (humanoid.equippedTool = sword));
  humanoid.equippedTool = bow;
  expect([humanoid.equippedTool?.name, sword.holder === humanoid, bow.holder]).toEqual(['Sword', true, null]);
});

it('gives a clone tools of its own', () => {
  const { object, humanoid, bow } = armed();
  humanoid.equippedTool = bow;
  const copy = object.clone().getComponent(Humanoid)!;
  expect(copy.equippedTool).toBe(copy.backpack.tools[1]);
  expect(copy.equippedTool!.holder).toBe(copy);
  expect(bow.holder).toBe(humanoid);
});

it('can keep tools over a respawn', () => {
  const { world, object, humanoid } = armed();
  const next = world.spawn('Knight').addComponent(Humanoid);
  for (const tool of humanoid.backpack.tools) next.backpack.add(tool);
  object.destroy();
  expect(next.backpack.tools.map((tool) => tool.name)).toEqual(['Sword', 'Bow']);
});
