import type { ReactNode } from 'react';
import type { Application } from 'pixi.js';
import Phaser from 'phaser';
import * as THREE from 'three';

export declare const app: Application;
export declare const renderer: THREE.WebGLRenderer;
export declare const scene: THREE.Scene;
export declare const camera: THREE.PerspectiveCamera;
export declare const raycaster: THREE.Raycaster;
export declare const config: Phaser.Types.Core.GameConfig;
export declare function updateGame(time: number): number;
export declare function Hud(props: { player?: number }): ReactNode;
export declare function Terminal(): ReactNode;
export { Container, Sprite } from 'pixi.js';
export { Phaser, THREE };
