import {
  BoxGeometry,
  CircleGeometry,
  Color,
  ConeGeometry,
  CylinderGeometry,
  DodecahedronGeometry,
  OctahedronGeometry,
  RingGeometry,
  type BufferGeometry,
} from 'three';
import { ARENA_RADIUS, around } from '../rules/ground.js';
import { createRandom } from '../rules/random.js';
import { join, type Part } from './shapes.js';

const TURN = 2 * Math.PI;

/** A ring of flagstones in a wood, at dusk. */
export function createScenery(): BufferGeometry {
  const random = createRandom(7);
  const parts: Part[] = [];
  const shaded = (color: Color | string, by: number): Color => new Color(color).multiplyScalar(1 - by * random());
  const lay = (shape: BufferGeometry, color: Color | string, y = 0) =>
    parts.push([shape.rotateX(-TURN / 4), color, 0, y]);
  function stand(shape: BufferGeometry, color: Color | string, angle: number, radius: number, y: number): void {
    const { x, z } = around(angle, radius);
    parts.push([shape.rotateY(-angle), color, x, y, z]);
  }

  lay(new RingGeometry(ARENA_RADIUS, 90, 48), '#27695c', -0.1);
  lay(new CircleGeometry(1.9, 12), '#e9b877');
  for (let radius = 2; radius < ARENA_RADIUS; radius += 2) {
    const count = Math.round(radius * 1.2) * 2 + 4;
    const isInlay = radius === 4 || radius === 14;
    const stone = new Color('#dcae84').lerp(new Color('#7f6a9c'), radius / ARENA_RADIUS);
    for (let i = 0; i < count; i++) {
      const flag = new RingGeometry(
        radius,
        radius + 1.9,
        1,
        1,
        (i / count) * TURN + radius,
        TURN / count - 0.1 / radius,
      );
      lay(flag, shaded(isInlay && i % 2 ? '#6a9a9e' : stone, 0.2));
    }
  }
  for (let i = 0; i < 60; i++) {
    const angle = (i / 60) * TURN;
    stand(new BoxGeometry(1.2, 1.4 + random(), 2.2), shaded('#8883b8', 0.3), angle, ARENA_RADIUS + 0.4, 0);
    if (i % 5) continue;
    stand(new CylinderGeometry(0.7, 0.95, 3, 6), '#a09ad0', angle, ARENA_RADIUS + 0.4, 1.5);
    stand(new CylinderGeometry(1, 0.6, 0.5, 6), '#4b4478', angle, ARENA_RADIUS + 0.4, 3.2);
    stand(new OctahedronGeometry(0.6).scale(1, 1.7, 1), new Color(4, 1.3, 0.15), angle, ARENA_RADIUS + 0.4, 4);
  }
  for (let i = 0; i < 170; i++) {
    const [angle, radius, size] = [random() * TURN, ARENA_RADIUS + 4 + random() * 20, 1.2 + random()];
    const leaves = shaded(i % 7 ? '#35a07a' : '#e8834f', 0.5);
    stand(new ConeGeometry(size, size * 1.8, 6), leaves, angle, radius, size * 1.1);
    stand(new ConeGeometry(size * 0.7, size * 1.5, 6), leaves, angle, radius, size * 2.1);
    stand(new DodecahedronGeometry(0.1 + random() * 0.2), '#9a8aa8', random() * TURN, 6 + random() * 20, 0);
  }
  return join(parts);
}
