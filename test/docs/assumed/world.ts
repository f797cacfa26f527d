import type { Root } from 'hudframe';
import type { Application } from 'pixi.js';

export declare const root: Root;
export declare const app: Application;
