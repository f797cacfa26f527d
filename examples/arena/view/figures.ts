import type { GameClient } from 'hudframe/net';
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
import type { Events } from '../events.js';
import { FIGURE } from '../rules/game.js';
import { Hero } from '../rules/hero.js';
import { Monster } from '../rules/monster.js';
import { MODELS } from './models.js';

const PLAIN = new MeshLambertMaterial({ vertexColors: true });
const FROZEN = new MeshLambertMaterial({ color: '#8fd4ff', emissive: '#12406b' });
const STRUCK = new MeshLambertMaterial({ vertexColors: true, emissive: '#98887c' });
const GLOWING = new MeshBasicMaterial({ color: '#b6fdff' });
const SHADE = new MeshBasicMaterial({ color: '#1a1030', transparent: true, opacity: 0.3, depthWrite: false });
const FIELD = new MeshLambertMaterial({ color: '#c4a8ff', transparent: true, opacity: 0.4, flatShading: true });
const DISC = new CircleGeometry(1, 12).rotateX(-Math.PI / 2).translate(0, 0.05, 0);
const BUBBLE = new IcosahedronGeometry(1.8, 1).translate(0, 1.2, 0);
const FLINCH = 0.1;

interface Figure {
  body: Group;
  /** By joint. */
  meshes: Map<GameObject, Mesh>;
  shadow: Mesh;
  /** A hero's force field. */
  bubble: Mesh | null;
}

function place(model: Object3D, { position, orientation, scale }: GameObject): void {
  model.position.copy(position);
  model.quaternion.copy(orientation);
  model.scale.copy(scale);
}

/** Keeps a model on each figure of the world. */
export function createFigures(client: GameClient<Events>) {
  const group = new Group();
  const figures = new Map<GameObject, Figure>();
  const struckAt = new WeakMap<GameObject, number>();
  let time = 0;
  client.on('hit', ({ target }) => target && struckAt.set(target, time));

  function add(object: GameObject): void {
    const hero = object.getComponent(Hero);
    const model = hero ? `Hero${hero.robe}` : object.name;
    const meshes = new Map(object.children.map((joint) => [joint, new Mesh(MODELS[`${model}/${joint.name}`])]));
    const whole = meshes.size > 0 ? [...meshes.values()] : [new Mesh(MODELS[model])];
    const [body, shadow] = [new Group().add(...whole), new Mesh(DISC, SHADE)];
    shadow.scale.setScalar(
      object.name === 'Bolt' ? 0.25 : (object.getComponent(Monster)?.species.radius ?? 0.7) * 1.25,
    );
    const bubble = hero && new Mesh(BUBBLE, FIELD);
    figures.set(object, { body, meshes, shadow, bubble });
    group.add(body, shadow);
    if (bubble) group.add(bubble);
  }

  function pose(object: GameObject, { body, meshes, bubble }: Figure): void {
    const isFrozen = (object.getComponent(Monster)?.frozen ?? 0) > 0;
    const isStruck = time - (struckAt.get(object) ?? -Infinity) < FLINCH;
    const material = object.name === 'Bolt' ? GLOWING : isStruck ? STRUCK : isFrozen ? FROZEN : PLAIN;
    place(body, object);
    if (object.name === 'Loot') body.position.y = Math.abs(Math.sin(time * 4 + object.id)) * 0.3;
    if (object.getComponent(Humanoid)?.isDead) body.rotateX(1.4);
    for (const [joint, mesh] of meshes) place(mesh, joint);
    for (const mesh of body.children as Mesh[]) mesh.material = material;
    if (!bubble) return;
    bubble.visible = object.getComponent(Humanoid)!.isProtected;
    bubble.position.copy(object.position);
  }

  return {
    group,
    update(dt: number): void {
      time += dt;
      for (const object of client.world.findAll({ tag: FIGURE })) if (!figures.has(object)) add(object);
      for (const [object, figure] of figures) {
        if (object.isDestroyed) {
          figures.delete(object);
          group.remove(figure.body, figure.shadow);
          figure.bubble?.removeFromParent();
        } else {
          pose(object, figure);
          figure.shadow.position.copy(object.position).setY(0);
        }
      }
    },
  };
}
