import type { Root } from 'hudframe';

export declare const root: Root;
