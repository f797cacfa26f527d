import { Humanoid, type GameObject } from 'hudframe/world';
import {
  CircleGeometry,
  Group,
  IcosahedronGeometry,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  type Object3D,
} from 'three';
import type { Game } from '../rules/game.js';
import { Monster } from '../rules/monster.js';
import { MODELS } from './models.js';

const PLAIN = new MeshLambertMaterial({ vertexColors: true });
const FROZEN = new MeshLambertMaterial({ color: '#8fd4ff', emissive: '#12406b' });
const STRUCK = new MeshLambertMaterial({ vertexColors: true, emissive: '#98887c' });
const GLOWING = new MeshBasicMaterial({ color: '#b6fdff' });
const SHADE = new MeshBasicMaterial({ color: '#1a1030', transparent: true, opacity: 0.3, depthWrite: false });
const FIELD = new MeshLambertMaterial({ color: '#c4a8ff', transparent: true, opacity: 0.4, flatShading: true });
const DISC = new CircleGeometry(1, 12).rotateX(-Math.PI / 2).translate(0, 0.05, 0);
const FLINCH = 0.1;

interface Figure {
  body: Group;
  /** By joint. */
  meshes: Map<GameObject, Mesh>;
  shadow: Mesh;
}

function place(model: Object3D, { position, orientation, scale }: GameObject): void {
  model.position.copy(position);
  model.quaternion.copy(orientation);
  model.scale.copy(scale);
}

/** Keeps a model on each object of the round. */
export function createFigures(game: Game) {
  const bubble = new Mesh(new IcosahedronGeometry(1.8, 1).translate(0, 1.2, 0), FIELD);
  const group = new Group().add(bubble);
  const figures = new Map<GameObject, Figure>();
  const struckAt = new WeakMap<GameObject, number>();
  let time = 0;
  game.on('hit', (target) => struckAt.set(target, time));

  function add(object: GameObject): void {
    const meshes = new Map(object.children.map((joint) => [joint, new Mesh(MODELS[`${object.name}/${joint.name}`])]));
    const whole = meshes.size > 0 ? [...meshes.values()] : [new Mesh(MODELS[object.name])];
    const [body, shadow] = [new Group().add(...whole), new Mesh(DISC, SHADE)];
    shadow.scale.setScalar(
      object.name === 'Bolt' ? 0.25 : (object.getComponent(Monster)?.species.radius ?? 0.7) * 1.25,
    );
    figures.set(object, { body, meshes, shadow });
    group.add(body, shadow);
  }

  function pose(object: GameObject, { body, meshes }: Figure): void {
    const isFrozen = (object.getComponent(Monster)?.frozen ?? 0) > 0;
    const isStruck = time - (struckAt.get(object) ?? -Infinity) < FLINCH;
    const material = object.name === 'Bolt' ? GLOWING : isStruck ? STRUCK : isFrozen ? FROZEN : PLAIN;
    place(body, object);
    if (object.name === 'Loot') body.position.y = Math.abs(Math.sin(time * 4 + object.id)) * 0.3;
    if (object.getComponent(Humanoid)?.isDead) body.rotateX(1.4);
    for (const [joint, mesh] of meshes) place(mesh, joint);
    for (const mesh of body.children as Mesh[]) mesh.material = material;
  }

  return {
    group,
    update(dt: number): void {
      time += dt;
      for (const object of game.round.children) if (!figures.has(object)) add(object);
      for (const [object, figure] of figures) {
        if (object.isDestroyed) {
          figures.delete(object);
          group.remove(figure.body, figure.shadow);
        } else {
          pose(object, figure);
          figure.shadow.position.copy(object.position).setY(0);
        }
      }
      bubble.visible = game.hero.humanoid.isProtected;
      bubble.position.copy(game.hero.object.position);
    },
  };
}
