import type { Mounted } from '../../page/suite';
import { range, SCREEN } from '../scene-kit/look';
import type { Stage } from '../scene-kit/stage';

export interface PlatesCase {
  count: number;
}

export const PLATE = { width: 44, height: 22, barTop: 16, barHeight: 6, radius: 2 };
export const COLORS = { track: '#7a2030', fill: '#30c060' };

const NAMES = ['Ash', 'Bram', 'Cleo', 'Dara', 'Edda', 'Finn', 'Gus', 'Hale', 'Ines', 'Juno', 'Knut'];
/** One plate in this many takes a hit in each frame. */
const HIT_STRIDE = 50;
const STROLL = 10;

export const nameOf = (index: number): string => NAMES[index % NAMES.length]!;
/** In pixels. */
export const fillAt = (index: number, frame: number): number => 8 + ((index * 7 + frame) % 31);

/** At the origin, looking along -z. One world unit at a depth of 1 is one pixel. */
export const CAMERA = {
  viewMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
  projectionMatrix: [2 / SCREEN.width, 0, 0, 0, 0, 2 / SCREEN.height, 0, 0, 0, 0, -1, -1, 0, 0, -0.2, 0],
};

export interface Place {
  x: number;
  y: number;
  z: number;
}

/**
 * Each circles on whole pixels, where all libraries agree. Every other one also walks off past its neighbours, so the
 * draw order changes in each frame, and no two are ever equally far.
 */
function walk(places: Place[], frame: number): void {
  for (let index = 0; index < places.length; index++) {
    const place = places[index]!;
    const depth = 10_000 + 10 * ((index + (index % 2) * 2 * frame) % places.length);
    const angle = index + frame / 5;
    place.x = (((index * 271) % 733) - 366 + Math.round(STROLL * Math.cos(angle))) * depth;
    place.y = (((index * 163) % 467) - 233 + Math.round(STROLL * Math.sin(angle))) * depth;
    place.z = -depth;
  }
}

export function createPlaces({ count }: PlatesCase): Place[] {
  const places = range(count).map(() => ({ x: 0, y: 0, z: 0 }));
  walk(places, 0);
  return places;
}

export interface Plates {
  setFill(index: number, width: number): void;
  /** Takes a plate's top left corner. Left out by plates that follow their places themselves. */
  move?(index: number, x: number, y: number, zIndex: number): void;
}

export function play(places: Place[], { gl, draw }: Stage, { setFill, move }: Plates): Mounted {
  function advance(frame: number): void {
    walk(places, frame);
    for (let index = frame % HIT_STRIDE; index < places.length; index += HIT_STRIDE)
      setFill(index, fillAt(index, frame));
    if (!move) return;
    for (let index = 0; index < places.length; index++) {
      const { x, y, z } = places[index]!;
      move(index, (SCREEN.width - PLATE.width) / 2 - x / z, (SCREEN.height - PLATE.height) / 2 + y / z, z);
    }
  }
  return { gl, step: (frame) => draw(() => advance(frame)) };
}
