import { isRecord, reject } from '../../core/parser.js';
import { refreshMatrices, type SceneObject } from './target.js';

/** 16 numbers in column-major order, or a three.js `Matrix4`. */
type Matrix4 = ArrayLike<number> | { readonly elements: ArrayLike<number> };

/** A `Camera` of `hudframe/world`, a three.js camera, or any pair of matrices. They are read in each update. */
export type BillboardCamera =
  | { readonly viewMatrix: Matrix4; readonly projectionMatrix: Matrix4 }
  | { readonly matrixWorldInverse: Matrix4; readonly projectionMatrix: Matrix4 };

interface AnyCamera extends Partial<SceneObject> {
  readonly viewMatrix?: unknown;
  readonly matrixWorldInverse?: unknown;
  readonly projectionMatrix?: unknown;
  offerViewport?(width: number, height: number): void;
}

export function cameraOrNull(raw: unknown): BillboardCamera | null {
  const isCamera = isRecord(raw) && 'projectionMatrix' in raw && ('viewMatrix' in raw || 'matrixWorldInverse' in raw);
  if (raw === null || isCamera) return raw as BillboardCamera | null;
  return reject(raw, 'a Camera, a three.js camera or { viewMatrix, projectionMatrix }');
}

function numbersOf(matrix: unknown, part: string): ArrayLike<number> {
  const numbers = (isRecord(matrix) && 'elements' in matrix ? matrix.elements : matrix) as ArrayLike<number> | null;
  return numbers?.length === 16 ? numbers : reject(matrix, '16 numbers in column-major order', part);
}

/** A camera as it stood when it was last read. All the billboards that it sees share one. */
export class Lens {
  readonly view = new Float64Array(16);
  readonly projection = new Float64Array(16);
  readonly eye = { x: 0, y: 0, z: 0 };
  isPerspective = true;
  /** The pass over the billboards in which it was read. */
  pass = -1;

  read(camera: AnyCamera, width: number, height: number): void {
    const { view, projection, eye } = this;
    if (width > 0 && height > 0) camera.offerViewport?.(width, height);
    if (camera.isObject3D) refreshMatrices(camera as SceneObject);
    view.set(numbersOf(camera.viewMatrix ?? camera.matrixWorldInverse, '.viewMatrix'));
    projection.set(numbersOf(camera.projectionMatrix, '.projectionMatrix'));
    this.isPerspective = projection[11] !== 0;
    // A view only turns and moves, so its transpose undoes the turn.
    eye.x = -(view[0] * view[12] + view[1] * view[13] + view[2] * view[14]);
    eye.y = -(view[4] * view[12] + view[5] * view[13] + view[6] * view[14]);
    eye.z = -(view[8] * view[12] + view[9] * view[13] + view[10] * view[14]);
  }
}

/** So that a point in the camera's own plane lands far away, and not at infinity. */
const LEAST_W = 1e-9;

/** A point of the world, and where a lens sees it. */
export class Sighting {
  readonly point = { x: 0, y: 0, z: 0 };
  /** In viewport pixels from the centre. For a point behind the camera, they say which way to turn. */
  x = 0;
  y = 0;
  /** In world units, along the line of sight and straight to the point. */
  depth = 0;
  distance = 0;
  /** Viewport pixels per world unit. */
  magnification = 1;
  isBehind = false;
  isOffScreen = false;

  /** Tells whether the lens gave it a place. One whose matrices hold NaN, as on a canvas of no size, does not. */
  look({ view: v, projection: p, isPerspective }: Lens, width: number, height: number): boolean {
    const { point } = this;
    const x = v[0] * point.x + v[4] * point.y + v[8] * point.z + v[12];
    const y = v[1] * point.x + v[5] * point.y + v[9] * point.z + v[13];
    const z = v[2] * point.x + v[6] * point.y + v[10] * point.z + v[14];
    const w = p[3] * x + p[7] * y + p[11] * z + p[15];
    const shrink = 0.5 / Math.max(Math.abs(w), LEAST_W);
    this.x = (p[0] * x + p[4] * y + p[8] * z + p[12]) * shrink * width;
    this.y = -(p[1] * x + p[5] * y + p[9] * z + p[13]) * shrink * height;
    this.depth = (isPerspective ? w : -z) || 0;
    this.distance = Math.sqrt(x * x + y * y + z * z);
    // An orthographic camera's near plane is often behind it.
    this.isBehind = isPerspective ? w < LEAST_W : z > 0 && Math.abs(p[10] * z + p[14]) > 1;
    this.isOffScreen = this.isBehind || Math.abs(this.x) > width / 2 || Math.abs(this.y) > height / 2;
    // Beside the camera there is next to no depth, which would make what has a size in the world enormous.
    const least = isPerspective && this.isOffScreen ? this.distance / 2 : 0;
    this.magnification = (Math.abs(p[5]) * height) / 2 / Math.max(Math.abs(w), least, LEAST_W);
    // Straight behind there is no way to prefer, and down reads as "behind you".
    if (this.isBehind && Math.abs(this.x) + Math.abs(this.y) < 1e-6) this.y = 1;
    return Number.isFinite(this.x + this.y);
  }
}
