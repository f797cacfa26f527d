import fc from 'fast-check';
import {
  Billboard,
  CameraProvider,
  createTween,
  Screen,
  signal,
  useFrame,
  useValue,
  WorldProvider,
  type BillboardProps,
  type BillboardState,
  type HudElement,
} from 'hudframe';
import { renderHud, type RenderedHud, type RenderHudOptions } from 'hudframe/testing';
import { Camera, Component, World } from 'hudframe/world';
import { StrictMode, useState, type ReactNode } from 'react';
import { Object3D, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import { expect, test, vi } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';

const SIZE = { width: 800, height: 400 };
const SOLID = { size: [20, 10], backgroundColor: 'red' } as const;

/** At the origin, looking down -Z. One unit spans 20 pixels at a depth of 10. */
const createCamera = () => new PerspectiveCamera(90, 2, 0.1, 1000);

const Mark = (props: BillboardProps) => <Billboard name="Mark" {...props} style={[SOLID, props.style]} />;

function mount(children: ReactNode, options?: RenderHudOptions) {
  const camera = createCamera();
  const hud = renderHud(<CameraProvider camera={camera}>{children}</CameraProvider>, { ...SIZE, ...options });
  return { ...hud, camera };
}

const round = (value: number) => Math.round(value * 1000) / 1000 + 0;

/** Where its middle is drawn, or null if a pointer there would not find it. */
function placeOf(hud: RenderedHud, name = 'Mark') {
  const mark = hud.getByName(name);
  const { x, y } = mark.toScreen(10, 5);
  return hud.root.hitTest(x, y) === mark ? [round(x), round(y)] : null;
}

test('it is where three.js projects its target, whatever the camera', () => {
  const coordinate = fc.integer({ min: -500, max: 500 }).map((n) => n / 10);
  const point = fc.tuple(coordinate, coordinate, coordinate);
  const share = fc.integer({ min: -90, max: 90 }).map((n) => n / 100);
  const hud = renderHud(null, SIZE);
  fc.assert(
    fc.property(point, point, share, share, fc.boolean(), (from, turn, x, y, isFlat) => {
      const camera = isFlat ? new OrthographicCamera(-30, 10, 12, -8, -50, 100) : createCamera();
      camera.position.set(...from);
      camera.rotation.set(...turn);
      const twin = camera.clone();
      twin.updateMatrixWorld();
      hud.rerender(<Mark camera={camera} target={new Vector3(x, y, isFlat ? x : 0.98).unproject(twin)} />);
      expect(placeOf(hud)).toEqual([round(400 + 400 * x), round(200 - 200 * y)]);
    }),
    { seed: 8, numRuns: 50 },
  );
});

test('it follows each kind of target', () => {
  class Plain extends Component {}
  const world = new World();
  const parent = world.spawn('Cart');
  const object = world.spawn('Crate', { parent, position: [0, 0, -10] });
  const [group, bolted, mesh] = [new Object3D(), new Object3D(), new Object3D()];
  group.add(bolted.add(mesh));
  bolted.matrixAutoUpdate = false;
  mesh.position.z = -10;
  const point = { x: 0, y: 0, z: -10 };
  const list: [number, number, number] = [0, 0, -10];
  const watched = signal({ ...point });
  for (const target of [object, object.addComponent(Plain), mesh, point, list, watched, () => mesh]) {
    const hud = mount(<Mark target={target} />);
    for (const x of [1, -2]) {
      group.position.x = point.x = list[0] = x;
      parent.position = [x, 0, 0];
      watched.value = { ...point };
      hud.advance(0);
      expect(placeOf(hud)).toEqual([400 + 20 * x, 200]);
    }
  }
});

test('it shows what useFrame and tweens did in the same update, with no render and no layout', () => {
  const [point, renders] = [{ x: 0, y: 0, z: -10 }, vi.fn(() => null)];
  function Game() {
    useFrame((dt) => void (hud.camera.position.y -= dt));
    return <Mark target={point}>{renders}</Mark>;
  }
  const hud = mount(<Game />);
  createTween(point, { time: 2, style: 'linear', clock: hud.root }, { x: 4 }).play();
  hud.root.update(1);
  expect(placeOf(hud)).toEqual([440, 180]);
  expect(hud.getByName('Mark').rect).toMatchObject({ x: expect.closeTo(430), y: expect.closeTo(175) });
  expect(hud.root.stats.layouts).toBe(0);
  expect(renders).toHaveBeenCalledOnce();
});

test('one that useFrame mounts is in place in that update', () => {
  function Game() {
    const [isHit, setIsHit] = useState(false);
    useFrame(() => setIsHit(true));
    return isHit && <Mark target={[1, 0, -10]} />;
  }
  const hud = mount(<StrictMode children={<Game />} />);
  hud.root.update(0);
  expect(placeOf(hud)).toEqual([420, 200]);
});

test("a camera's matrices are read once in an update, however many billboards it sees", () => {
  const { matrixWorldInverse, projectionMatrix } = createCamera();
  const read = vi.fn(() => new Float32Array(matrixWorldInverse.elements));
  const camera = Object.defineProperty({ projectionMatrix: projectionMatrix.elements }, 'viewMatrix', { get: read });
  const hud = mount([1, 2].map((x) => <Mark key={x} name={`M${x}`} camera={camera as never} target={[x, 0, -10]} />));
  read.mockClear();
  hud.root.update(0);
  expect(read).toHaveBeenCalledOnce();
  expect(placeOf(hud, 'M2')).toEqual([440, 200]);
});

test("it goes by the world's camera, which takes the root's size", () => {
  const world = new World();
  const hud = renderHud(<WorldProvider world={world} children={<Mark target={[1, 0, -10]} />} />, SIZE);
  expect(placeOf(hud)).toBeNull();
  world.spawn('Eye').addComponent(Camera, { fieldOfView: 90 });
  hud.advance(0);
  expect(placeOf(hud)).toEqual([420, 200]);
  hud.resize(400, 800);
  expect(placeOf(hud)).toEqual([240, 400]);
});

test.each<[string, (mark: ReactNode) => ReactNode, RenderHudOptions?]>([
  ['a scaled root', (mark) => mark, { design: { width: 400, height: 200 }, uiScale: 1.5 }],
  ['a screen', (mark) => <Screen>{mark}</Screen>, { safeArea: { left: 40 }, topBar: 30 }],
  [
    'a right-to-left list',
    (mark) => <box style={{ layout: { type: 'list' }, padding: 9 }}>{mark}</box>,
    { dir: 'rtl' },
  ],
  ['a turned, moved parent', (mark) => <box style={{ position: [70, 30], uiScale: 2, rotation: 20 }}>{mark}</box>],
  ['a scroller', (mark) => <box style={{ scroll: 'y', canvasSize: [0, 900], scrollPosition: [0, 80] }}>{mark}</box>],
  ['another billboard', (mark) => <Billboard target={[-3, 2, -10]}>{mark}</Billboard>],
])('it is on its target inside %s', (_, wrap, options) => {
  expect(placeOf(mount(wrap(<Mark target={[1, 1, -10]} />), options))).toEqual([420, 180]);
});

test('it stays on its target while its parent moves and is laid out again', () => {
  const inset = signal(0);
  const hud = mount(<box style={{ padding: inset, rotation: inset }} children={<Mark target={[1, 1, -10]} />} />);
  inset.value = 25;
  hud.root.update(0);
  expect(placeOf(hud)).toEqual([420, 180]);
});

test('offset is in style units, and worldOffset in the world', () => {
  const hud = mount(<Mark target={[0, 0, -10]} offset={[5, 0]} worldOffset={[0, 2, 0]} />, { uiScale: 2 });
  expect(placeOf(hud)).toEqual([410, 160]);
});

test('with pixelsPerUnit it has a size in the world, whatever the uiScale, within its limits', () => {
  const point = { x: 0, y: 0, z: 0 };
  const hud = mount(<Mark target={point} pixelsPerUnit={10} minScale={0.25} maxScale={3} />, { uiScale: 2 });
  const widths = [10, 20, 500, 1].map((depth) => {
    point.z = -depth;
    hud.advance(0);
    return round(hud.getByName('Mark').rect.width);
  });
  expect(widths).toEqual([40, 20, 10, 120]);
});

test('it is hidden behind the camera, beyond maxDistance, and with no target or a destroyed one', () => {
  const object = new World().spawn('Crate', { position: [0, 0, -10] });
  const target = signal<BillboardProps['target'] & object>(object);
  const hud = mount(<Mark target={target as never} maxDistance={20} />);
  function placeAt(next: unknown) {
    target.value = next as never;
    hud.advance(0);
    return placeOf(hud);
  }
  for (const hidden of [[0, 0, 10], [0, 0, 0], [13, 0, -16], null]) {
    expect(placeAt(object)).toEqual([400, 200]);
    expect(placeAt(hidden)).toBeNull();
  }
  object.destroy();
  expect(placeAt(object)).toBeNull();
});

test('isOccluded is asked once an update, with the point and the eye, and only if it would be seen', () => {
  const isOccluded = vi.fn((_: unknown, eye: { x: number }) => eye.x > 0.5);
  const hud = mount(<Mark target={[0, 0, -10]} worldOffset={[0, 1, 0]} isOccluded={isOccluded} />);
  expect(placeOf(hud)).toEqual([400, 180]);
  isOccluded.mockClear();
  hud.camera.position.set(1, 2, 3);
  hud.camera.rotation.y = 0.2;
  hud.advance(0);
  expect(placeOf(hud)).toBeNull();
  hud.camera.rotation.y = Math.PI;
  const eye = { x: expect.closeTo(1), y: expect.closeTo(2), z: expect.closeTo(3) };
  hud.advance(0);
  expect(isOccluded.mock.calls).toEqual([[{ x: 0, y: 1, z: -10 }, eye]]);
});

test('the nearer is over the farther, under other siblings, and zIndex outranks depth', () => {
  const [a, zIndex, covered] = [{ x: 0, y: 0, z: -5 }, signal(0), signal(false)];
  const hud = mount(
    <>
      <box name="Panel" style={{ backgroundColor: 'blue', visible: covered }} />
      <Mark name="A" target={a} style={{ zIndex }} />
      <Mark name="B" target={[0, 0, -10]} />
    </>,
  );
  function topAfter(change: () => void) {
    change();
    hud.advance(0);
    return (hud.root.hitTest(400, 200) as HudElement).name;
  }
  expect(topAfter(() => {})).toBe('A');
  expect(topAfter(() => (a.z = -15))).toBe('B');
  expect(topAfter(() => (covered.value = true))).toBe('Panel');
  expect(topAfter(() => (zIndex.value = 1))).toBe('A');
});

test('the draw order is kept while billboards move without passing each other', () => {
  const near = { x: 0, y: 0, z: -5 };
  const hud = mount(
    <>
      <Mark name="A" target={near} />
      <Mark name="B" target={[0, 0, -10]} />
    </>,
  );
  function orderAt(z: number) {
    near.z = z;
    hud.advance(0);
    hud.root.hitTest(400, 200);
    return (hud.root.element as HudNode).drawOrder;
  }
  const first = orderAt(-6);
  expect(orderAt(-9)).toBe(first);
  expect(orderAt(-11)).not.toBe(first);
});

test.each<[string, [number, number, number], number[], number, boolean]>([
  ['in view', [1, 0, -10], [420, 200], 90, false],
  ['to the right', [50, 0, -10], [782, 200], 90, true],
  ['up and to the left', [-30, 30, -10], [213, 13], -45, true],
  ['behind on the left', [-1, 0, 10], [18, 200], -90, true],
  ['level with the camera', [5, 0, 0], [782, 200], 90, true],
  ['straight behind', [0, 0, 10], [400, 387], 180, true],
])('with stickToEdge, it points to a target %s', (_, target, place, angle, isOffScreen) => {
  let state!: BillboardState;
  const hud = mount(<Mark target={target} stickToEdge children={(given) => void (state = given)} />);
  expect(placeOf(hud)).toEqual(place);
  expect([round(state.angle.value), state.isOffScreen.value]).toEqual([angle, isOffScreen]);
  expect(state.distance.value).toBeCloseTo(Math.hypot(...target));
  const { x, y } = state.direction.value;
  const length = Math.hypot(place[0] - 400, place[1] - 200);
  expect([x, y]).toEqual([expect.closeTo((place[0] - 400) / length), expect.closeTo((place[1] - 200) / length)]);
});

test('the edge is that of the safe area and the top bar', () => {
  const hud = mount(<Mark target={[0, 90, -10]} stickToEdge edgeMargin={4} />, {
    safeArea: { top: 10 },
    topBar: 30,
    uiScale: 2,
  });
  expect(hud.getByName('Mark').rect.y).toBeCloseTo(48);
});

test('what renders because of its signals shows in the same update', () => {
  const Label = ({ isOffScreen }: BillboardState) => <text>{useValue(isOffScreen) ? 'Away' : 'Here'}</text>;
  const hud = mount(<Mark target={[0, 0, -10]} stickToEdge children={(state) => <Label {...state} />} />);
  hud.camera.rotation.y = 2;
  hud.root.update(0);
  expect(hud.getByName('Mark').textContent).toBe('Away');
});

test.each<[Partial<BillboardProps>, string]>([
  [{ target: [0, NaN, 0] }, '[bad-prop] Mark: target must be an object or a component'],
  [{ target: 'Crate' as never }, 'got "Crate"'],
  [{ camera: { viewMatrix: [1], projectionMatrix: [] } }, 'Mark: camera.viewMatrix must be 16 numbers'],
  [{ isOccluded: () => JSON.parse('') }, '[callback-failed] Mark: isOccluded threw'],
])('a failure in a frame hides it, is reported once, and spares the rest: %o', (props, message) => {
  const onError = vi.fn();
  const marks = [<Mark key="a" target={[0, 0, -10]} {...props} />, <Mark key="b" name="Other" target={[2, 0, -10]} />];
  const hud = mount(marks, { onError });
  hud.advance(0);
  expect(onError.mock.calls.map(String)).toEqual([expect.stringContaining(message)]);
  expect([placeOf(hud), placeOf(hud, 'Other')]).toEqual([null, [440, 200]]);
});

test('a bad prop, or no camera at all, is an error that says so', () => {
  expect(() => renderHud(<Mark target={null} />)).toThrow('Billboard: needs a camera prop');
  expect(() => mount(<Mark target={null} maxDistance={-1} />)).toThrow(
    'maxDistance must be a number, 0 or more; got -1',
  );
  expect(() => mount(<Mark target={null} camera={{} as never} />)).toThrow('Billboard: camera must be a Camera');
});

test('once unmounted, it reads its target no more', () => {
  const target = vi.fn(() => null);
  const hud = mount(<Mark target={target} />);
  hud.rerender(null);
  target.mockClear();
  hud.advance(1);
  expect(target).not.toHaveBeenCalled();
});
