import type { Signal } from 'hudframe';

export declare const price: Signal<number>;
export declare const gold: Signal<number>;
export declare const player: string;
export declare const cinzelUrl: string;
