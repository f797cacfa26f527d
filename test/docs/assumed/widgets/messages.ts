import type { GameObject } from 'hudframe/world';
import type { AudioListener } from 'hudframe/audio';
import type { ChatMessage, DialogueChoice } from 'hudframe/widgets';

export declare const name: string;
export declare const face: string;
export declare const x: number;
export declare const y: number;
export declare const turret: GameObject;
export declare const enemy: GameObject;
export declare const listener: AudioListener;
export declare const messages: ChatMessage[];
export declare const socket: WebSocket;
export declare const node: { line: string; choices: DialogueChoice[] };
export declare const players: { id: string; name: string; kills: number; ping: number }[];
export declare const me: { id: string };
export declare function answer(choice: DialogueChoice): void;
export declare function next(): void;
