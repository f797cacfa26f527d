import type { Root, Signal } from 'hudframe';
import type { Camera, GameObject, World } from 'hudframe/world';
import type { AudioEmitter, AudioListener } from 'hudframe/audio';

export declare const root: Root;
export declare const world: World;
export declare const camera: Camera;
export declare const turret: GameObject;
export declare const jukebox: GameObject;
export declare const coin: GameObject;
export declare const listener: AudioListener;
export declare const siren: AudioEmitter;
export declare const effectsVolume: Signal<number>;
