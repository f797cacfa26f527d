import { Animator, Humanoid, type Clip, type GameObject, type Vec3Like, type World } from 'hudframe/world';
import { HERO_SPEED } from '../rules/hero.js';
import { Monster, SPECIES } from '../rules/monster.js';
import { soundOn } from './sounds.js';

type Rig = Readonly<Record<string, Vec3Like>>;

const biped = (hip: number, shoulder: number, width: number): Rig => ({
  Torso: [0, hip, 0],
  Head: [0, shoulder, 0],
  LeftArm: [-width, shoulder, 0],
  RightArm: [width, shoulder, 0],
  LeftLeg: [-width * 0.42, hip, 0],
  RightLeg: [width * 0.42, hip, 0],
});

const HOP: Clip = {
  style: 'sine',
  joints: {
    Body: [
      { time: 0, position: [0, 0, 0], scale: [1.12, 0.82, 1.12] },
      { time: 0.2, position: [0, 0.45, 0], scale: [0.92, 1.14, 0.92] },
      { time: 0.4, position: [0, 0, 0], scale: [1.12, 0.82, 1.12] },
    ],
  },
};

/** The joints of each character. Those with limbs move by the animator's own clips. */
const RIGS: Readonly<Record<string, Rig>> = {
  Hero: biped(0.6, 1.3, 0.5),
  Golem: biped(1.2, 2.9, 1.7),
  Slime: { Body: [0, 0, 0] },
  Imp: { Body: [0, 0, 0] },
};

function animate(object: GameObject): void {
  const rig = RIGS[object.name];
  const species = object.getComponent(Monster)?.species;
  for (const [name, position] of Object.entries(rig)) object.world.spawn(name, { parent: object, position });
  const animator = object.addComponent(Animator, {
    runSpeed: species ? species.speed * 1.5 : HERO_SPEED,
    actions: rig.Body ? { walk: HOP, run: HOP } : {},
  });
  if (object.name !== SPECIES.golem.name) return;
  const stomp = soundOn(object, 'stomp');
  animator.on('marker', () => stomp.playOneShot());
}

/** Gives joints to the characters that have arrived. The server has none: each client animates its own copies. */
export function addRigs(world: World): void {
  for (const object of world.findAll(Humanoid)) if (!object.getComponent(Animator)) animate(object);
}
