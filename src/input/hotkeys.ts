import { reject, type Parser } from '../core/parser.js';
import type { Modifiers } from '../tree/events.js';
import type { HudNode } from '../tree/node.js';
import type { RawInput } from './dispatch.js';

/** A key or a gamepad's button as a host reports it. */
export interface KeyInput extends RawInput {
  readonly key: string;
  readonly code: string;
  readonly repeat: boolean;
  readonly device: 'keyboard' | 'gamepad';
}

/** A key with the modifiers that go with it. */
export interface Chord extends Modifiers {
  readonly name: string;
}

const MODIFIERS = /^((?:(?:ctrl|control|alt|shift|meta|cmd)\+)*)([^+]+|\+)$/i;

/** Reads `'i'`, `'KeyI'`, `'Ctrl+K'` or `'GamepadStart'`. */
export const chord: Parser<string, Chord> = (raw) => {
  const match = typeof raw === 'string' ? MODIFIERS.exec(raw) : null;
  if (!match) return reject(raw, 'a key such as "i", "Escape", "Ctrl+K" or "GamepadStart"');
  const has = (pattern: RegExp): boolean => pattern.test(match[1]);
  return {
    name: match[2],
    ctrlKey: has(/ctrl|control/i),
    altKey: has(/alt/i),
    shiftKey: has(/shift/i),
    metaKey: has(/meta|cmd/i),
  };
};

export function matches({ name, ctrlKey, altKey, shiftKey, metaKey }: Chord, input: KeyInput): boolean {
  const wanted = name.toLowerCase();
  // A gamepad's A acts as Enter on the focus, but is not the Enter key.
  const isKey =
    wanted === input.code.toLowerCase() || (input.device === 'keyboard' && wanted === input.key.toLowerCase());
  // A player who holds Shift to run still expects the bag to open.
  return (
    isKey &&
    ctrlKey === !!input.ctrlKey &&
    altKey === !!input.altKey &&
    metaKey === !!input.metaKey &&
    (!shiftKey || !!input.shiftKey)
  );
}

export interface Hotkey {
  readonly chords: readonly Chord[];
  readonly whileTyping: boolean;
  /** Whether it works now. `trap` is what traps the focus, if anything. */
  works(trap: HudNode | null): boolean;
  run(input: KeyInput): void;
  /** The key that ran it has come up. */
  release(): void;
}
