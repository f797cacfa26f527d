import {
  createContext,
  createElement,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { HudError } from '../../core/errors.js';
import { ORIGIN, vec2 } from '../../core/lengths.js';
import {
  boolean,
  callback,
  nonNegative,
  number,
  parseArgument,
  positive,
  reject,
  type Parser,
} from '../../core/parser.js';
import type { Vec2, Vec3 } from '../../core/vec.js';
import { vec3, ZERO, type Vec3Like } from '../../core/vec3-math.js';
import type { HudNode } from '../../tree/node.js';
import type { Style } from '../../tree/style.js';
import type { BoxProps } from '../element-props.js';
import { useStage } from '../stage-context.js';
import { WorldContext } from '../world.js';
import { Follower, Signals, type BillboardState, type Settings } from './follower.js';
import { Followers } from './followers.js';
import { cameraOrNull, type BillboardCamera } from './lens.js';
import type { BillboardTarget } from './target.js';

const CameraContext = /* @__PURE__ */ createContext<BillboardCamera | null | undefined>(undefined);

/** The props of `<CameraProvider>`. */
export interface CameraProviderProps {
  /** With null, the billboards are hidden. */
  camera: BillboardCamera | null;
  children?: ReactNode;
}

/** Gives a camera to the billboards and nameplates inside it. */
export function CameraProvider({ camera, children }: CameraProviderProps): ReactElement {
  const value = parseArgument(cameraOrNull, camera, 'CameraProvider', 'camera');
  return createElement(CameraContext, { value }, children);
}

/** The props of `<Billboard>`. Those of a box go to its box, which is centred on the target and fits its content. */
export interface BillboardProps extends Omit<BoxProps, 'children'> {
  /** What it follows. It is hidden while that is null or destroyed. */
  target: BillboardTarget;
  /** Default: that of the `<CameraProvider>` around it, or else `world.camera`. With null, it is hidden. */
  camera?: BillboardCamera | null;
  /** Moves it on the screen, in its parent's units. */
  offset?: Vec2;
  /** Moves the point that it follows, along the world's axes. */
  worldOffset?: Vec3Like;
  /** Gives it a size in the world: this many of its pixels span one world unit. Without it, it keeps its size on screen. */
  pixelsPerUnit?: number;
  /** With `pixelsPerUnit`, the least that it is scaled by. Default 0. */
  minScale?: number;
  /** With `pixelsPerUnit`, the most that it is scaled by. Default `Infinity`. */
  maxScale?: number;
  /** Hides it when the camera is farther away than this, in world units. Default `Infinity`. */
  maxDistance?: number;
  /** Hides it while this is true. It is asked once in each update, if nothing else hides it. Both points are reused. */
  isOccluded?: (point: Vec3, eye: Vec3) => boolean;
  /** Keeps its box in view, at the edge that is towards the target, even when that is behind the camera. */
  stickToEdge?: boolean;
  /** With `stickToEdge`, the room that it keeps from the safe area's edges and the top bar. Default 8. */
  edgeMargin?: number;
  /** A function is given signals of the target's distance and direction. */
  children?: ReactNode | ((state: BillboardState) => ReactNode);
}

// Its follower overwrites `position` and `visibility`. Until then it is nowhere to be seen.
const PIN: Style = { position: [0, 0], size: [0, 0], ignoreLayout: true, visibility: 'hidden' };
const BOX: Style = { anchor: [0.5, 0.5], size: [0, 0], autoSize: 'xy' };

const limit: Parser<number, number> = (raw) =>
  typeof raw === 'number' && raw >= 0 ? raw : reject(raw, 'a number, 0 or more');

function useFollower(caller: string, settings: Settings): { current: HudNode | null } {
  const stage = useStage(caller);
  const pin = useRef<HudNode>(null);
  const follower = useRef<Follower>(null);
  useLayoutEffect(() => {
    follower.current ??= new Follower(pin.current!, pin.current!.nodes[0], settings);
    follower.current.settings = settings;
    follower.current.isStale = true;
  });
  useLayoutEffect(() => Followers.add(stage, follower.current!), [stage]);
  return pin;
}

/** Renders a billboard for the public component `caller`. */
export function useBillboard(caller: string, props: BillboardProps, showsAt?: Settings['showsAt']): ReactElement {
  // prettier-ignore
  const {
    target, camera, offset, worldOffset, pixelsPerUnit, minScale, maxScale, maxDistance, isOccluded, stickToEdge,
    edgeMargin, children, style, ...rest
  } = props;
  const provided = useContext(CameraContext);
  const world = useContext(WorldContext);
  const given = camera === undefined ? provided : camera;
  if (given === undefined && !world) {
    throw new HudError(
      'no-provider',
      caller,
      'needs a camera prop, or a <CameraProvider> or <WorldProvider> around it',
    );
  }
  const wantsSignals = typeof children === 'function';
  const signals = useMemo(() => (wantsSignals ? new Signals() : null), [wantsSignals]);
  const read = <T>(name: string, raw: unknown, parse: Parser<unknown, T>, initial: T): T =>
    raw == null ? initial : parseArgument(parse, raw, caller, name);
  const settings: Settings = {
    target,
    camera: read('camera', given, cameraOrNull, null),
    world: given === undefined ? world : null,
    offset: read('offset', offset, vec2, ORIGIN),
    worldOffset: read('worldOffset', worldOffset, vec3, ZERO),
    pixelsPerUnit: read('pixelsPerUnit', pixelsPerUnit, positive, 0),
    minScale: read('minScale', minScale, nonNegative, 0),
    maxScale: read('maxScale', maxScale, limit, Infinity),
    maxDistance: read('maxDistance', maxDistance, limit, Infinity),
    stickToEdge: read('stickToEdge', stickToEdge, boolean, false),
    edgeMargin: read('edgeMargin', edgeMargin, number, 8),
    isOccluded: read('isOccluded', isOccluded, callback<Settings['isOccluded']>, undefined),
    showsAt,
    signals,
  };
  const ref = useFollower(caller, settings);
  const box = createElement('box', { ...rest, style: [BOX, style] }, wantsSignals ? children(signals!) : children);
  return createElement('box', { ref, style: PIN }, box);
}

/** A box that follows a place in a 3D world. Moving it renders no component and runs no layout. */
export function Billboard(props: BillboardProps): ReactElement {
  return useBillboard('Billboard', props);
}
