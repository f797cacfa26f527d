import type { Camera, Humanoid } from 'hudframe/world';

export declare const camera: Camera;
export declare const humanoid: Humanoid;
