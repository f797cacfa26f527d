import type { Animator, Clip } from 'hudframe/world';
import type { GLTF } from 'three/addons/loaders/GLTFLoader.js';

export declare const animator: Animator;
export declare const limp: Clip;
export declare const breathe: Clip;
export declare const yawn: Clip;
export declare const gltf: GLTF;
export type { Clip };
export * as THREE from 'three';
