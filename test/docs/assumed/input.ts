import type { Root } from 'hudframe';
import type { ReactNode } from 'react';
import type { Application } from 'pixi.js';

export interface Item {
  name: string;
}
export declare const root: Root;
export declare const app: Application;
export declare const item: Item;
export declare const isBroke: boolean;
export declare const text: string;
export declare const buttons: ReactNode;
export declare const buy: (item: Item) => void;
export declare const discard: (item: Item) => void;
export declare const equip: (item: Item) => void;
export declare const resume: () => void;
export declare const send: () => void;
export declare const toggleBag: () => void;
export declare const fire: () => void;
export declare const aimAtMouse: () => void;
export declare function setText(text: string): void;
export declare function onCancel(reason: string): void;
export declare function walk(pad: Gamepad | null): void;
export declare function Icon(props: { item: Item }): ReactNode;
