import type { Point } from '../core/vec.js';
import type { RootInput } from '../input/root-input.js';
import type { Modifiers } from '../tree/events.js';
import type { Mirror } from './mirror.js';

/** One root, as the page's events see it. */
export interface InputTarget {
  readonly input: RootInput;
  readonly canvas: HTMLElement;
  readonly mirror: Mirror;
  /** Of two roots, the one with the higher rank is in front. */
  readonly rank: number;
  /** False while the game hides it. */
  readonly isActive: boolean;
  /** False for the root of a player who has only a gamepad. */
  readonly hearsKeys: boolean;
  toViewport(client: Point): Point;
  tookPress(pointerId: number): void;
  afterEvent(): void;
}

/** What the listeners of the page share. */
export interface Page {
  readonly frontToBack: InputTarget[];
  /** Listens on the window, in the capture phase, for as long as there are roots. */
  listen<E extends Event>(types: string[], listener: (event: E) => unknown): void;
  /** Notes who took an event, and lets it go on. */
  claim(event: Event, taker: InputTarget): void;
  /** Notes who took an event, and stops it. */
  take(event: Event, taker: InputTarget, preventDefault: boolean): void;
}

/** The shadow hosts of developer tools. A root hears of no press in one, and keeps its focus while one has the DOM's. */
export const tools = new WeakSet<EventTarget>();

export function modifiersOf({ shiftKey, ctrlKey, altKey, metaKey }: Modifiers): Modifiers {
  return { shiftKey, ctrlKey, altKey, metaKey };
}

/** The element that an event is for, even one in a shadow tree. */
export function originOf(event: Event): EventTarget | null {
  return event.composedPath()[0] ?? event.target;
}

export function isEditable(element: EventTarget | null): element is HTMLElement {
  return element instanceof HTMLElement && (element.isContentEditable || element.matches('input, textarea, select'));
}
