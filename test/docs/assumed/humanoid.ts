import type { Humanoid, World } from 'hudframe/world';

export declare const world: World;
export declare const humanoid: Humanoid;
export declare const target: Humanoid;
export declare const map: Record<'isWall' | 'isWater', (place: { x: number; z: number }) => boolean>;
