import type { Point } from 'hudframe';
import {
  Color,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshLambertMaterial,
  PerspectiveCamera,
  Plane,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  type WebGLRenderer,
} from 'three';
import type { Local } from '../client/local.js';
import type { Ground } from '../rules/ground.js';
import { createEffects } from './effects.js';
import { createFigures } from './figures.js';
import { createScenery } from './scenery.js';

/** The height at which bolts fly, so that they pass under the pointer. */
const AIM = new Plane(new Vector3(0, 1, 0), -1.1);

/** The game in three.js. It only reads the client's world. */
export function createView({ client, camera: eye }: Local, renderer: WebGLRenderer) {
  const canvas = renderer.domElement;
  const camera = new PerspectiveCamera(40, 1, 5, 150);
  const [figures, effects] = [createFigures(client), createEffects(client)];
  const sun = new DirectionalLight('#ffe0b8', 2.6);
  sun.position.set(-4, 8, 6);
  const scene = new Scene().add(
    sun,
    new HemisphereLight('#aab4ff', '#54386b', 1.7),
    new Mesh(createScenery(), new MeshLambertMaterial({ vertexColors: true })),
    figures.group,
    effects.group,
  );
  // It shows between the flagstones.
  scene.background = new Color('#5a4660');

  const size = new Vector2();
  function fitCanvas(): void {
    const { clientWidth: width, clientHeight: height } = canvas;
    const ratio = Math.min(devicePixelRatio, 2);
    if (size.x === width && size.y === height && renderer.getPixelRatio() === ratio) return;
    size.set(width, height);
    renderer.setDrawingBufferSize(width, height, ratio);
    camera.aspect = width / height;
    camera.fov = camera.aspect < 1 ? 66 : 40;
    camera.updateProjectionMatrix();
  }
  fitCanvas();

  return {
    scene,
    camera,
    update(dt: number): void {
      fitCanvas();
      const { position, orientation } = eye.pose;
      camera.position.copy(position);
      camera.quaternion.copy(orientation);
      figures.update(dt);
      effects.update(dt);
    },
    groundAt({ x, y }: Point): Ground | null {
      const caster = new Raycaster();
      caster.setFromCamera(new Vector2((x / size.x) * 2 - 1, 1 - (y / size.y) * 2), camera);
      return caster.ray.intersectPlane(AIM, new Vector3());
    },
  };
}
