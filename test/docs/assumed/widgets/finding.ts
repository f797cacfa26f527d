import type { GameObject } from 'hudframe/world';

export declare const character: GameObject;
export declare const chests: GameObject[];
export declare const isOpen: boolean;
export declare const weapons: string[];
export declare function equip(weapon: string): void;
export declare function close(): void;
export declare function open(chest?: GameObject): void;
