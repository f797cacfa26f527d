import fc from 'fast-check';
import { computed, createTween, effect } from 'hudframe';
import { Camera } from 'hudframe/world';
import { Object3D, OrthographicCamera, PerspectiveCamera, Raycaster, Vector2, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { createScene, expectNear } from './cameras.js';

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const triple = (most: number) => fc.tuple(between(-most, most), between(-most, most), between(-most, most));

const cameras = fc.record({
  projection: fc.constantFrom('perspective', 'orthographic'),
  fieldOfView: between(1, 120),
  orthographicHeight: between(0.5, 500),
  near: between(0.01, 2),
  far: between(500, 20_000),
  viewportSize: fc.tuple(between(50, 4000), between(50, 4000)),
});
const places = fc.record({ position: triple(1000), angles: triple(Math.PI) });

describe('beside three.js', () => {
  test('pixels, matrices and rays agree on random cameras inside a moved parent', () => {
    fc.assert(
      fc.property(cameras, places, places, triple(1.5), between(-400, 400), (props, outer, inner, [u, v], depth) => {
        fc.pre(Math.abs(depth) > 0.05);
        const { fieldOfView, near, far, viewportSize, orthographicHeight } = props;
        const [width, height] = viewportSize;
        const [top, right] = [orthographicHeight / 2, (orthographicHeight * width) / height / 2];
        const theirs =
          props.projection === 'perspective'
            ? new PerspectiveCamera(fieldOfView, width / height, near, far)
            : new OrthographicCamera(-right, right, top, -top, near, far);
        const parent = new Object3D().add(theirs);
        const { camera, hero } = createScene(props);
        camera.object.parent = hero;
        for (const [node, object, place] of [
          [parent, hero, outer],
          [theirs, camera.object, inner],
        ] as const) {
          node.position.set(...place.position);
          node.rotation.set(...place.angles);
          Object.assign(object, { position: node.position, orientation: node.quaternion });
        }
        parent.updateMatrixWorld();

        const caster = new Raycaster();
        caster.setFromCamera(new Vector2(u, v), theirs);
        const ray = camera.viewportToRay([((1 + u) * width) / 2, ((1 - v) * height) / 2], depth);
        expectNear(ray.direction, caster.ray.direction);

        const point = new Vector3().copy(ray.origin);
        const [seen, clip] = [camera.worldToViewport(point), point.clone().project(theirs)];
        expect(Math.hypot(seen.x - ((1 + clip.x) * width) / 2, seen.y - ((1 - clip.y) * height) / 2)).toBeLessThan(
          0.01,
        );
        expect([clip.x, clip.y, seen.depth]).toEqual([u, v, depth].map((value) => expect.closeTo(value, 5)));
        expect(seen.onScreen).toBe(depth > 0 && clip.toArray().every((value) => Math.abs(value) <= 1));
        for (const name of ['projectionMatrix', 'matrixWorldInverse'] as const) {
          expect(camera[name].elements).toEqual(theirs[name].elements.map((value) => expect.closeTo(value, 7)));
        }
      }),
      { seed: 8, numRuns: 1000 },
    );
  });
});

describe('projecting', () => {
  test('what it looks at is in the middle, and what is behind it is off screen', () => {
    const { camera } = createScene({ viewportSize: [800, 600] });
    camera.object.position = [3, 4, 0];
    camera.object.lookAt([0, 0, 0]);
    const [x, y, depth] = [400, 300, 5].map((value) => expect.closeTo(value));
    expect(camera.worldToViewport([0, 0, 0])).toEqual({ x, y, depth, onScreen: true });
    expect(camera.worldToViewport([6, 8, 0])).toMatchObject({ depth: expect.closeTo(-5), onScreen: false });
  });

  test('the eye itself, an empty viewport and a far plane before the near one give finite numbers', () => {
    const { camera } = createScene({ viewportSize: [0, 0], near: 5, far: 5 });
    const { x, y } = camera.worldToViewport([0, 0, 0]);
    const numbers = [
      x,
      y,
      ...camera.projectionMatrix.elements,
      ...Object.values(camera.viewportToRay([0, 0]).direction),
    ];
    expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
  });

  test("the screen's pixels are the viewport's, moved by its position", () => {
    const { camera } = createScene({ viewportSize: { x: 800, y: 600 }, viewportPosition: [100, -36] });
    expect(camera.worldToScreen([0, 0, -9])).toEqual({ x: 500, y: 264, depth: 9, onScreen: true });
    expectNear(camera.screenToRay([500, 264], 9).origin, [0, 0, -9]);
  });

  test('a matrix is the same object until what it depends on changes', () => {
    const { camera, hero, run } = createScene();
    camera.subject = hero;
    run(0.1);
    const { projectionMatrix, matrixWorldInverse } = camera;
    camera['offerViewport'](1280, 720);
    run(0.1);
    expect(camera.matrixWorldInverse).toBe(matrixWorldInverse);
    camera.object.position = [1, 2, 3];
    expect(camera.matrixWorldInverse).not.toEqual(matrixWorldInverse);
    expect(camera.projectionMatrix).toBe(projectionMatrix);
    camera.fieldOfView = 90;
    expect(camera.projectionMatrix.elements[5]).toBeCloseTo(1);
  });

  test('a projected point is reactive, and an effect may steer the camera', () => {
    const { camera, hero } = createScene();
    const depth = computed(() => camera.worldToViewport([0, 0, 0]).depth);
    expect(depth.value).toBe(0);
    let runs = 0;
    const stop = effect(() => {
      runs++;
      Object.assign(camera, {
        subject: hero,
        preset: 'firstPerson',
        fieldOfViewMode: 'diagonal',
        pivotOffset: [0, 0, 7],
      });
      camera.orbit(0);
      camera.zoom(1);
      camera.snap();
    });
    expect(depth.value).toBe(7);
    Object.assign(camera, { yaw: 5, zoomLimits: [1, 2], pitchLimits: [0, 1], viewportSize: [5, 5] });
    expect(runs).toBe(1);
    stop();
  });

  test("it takes the HUD's size only until the game sets one", () => {
    const { camera } = createScene();
    camera['offerViewport'](640, 480);
    expect(camera.viewportSize).toEqual({ x: 640, y: 480 });
    camera.viewportSize = [640, 480];
    camera['offerViewport'](10, 10);
    expect(camera.viewportSize).toEqual({ x: 640, y: 480 });
  });
});

describe('the field of view', () => {
  test('is 70 degrees, and stays from 1 to 120', () => {
    const { camera } = createScene();
    const after = (props: object) => Object.assign(camera, props).fieldOfView;
    expect([{}, { fieldOfView: 0 }, { fieldOfView: 500 }, { diagonalFieldOfView: 300 }].map(after)).toEqual([
      70, 1, 120, 120,
    ]);
  });

  test("can be tweened on the world's clock", () => {
    const { world, camera, run } = createScene();
    createTween(camera, { style: 'linear', clock: world }, { fieldOfView: 30, distance: 2 }).play();
    run(0.5);
    expect([camera.fieldOfView, camera.distance]).toEqual([expect.closeTo(50), expect.closeTo(7)]);
  });

  test('is one angle, measured four ways', () => {
    const { camera } = createScene({ viewportSize: [400, 300], horizontalFieldOfView: 90 });
    expect(camera.fieldOfView).toBeCloseTo(73.7398);
    expect(camera.diagonalFieldOfView).toBeCloseTo(102.6804);
    expect(camera.maxAxisFieldOfView).toBeCloseTo(90);
  });

  test.each([
    ['vertical', 'fieldOfView'],
    ['horizontal', 'horizontalFieldOfView'],
    ['diagonal', 'diagonalFieldOfView'],
    ['maxAxis', 'maxAxisFieldOfView'],
  ] as const)('in %s mode keeps %s through a resize', (fieldOfViewMode, name) => {
    const { camera } = createScene({ fieldOfViewMode, [name]: 60 });
    camera.viewportSize = [1, 5000];
    camera.viewportSize = [600, 900];
    expect(camera[name]).toBeCloseTo(60);
  });
});

test.each([
  [{ fieldOfView: NaN }, /Camera:Camera: fieldOfView must be a finite number; got NaN/],
  [{ viewportSize: [-1, 5] }, /viewportSize must be a width and a height/],
  [{ projection: 'flat' }, /projection must be one of .*got "flat"/],
  [{ near: 0 }, /near must be a number above 0/],
  [{ preset: 'drone' }, /preset must be one of/],
  [{ zoomLimits: [5, 1] }, /zoomLimits must be \[min, max\]/],
  [{ pitchLimits: [-100, 0] }, /from -90 to 90/],
  [{ subject: 'Hero' }, /subject must be another object/],
  [{ raycast: 1 }, /raycast must be a function/],
])('%o is refused', (props, message) => {
  expect(() => createScene().world.spawn('Camera').addComponent('Camera', props)).toThrow(message);
});

test('a clone sees the same, from the same settings', () => {
  const { camera, hero } = createScene({ preset: 'topDown', fieldOfViewMode: 'diagonal', viewportSize: [300, 500] });
  Object.assign(camera, { subject: hero, distance: 33, fieldOfView: 44 }).snap();
  const twin = camera.object.clone().getComponent(Camera)!;
  expect(twin.worldToViewport([1, 2, 3])).toEqual(camera.worldToViewport([1, 2, 3]));
});
