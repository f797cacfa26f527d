import type { Signal } from 'hudframe';
import type { Item } from 'hudframe/widgets';

export declare const loaded: Signal<number>;
export declare const health: Signal<number>;
export declare const maxHealth: Signal<number>;
export declare const secondsLeft: Signal<number>;
export declare const dash: string;
export declare const icon: string;
export declare const sword: Item;
