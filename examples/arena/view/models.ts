import {
  BoxGeometry,
  ConeGeometry,
  CylinderGeometry,
  DodecahedronGeometry,
  IcosahedronGeometry,
  OctahedronGeometry,
  type BufferGeometry,
  type ColorRepresentation,
} from 'three';
import { ROBES } from '../rules/hero.js';
import { SPECIES } from '../rules/monster.js';
import { join, type Part } from './shapes.js';

const { slime, imp, golem } = SPECIES;

const pair = (shape: BufferGeometry, color: ColorRepresentation, x: number, y: number, z = 0): Part[] => [
  [shape, color, x, y, z],
  [shape, color, -x, y, z],
];

const HERO_LEG = join([[new BoxGeometry(0.28, 0.6, 0.36), '#7a4a2b', 0, -0.3, -0.04]]);
const GOLEM_ARM = join([
  [new DodecahedronGeometry(0.75), '#aca0ec'],
  [new ConeGeometry(0.3, 1.1, 4), '#5ff2e0', 0, 0.9],
  [new DodecahedronGeometry(0.8), '#6a5cb4', 0, -1.4, -0.3],
]);
const GOLEM_LEG = join([[new BoxGeometry(0.85, 1.3, 1), '#6a5cb4', 0, -0.55]]);

function heroIn({ cloth, dark }: (typeof ROBES)[number], robe: number): Record<string, BufferGeometry> {
  const arm: Part[] = [
    [new CylinderGeometry(0.14, 0.2, 0.55, 5), dark, 0, -0.25],
    [new IcosahedronGeometry(0.16), '#ffd2a8', 0, -0.6],
  ];
  return {
    [`Hero${robe}/Torso`]: join([[new CylinderGeometry(0.35, 0.62, 0.9, 7), cloth, 0, 0.3]]),
    [`Hero${robe}/Head`]: join([
      [new IcosahedronGeometry(0.45, 1), '#ffd2a8', 0, 0.35],
      [new CylinderGeometry(0.75, 0.75, 0.08, 8), dark, 0, 0.7, 0.1],
      [new CylinderGeometry(0.42, 0.48, 0.16, 8), '#ffc857', 0, 0.8, 0.1],
      [new ConeGeometry(0.44, 1, 8).rotateX(0.2), cloth, 0, 1.3, 0.2],
      ...pair(new BoxGeometry(0.09, 0.14, 0.1), '#1a1030', 0.16, 0.35, -0.4),
    ]),
    [`Hero${robe}/LeftArm`]: join(arm),
    [`Hero${robe}/RightArm`]: join([
      ...arm,
      [new CylinderGeometry(0.06, 0.06, 2, 5).rotateX(-0.7), '#7a4a2b', 0.1, -0.3, -0.3],
      [new OctahedronGeometry(0.28), '#9ffcff', 0.1, 0.6, -1.05],
    ]),
    [`Hero${robe}/LeftLeg`]: HERO_LEG,
    [`Hero${robe}/RightLeg`]: HERO_LEG,
  };
}

/** By the name of the object, or of a character and its joint. Each faces -Z. */
export const MODELS: Record<string, BufferGeometry> = {
  ...Object.assign({}, ...ROBES.map(heroIn)),
  'Slime/Body': join([
    [new IcosahedronGeometry(0.9, 1).scale(1, 0.8, 1), slime.color, 0, 0.6],
    ...pair(new IcosahedronGeometry(0.23), '#ffffff', 0.3, 0.95, -0.62),
    ...pair(new IcosahedronGeometry(0.12), '#1a1030', 0.3, 1, -0.8),
  ]),
  'Imp/Body': join([
    [new ConeGeometry(0.45, 0.9, 5).rotateX(Math.PI), '#c93550', 0, 0.6],
    [new DodecahedronGeometry(0.55), imp.color, 0, 1.3],
    ...pair(new ConeGeometry(0.14, 0.6, 4), '#fff0d0', 0.33, 1.9),
    ...pair(new OctahedronGeometry(0.55).scale(1, 0.6, 0.15), '#7c2350', 0.8, 1.2, 0.3),
    ...pair(new OctahedronGeometry(0.13), '#ffe95c', 0.2, 1.42, -0.48),
  ]),
  'Golem/Torso': join([
    [new DodecahedronGeometry(1.45).scale(1.1, 1, 0.85), golem.color, 0, 1.1],
    [new OctahedronGeometry(0.45), '#ffb23e', 0, 1.3, -1.15],
  ]),
  'Golem/Head': join([
    [new DodecahedronGeometry(0.7), '#aca0ec', 0, 0.8, -0.45],
    ...pair(new OctahedronGeometry(0.16), '#ffe95c', 0.26, 0.95, -1.05),
  ]),
  'Golem/LeftArm': GOLEM_ARM,
  'Golem/RightArm': GOLEM_ARM,
  'Golem/LeftLeg': GOLEM_LEG,
  'Golem/RightLeg': GOLEM_LEG,
  Turret: join([
    [new CylinderGeometry(1.3, 1.5, 0.5, 8), '#5b5f86', 0, 0.25],
    [new BoxGeometry(1.3, 1, 0.25), '#ffc857', 0, 1, 0.75],
    ...pair(new BoxGeometry(0.5, 0.9, 0.9), '#7b80b0', 1, 0.8),
    ...pair(new CylinderGeometry(0.16, 0.22, 2, 6).rotateX(-Math.PI / 2), '#2c2f4d', 1, 1.1, -1),
    ...pair(new OctahedronGeometry(0.24), '#9ffcff', 1, 1.1, -2.05),
  ]),
  Bolt: join([[new OctahedronGeometry(0.24).scale(1, 1, 3.5), '#ffffff', 0, 1.1]]),
  Loot: join([
    [new BoxGeometry(0.9, 0.55, 0.65), '#a8622f', 0, 0.35],
    [new CylinderGeometry(0.33, 0.33, 0.9, 6).rotateZ(Math.PI / 2), '#c97c3c', 0, 0.62],
    ...pair(new BoxGeometry(0.14, 0.9, 0.72), '#ffd84d', 0.27, 0.52),
  ]),
};
