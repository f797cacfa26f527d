import type { GameObject } from 'hudframe/world';
import type * as THREE from 'three';

export declare const threeCamera: THREE.PerspectiveCamera;
export declare const chestMesh: THREE.Mesh;
export declare const objective: GameObject;
export declare const arrowUp: string;
