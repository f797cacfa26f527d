import type { Key } from 'react';
import { UDim2, type Bindable, type Color, type ImageSource } from '../index.js';
import { positionOf, read, type Live } from './live.js';
import type { LookProp } from './look.js';

/** A place on the ground. North is -Z, and east is +X. */
export interface GroundPoint {
  readonly x: number;
  readonly z: number;
}

type Located =
  GroundPoint | { readonly worldPosition: GroundPoint; readonly forward?: GroundPoint; readonly isDestroyed?: boolean };

/** A point or an object of a world. With null, what depends on it is hidden. */
export type Place = Live<Located | null | undefined>;

/** Something to show on a minimap or a compass. */
export interface Marker {
  readonly id: Key;
  readonly at: Place;
  /** With none, it is a dot. */
  readonly icon?: ImageSource;
  /** Of the dot, or to multiply the icon by. */
  readonly color?: Bindable<Color>;
  /** What a screen reader calls it. */
  readonly label?: string;
  /** On a minimap, turns its icon, which is drawn pointing up: degrees clockwise from north. */
  readonly heading?: Live<number>;
  /** For this marker alone, such as its `size`. */
  readonly style?: LookProp;
  /** Keeps it at the edge when it is beyond that, as an objective should be. Default `false`. */
  readonly sticky?: boolean;
}

/** What a minimap and a compass are told. */
export interface ViewerProps {
  /** Where the player is. */
  center?: Place;
  /** The way they face, in degrees clockwise from north. Default: as `center` faces, if that is an object. */
  heading?: Live<number>;
  markers?: readonly Marker[];
}

export interface Viewer extends GroundPoint {
  readonly heading: number;
}

const DEGREES = 180 / Math.PI;

/** In degrees clockwise from north. */
export const bearingOf = ({ x, z }: GroundPoint): number => Math.atan2(x, 0 - z) * DEGREES;

/** The same angle, from -180 to 180. */
export const shortest = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

function pointOf(place: Place): GroundPoint | null {
  const point = positionOf<GroundPoint>(place);
  return point && Number.isFinite(point.x + point.z) ? point : null;
}

export function viewerOf({ center, heading }: ViewerProps): Viewer {
  const { x, z } = pointOf(center) ?? { x: 0, z: 0 };
  const forward = heading === undefined && (read(center) as { forward?: GroundPoint } | null)?.forward;
  const degrees = forward ? bearingOf(forward) : read(heading ?? 0);
  return { x, z, heading: Number.isFinite(degrees) ? degrees : 0 };
}

/** How far a place is from the viewer, and at what bearing. Null if it is nowhere. */
export function sight(viewer: Viewer, place: Place): { distance: number; bearing: number } | null {
  const point = pointOf(place);
  const away = point && { x: point.x - viewer.x, z: point.z - viewer.z };
  return away && { distance: Math.hypot(away.x, away.z), bearing: bearingOf(away) };
}

/** The point at that bearing and distance, with north up, in a box whose half is 1. */
export function around(bearing: number, distance: number): UDim2 {
  const angle = bearing / DEGREES;
  return UDim2.fromScale((1 + distance * Math.sin(angle)) / 2, (1 - distance * Math.cos(angle)) / 2);
}
