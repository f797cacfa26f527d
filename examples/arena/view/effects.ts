import type { GameClient } from 'hudframe/net';
import { Group, Mesh, MeshBasicMaterial, RingGeometry, TetrahedronGeometry, Vector3, type BufferGeometry } from 'three';
import type { Events } from '../events.js';
import type { Ground } from '../rules/ground.js';
import { ITEMS } from '../rules/items.js';
import { createRandom } from '../rules/random.js';

const RING = new RingGeometry(0.86, 1, 40).rotateX(-Math.PI / 2);
const SPARK = new TetrahedronGeometry(0.26);
const LIFE = 0.5;

type Effect = Mesh<BufferGeometry, MeshBasicMaterial>;

/** Rings and sparks for what happens in the game. */
export function createEffects(client: GameClient<Events>) {
  const group = new Group();
  const random = createRandom(3);
  const playing = new Map<Effect, { age: number; pose(share: number): void }>();

  function play(shape: BufferGeometry, color: string, pose: (mesh: Effect, share: number) => void): void {
    // A hidden tab hears the server, but runs no frames in which these would end.
    if (document.hidden) return;
    const mesh = new Mesh(shape, new MeshBasicMaterial({ color, transparent: true }));
    group.add(mesh);
    playing.set(mesh, { age: 0, pose: (share) => pose(mesh, share) });
  }

  function sparks({ x, z }: Ground, count: number, color: string): void {
    for (let i = 0; i < count; i++) {
      const reach = new Vector3(random() - 0.5, random() / 2, random() - 0.5).multiplyScalar(7);
      play(SPARK, color, (mesh, share) => {
        mesh.position.set(x, 1 - 2 * share ** 2, z).addScaledVector(reach, share);
        mesh.rotation.set(share * reach.x, share * reach.z, 0);
        mesh.scale.setScalar(1 - share ** 2);
      });
    }
  }

  client.on('hit', ({ target, kind }) => target && sparks(target.position, 3, kind === 'heal' ? '#6fdc5a' : '#fff3b0'));
  client.on('looted', (id) => client.player?.character && sparks(client.player.character.position, 8, ITEMS[id].color));
  client.on('blast', ({ at, radius, color }) => {
    sparks(at, 8, color);
    play(RING, color, (mesh, share) => {
      mesh.position.set(at.x, 0.15, at.z);
      mesh.scale.setScalar(radius * (1 - (1 - share) ** 4));
      mesh.material.opacity = 1 - share ** 2;
    });
  });

  return {
    group,
    update(dt: number): void {
      for (const [mesh, effect] of playing) {
        effect.age += dt;
        effect.pose(effect.age / LIFE);
        if (effect.age < LIFE) continue;
        playing.delete(mesh);
        mesh.removeFromParent().material.dispose();
      }
    },
  };
}
