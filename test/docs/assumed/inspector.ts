import type { Root } from 'hudframe';
import type { World } from 'hudframe/world';
import type { ReactNode } from 'react';

export declare const root: Root;
export declare const world: World;
export declare function Hud(): ReactNode;
