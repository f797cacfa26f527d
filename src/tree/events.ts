import type { Point, Vec2 } from '../core/vec.js';
import type { HudElement } from './element.js';

/** What the player last used. */
export type InputDevice = 'mouse' | 'touch' | 'keyboard' | 'gamepad';

/** The modifier keys that were held. */
export interface Modifiers {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
}

/** What every handler receives. `x` and `y` are in viewport pixels; with no pointer, they are the target's centre. */
export interface HudEvent extends Point, Modifiers {
  readonly target: HudElement;
  /** The element whose handler is running. */
  readonly currentTarget: HudElement;
  /** The DOM event behind it, if there was one. */
  readonly nativeEvent: Event | null;
  readonly defaultPrevented: boolean;
  /** Keeps it from the remaining elements on its way. */
  stopPropagation(): void;
  /** Keeps the HUD from its own response: scrolling, focusing, moving the focus, typing. */
  preventDefault(): void;
}

/** A mouse, a finger or a pen. A click made by a key or a gamepad has that as its `pointerType`. */
export interface HudPointerEvent extends HudEvent {
  readonly pointerId: number;
  readonly pointerType: InputDevice | 'pen';
  /** 0 for the main button, 1 for the middle one, 2 for the secondary one. */
  readonly button: number;
}

/** A turn of the wheel, in viewport pixels. */
export interface HudWheelEvent extends HudEvent {
  readonly deltaX: number;
  readonly deltaY: number;
}

/** A key, or a gamepad's button. The d-pad and the stick come as arrow keys, A as Enter and B as Escape. */
export interface HudKeyEvent extends HudEvent {
  readonly key: string;
  /** The physical key, such as `'KeyW'` or `'GamepadA'`. */
  readonly code: string;
  readonly repeat: boolean;
  readonly device: 'keyboard' | 'gamepad';
}

/** A change or a submission of an input's text. */
export interface HudChangeEvent extends HudEvent {
  readonly value: string;
}

/** What `onDragDetected` returns to start a drag. */
export interface DragSpec<Visual = unknown> {
  /** Drawn above everything, with the source's context. With no `size`, it is as large as the source. */
  readonly visual?: Visual;
  /** What kind of thing is dragged. */
  readonly tag?: string;
  readonly payload?: unknown;
  /** The point of the visual that lies under the pointer, as fractions of it. Default `[0, 0]`, the top left. */
  readonly pivot?: Vec2 | 'center';
  /** Moves the visual on from there, in fractions of its size. */
  readonly offset?: Vec2;
}

/** A drag that is under way. */
export interface DragOperation {
  readonly source: HudElement;
  readonly tag: string;
  readonly payload: unknown;
  readonly visual: unknown;
  readonly pivot: Point;
  readonly offset: Point;
}

/** A drag over an element, or its drop. */
export interface HudDragEvent extends HudEvent {
  readonly operation: DragOperation;
}

/** The end of a drag that no element took. */
export interface HudDragCancelEvent extends HudDragEvent {
  /** `'outside'` the HUD; on the HUD but `'rejected'` by all there; or `'aborted'` before it was let go. */
  readonly reason: 'outside' | 'rejected' | 'aborted';
}

type Handler<Event> = (event: Event) => void;

/** These go down to the target as `on…Capture`, and back up from it as `on…`. */
export interface BubblingHandlers {
  /** The pointer then sends its moves and its end here, wherever it goes. */
  onPointerDown?: Handler<HudPointerEvent>;
  onPointerMove?: Handler<HudPointerEvent>;
  onPointerUp?: Handler<HudPointerEvent>;
  /** The press ended with no release: it became a scroll or a drag, or was interrupted. */
  onPointerCancel?: Handler<HudPointerEvent>;
  /** A press and release of the main button, or confirm while it has the focus. It makes the element focusable. */
  onClick?: Handler<HudPointerEvent>;
  onDoubleClick?: Handler<HudPointerEvent>;
  /** Half a second of a still press. No click follows. */
  onLongPress?: Handler<HudPointerEvent>;
  onContextMenu?: Handler<HudPointerEvent>;
  onWheel?: Handler<HudWheelEvent>;
  /** Call `preventDefault` to keep the key from the game. */
  onKeyDown?: Handler<HudKeyEvent>;
  onKeyUp?: Handler<HudKeyEvent>;
  onFocus?: Handler<HudEvent>;
  onBlur?: Handler<HudEvent>;
  /** The player changed the text of an input. */
  onChange?: Handler<HudChangeEvent>;
  /** The player pressed Enter in an input. */
  onSubmit?: Handler<HudChangeEvent>;
  /** A drag moved over it. */
  onDragOver?: Handler<HudDragEvent>;
  /** A drag that began on it, or inside it, was not dropped. */
  onDragCancelled?: Handler<HudDragCancelEvent>;
}

export type CaptureHandlers = { [Name in keyof BubblingHandlers as `${Name}Capture`]?: BubblingHandlers[Name] };

/** The handlers that every element takes. */
export interface Handlers<Visual = unknown> extends BubblingHandlers, CaptureHandlers {
  /** The pointer came onto it or a descendant. */
  onPointerEnter?: Handler<HudPointerEvent>;
  onPointerLeave?: Handler<HudPointerEvent>;
  /** A press on it has moved, or it was picked up by a key or a gamepad. Return what is dragged, or nothing. */
  onDragDetected?: (event: HudPointerEvent) => DragSpec<Visual> | null | undefined | false | void;
  onDragEnter?: Handler<HudDragEvent>;
  /** Follows each `onDragEnter`, unless the element takes the drop. */
  onDragLeave?: Handler<HudDragEvent>;
  /** Takes the drop, unless it returns `false`, which passes it to the ancestors. */
  onDrop?: (event: HudDragEvent) => unknown;
}
