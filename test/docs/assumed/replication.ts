import type { GameObject, Player } from 'hudframe/world';

export declare const quest: GameObject;
export declare const trap: GameObject;
export declare const player: Player;
