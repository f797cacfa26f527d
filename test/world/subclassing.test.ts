import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as audio from 'hudframe/audio';
import * as net from 'hudframe/net';
import * as server from 'hudframe/net/server';
import * as physics from 'hudframe/physics';
import * as world from 'hudframe/world';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/manifest.mjs';
import { createScene as createSoundScene } from '../audio/scene.js';
import { createScene, touchesOf } from '../physics/scenes.js';

/** The members of each class that have a name which a subclass could take: no `#private` and no symbol. */
function namedMembers(code: string): Map<string, string[]> {
  const { statements } = ts.createSourceFile('classes.ts', code, ts.ScriptTarget.ES2022, true);
  const namesOf = (member: ts.ClassElement) =>
    (ts.isConstructorDeclaration(member)
      ? member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member))
      : [member]
    ).flatMap(({ name }) => (name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? [name.text] : []));
  return new Map(
    statements.filter(ts.isClassDeclaration).map(({ name, members }) => [name!.text, members.flatMap(namesOf)]),
  );
}

/** What the build leaves out of the published types, as `Class.member`. */
function strippedMembers(code: string): string[] {
  const { outputText } = ts.transpileDeclaration(code, { compilerOptions: { stripInternal: true } });
  const published = namedMembers(outputText);
  return [...namedMembers(code)].flatMap(([type, names]) =>
    names.filter((name) => !published.get(type)?.includes(name)).map((name) => `${type}.${name}`),
  );
}

const lineageOf = (value: unknown): string[] =>
  typeof value === 'function' && value.prototype ? [value.name, ...lineageOf(Object.getPrototypeOf(value))] : [];

test('no class that a game can extend has a named member that the published types hide', () => {
  const exported = [world, physics, audio, net, server].flatMap((entry) => Object.values(entry));
  const extendable = new Set(exported.flatMap(lineageOf));
  const stripped = ['world', 'physics', 'audio', 'net']
    .map((folder) => join(projectRoot, 'src', folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(file, 'utf8'))
    .filter((code) => code.includes('@internal'))
    .flatMap(strippedMembers);

  expect([...extendable]).toEqual(expect.arrayContaining(['Seat', 'AudioPart', 'Spatial', 'World']));
  // Only its type is exported, so it may hide what it likes. That shows that the search finds such members.
  expect(stripped).toContain('Room.tick');
  expect(stripped.filter((member) => extendable.has(member.split('.')[0]))).toEqual([]);
});

test('parts fall, touch, weld and seat a character, whatever a subclass calls its fields', async () => {
  class Crate extends physics.Part {
    pose = 'upright';
    motion = 'none';
    touches = 0;
    joints = 4;
    collider = 'box';
  }
  class Sofa extends physics.Seat {
    pose = 'reclined';
    simulation = false;
  }
  class Knight extends world.Humanoid {
    seatSignal = 'horn';
  }
  class Armour extends physics.CharacterBody {
    solid = true;
    letGo = false;
  }
  const scene = await createScene();
  const [crate, lid] = [3, 4].map((y) => scene.world.spawn('Crate', { position: [0, y, 20] }).addComponent(Crate));
  const log = touchesOf(crate);
  crate.weld(lid);
  const sofa = scene.world.spawn('Sofa', { position: [6, 0.5, 0] }).addComponent(Sofa, { anchored: true });
  const knight = scene.world.spawn('Knight', { position: [0, 0.1, 0] }).addComponent(Knight);
  const armour = knight.object.addComponent(Armour);
  knight.move([1, 0, 0]);
  scene.run(2);

  expect(lid.object.position.y).toBeCloseTo(1.5, 1);
  expect([log[0], knight.seat === sofa]).toEqual(['+Floor', true]);
  expect([crate.motion, crate.collider, sofa.simulation, armour.solid]).toEqual(['none', 'box', false, true]);
});

test('a sound is heard, whatever a subclass calls its fields', () => {
  class Choir extends audio.AudioPlayer {
    voices = ['alto', 'bass'];
    isHeld = true;
  }
  class Speaker extends audio.AudioEmitter {
    pins = 3;
  }
  const scene = createSoundScene();
  const object = scene.world.spawn('Choir');
  const choir = object.addComponent(Choir, { targets: [object.addComponent(Speaker)], autoplay: true });

  expect(scene.listener.heard.map(({ player }) => player === choir)).toEqual([true]);
});

test('a world runs and animates, whatever a subclass calls its fields', () => {
  class Game extends world.World {
    index = 0;
    schedule = ['dawn', 'dusk'];
  }
  class Dancer extends world.Animator {
    timeline = 'act one';
    joints = 12;
    restPose = 'bow';
  }
  const game = new Game();
  const object = game.spawn('Dancer');
  const head = game.spawn('Head', { parent: object });
  const dancer = object.addComponent(Dancer);
  dancer.play({ duration: 2, fade: 0, joints: { Head: [{ time: 0, position: [1, 0, 0] }] } });
  game.step(1);

  expect([head.position.x, object.clone().find('Head')!.position.x]).toEqual([1, 0]);
  expect(world.propertiesOf(dancer).map(({ name }) => name)).not.toContain('restPose');
});

test('an object that is made with new, as the published types allow, says where objects come from', () => {
  expect(() => Reflect.construct(world.GameObject, [])).toThrow(
    'new GameObject: objects are made by world.spawn(name)',
  );
});
