import { Humanoid, type GameObject } from 'hudframe/world';
import { CircleGeometry, Group, IcosahedronGeometry, Mesh, MeshBasicMaterial, MeshLambertMaterial } from 'three';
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

/** Keeps a model on each object of the round. */
export function createFigures(game: Game) {
  const bubble = new Mesh(new IcosahedronGeometry(1.8, 1).translate(0, 1.2, 0), FIELD);
  const group = new Group().add(bubble);
  const figures = new Map<GameObject, { body: Mesh; shadow: Mesh }>();
  const struckAt = new WeakMap<GameObject, number>();
  let time = 0;
  game.on('hit', (target) => struckAt.set(target, time));

  function add(object: GameObject): void {
    const [body, shadow] = [new Mesh(MODELS[object.name]), new Mesh(DISC, SHADE)];
    shadow.scale.setScalar(
      object.name === 'Bolt' ? 0.25 : (object.getComponent(Monster)?.species.radius ?? 0.7) * 1.25,
    );
    figures.set(object, { body, shadow });
    group.add(body, shadow);
  }

  function pose(object: GameObject, body: Mesh): void {
    const humanoid = object.getComponent(Humanoid);
    const isFrozen = (object.getComponent(Monster)?.frozen ?? 0) > 0;
    const isStruck = time - (struckAt.get(object) ?? -Infinity) < FLINCH;
    const hop = humanoid?.speed || object.name === 'Loot' ? Math.abs(Math.sin(time * 8 + object.id)) : 0.5;
    const stretch = isStruck ? 0.8 : 0.92 + hop * 0.16;
    body.position.copy(object.position).setY(Math.max(0, hop - 0.5) * 0.6);
    body.quaternion.copy(object.orientation);
    if (humanoid?.isDead) body.rotateX(1.4);
    body.scale.set(1 / stretch, stretch, 1 / stretch);
    body.material = object.name === 'Bolt' ? GLOWING : isStruck ? STRUCK : isFrozen ? FROZEN : PLAIN;
  }

  return {
    group,
    update(dt: number): void {
      time += dt;
      for (const object of game.round.children) if (!figures.has(object)) add(object);
      for (const [object, { body, shadow }] of figures) {
        if (object.isDestroyed) {
          figures.delete(object);
          group.remove(body, shadow);
        } else {
          pose(object, body);
          shadow.position.copy(object.position);
        }
      }
      bubble.visible = game.hero.humanoid.isProtected;
      bubble.position.copy(game.hero.object.position);
    },
  };
}
