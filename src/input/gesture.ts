import type { RawInput } from './dispatch.js';

/** A pointer as a host reports it. `x` and `y` are in viewport pixels. */
export interface PointerInput extends RawInput {
  readonly pointerId: number;
  readonly pointerType: 'mouse' | 'touch' | 'pen';
  readonly x: number;
  readonly y: number;
  readonly button: number;
  /** When it happened, in seconds on any steady clock. Only the speed of a flick is taken from it. */
  readonly time: number;
}

/** What a press has turned into: a scroll, a drag or a selection. It then gets the pointer to itself. */
export interface Gesture {
  move(input: PointerInput): void;
  end(input: PointerInput): void;
  cancel(): void;
}
