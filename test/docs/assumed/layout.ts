import type { Signal, VirtualHandle } from 'hudframe';
import type { Player } from 'hudframe/world';
import type { ReactNode, RefObject } from 'react';
import type { Application } from 'pixi.js';

export declare const app: Application;
export declare const lines: ReactNode;
export declare const slots: ReactNode;
export declare const rows: ReactNode;
export declare const list: RefObject<VirtualHandle | null>;
export declare const players: Player[];
export declare const settings: { uiScale: Signal<number> };
export declare function Row(props: { player: Player }): ReactNode;
export declare function PauseMenu(): ReactNode;
