import type { Camera, GameObject, World } from 'hudframe/world';
import type * as THREE from 'three';

export declare const world: World;
export declare const camera: Camera;
export declare const overview: Camera;
export declare const view: THREE.PerspectiveCamera;
export declare const canvas: HTMLCanvasElement;
export declare const level: {
  cast(origin: Place, direction: Place, maxDistance: number, ignored: GameObject): number | null;
};
export declare function showMap(): void;
type Place = { x: number; y: number; z: number };
