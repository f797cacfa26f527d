import type { Container } from 'pixi.js';

export declare const minimap: Container;
