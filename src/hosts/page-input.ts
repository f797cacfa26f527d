import type { Point } from '../core/vec.js';
import type { PointerInput } from '../input/gesture.js';
import type { KeyInput } from '../input/hotkeys.js';
import type { RootInput } from '../input/root-input.js';
import type { Modifiers } from '../tree/events.js';

/** One root, as the page's events see it. */
export interface InputTarget {
  readonly input: RootInput;
  readonly canvas: HTMLElement;
  /** Its hidden DOM mirror. */
  readonly mirror: HTMLElement;
  /** Of two roots, the one with the higher rank is in front. */
  readonly rank: number;
  /** False while the game hides it. */
  readonly isActive: boolean;
  toViewport(client: Point): Point;
  beforeKey(): void;
  afterEvent(): void;
}

/** What a line and a page of the wheel count as, in pixels. */
const WHEEL_UNITS = [1, 40, 800];
/** The key code of a key that belongs to an input method. Safari sends it for the Enter that ends composing. */
const COMPOSING = 229;
const MOUSE_EVENTS = ['mousedown', 'mousemove', 'mouseup', 'click', 'dblclick', 'auxclick'];
const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend', 'touchcancel'];

function modifiersOf({ shiftKey, ctrlKey, altKey, metaKey }: Modifiers): Modifiers {
  return { shiftKey, ctrlKey, altKey, metaKey };
}

function isEditable(element: EventTarget | undefined): boolean {
  return element instanceof HTMLElement && (element.isContentEditable || element.matches('input, textarea, select'));
}

export function pointerInputOf(event: MouseEvent, target: InputTarget): PointerInput {
  const { pointerId = 1, pointerType } = event as Partial<PointerEvent>;
  return {
    ...modifiersOf(event),
    ...target.toViewport({ x: event.clientX, y: event.clientY }),
    pointerId,
    pointerType: pointerType === 'touch' || pointerType === 'pen' ? pointerType : 'mouse',
    button: Math.max(0, event.button),
    time: event.timeStamp / 1000,
    nativeEvent: event,
  };
}

/** Whether an event is aimed at a root's canvas, and the pointer is not locked to the game. */
export function isAimedAt(event: Event, { canvas, mirror, isActive }: InputTarget): boolean {
  const origin = (event.composedPath()[0] ?? event.target) as Node;
  // A real pointer can land on the native field, which lies over the caret.
  const isOnField =
    event.isTrusted &&
    (event as MouseEvent).pageX > 0 &&
    origin instanceof Node &&
    isEditable(origin) &&
    mirror.contains(origin);
  return isActive && !document.pointerLockElement && (origin === canvas || isOnField);
}

/**
 * Gives the page's events to the roots, front to back, and keeps those that one takes from the game. It listens on
 * the window in the capture phase, which comes before any listener on the canvas, however early that was added.
 */
class PageInput {
  readonly targets: InputTarget[] = [];
  /** Events that a root took, and events that all have seen. */
  readonly taken = new WeakSet<Event>();
  readonly seen = new WeakSet<Event>();
  /** Mouse and touch events repeat pointer events, and go the way that those went. */
  private lastWasTaken = false;
  private readonly takenDowns: Point[] = [];
  private readonly takenTouches = new Set<number>();
  private readonly listening = new AbortController();

  constructor() {
    this.listen(['pointerdown'], this.down);
    this.listen(['pointermove'], this.move);
    this.listen(['pointerup', 'pointercancel'], this.end);
    this.listen(['pointerout'], this.out);
    this.listen(['wheel'], this.wheel);
    this.listen(['contextmenu'], this.contextMenu);
    this.listen(MOUSE_EVENTS, this.mouse);
    this.listen(TOUCH_EVENTS, this.touch);
    this.listen(['keydown', 'keyup'], this.key);
    this.listen(['keypress'], (event) => this.isInMirror(event) && event.stopPropagation());
    const { signal } = this.listening;
    const interrupt = (): void => this.targets.forEach(({ input }) => input.interrupt());
    addEventListener('blur', interrupt, { signal });
    document.addEventListener('pointerlockchange', () => document.pointerLockElement && interrupt(), { signal });
    // Pixi hears of moves on the document, and must, to learn that the pointer has left its objects for the HUD.
    document.addEventListener('pointermove', (event) => this.taken.has(event) && event.stopPropagation(), {
      capture: true,
      signal,
    });
  }

  stop(): void {
    this.listening.abort();
  }

  private listen<E extends Event>(types: string[], listener: (event: E) => unknown): void {
    const run = (event: Event): void => {
      listener.call(this, event as E);
      this.seen.add(event);
      for (const target of this.targets) target.afterEvent();
    };
    for (const type of types)
      addEventListener(type, run, { capture: true, passive: false, signal: this.listening.signal });
  }

  private get frontToBack(): InputTarget[] {
    return this.targets.toReversed().sort((a, b) => b.rank - a.rank);
  }

  private take(event: Event, preventDefault: boolean): void {
    this.taken.add(event);
    event.stopPropagation();
    if (preventDefault && event.cancelable) event.preventDefault();
  }

  private isInMirror(event: Event): boolean {
    const origin = event.composedPath()[0];
    return origin instanceof Node && this.targets.some(({ mirror }) => mirror.contains(origin));
  }

  private down(event: PointerEvent): void {
    let taker: InputTarget | null = null;
    for (const target of this.frontToBack) {
      const input = pointerInputOf(event, target);
      const isAimed = isAimedAt(event, target);
      // A screen reader's or a test's press on the mirror is followed by a click, which the mirror handles.
      if (!isAimed && this.isInMirror(event)) continue;
      target.input.use(input.pointerType === 'mouse' ? 'mouse' : 'touch');
      if (taker || !isAimed) target.input.pointers.downElsewhere(input);
      else if (target.input.pointers.down(input)) taker = target;
    }
    this.lastWasTaken = taker !== null;
    if (!taker) return;
    this.take(event, false);
    if (event.pointerType === 'touch') this.takenDowns.push({ x: event.clientX, y: event.clientY });
    // A synthetic event has no pointer to capture.
    if (event.isTrusted && taker.canvas.isConnected) taker.canvas.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    // Pixi sends moves of its own to the document, to refresh its hover.
    if (!event.isTrusted && event.target === document && !event.bubbles) return;
    let isTaken = false;
    for (const target of this.frontToBack) {
      const { pointers } = target.input;
      // The button came up where no event could tell of it.
      if (event.isTrusted && event.buttons === 0 && pointers.isDown(event.pointerId)) pointers.cancel(event.pointerId);
      if (event.pointerType === 'mouse' && (event.movementX || event.movementY)) target.input.use('mouse');
      const isFor = pointers.isDown(event.pointerId) || (!isTaken && isAimedAt(event, target));
      if (!isFor) pointers.leave(event.pointerId);
      else if (pointers.move(pointerInputOf(event, target))) isTaken = true;
    }
    this.lastWasTaken = isTaken;
    if (isTaken) this.taken.add(event);
  }

  private end(event: PointerEvent): void {
    const results = this.frontToBack.map((target) => {
      const { pointers } = target.input;
      const isTaken =
        event.type === 'pointerup' ? pointers.up(pointerInputOf(event, target)) : pointers.cancel(event.pointerId);
      if (!isAimedAt(event, target)) pointers.leave(event.pointerId);
      return isTaken;
    });
    this.takenDowns.length = 0;
    this.lastWasTaken = results.includes(true);
    if (this.lastWasTaken) this.take(event, false);
  }

  private out(event: PointerEvent): void {
    if (event.relatedTarget === null) for (const { input } of this.targets) input.pointers.leave(event.pointerId);
  }

  private wheel(event: WheelEvent): void {
    const unit = WHEEL_UNITS[event.deltaMode];
    const isTaken = this.frontToBack.some(
      (target) =>
        isAimedAt(event, target) &&
        target.input.pointers.wheel({
          ...pointerInputOf(event, target),
          deltaX: event.deltaX * unit,
          deltaY: event.deltaY * unit,
        }),
    );
    if (isTaken) this.take(event, true);
  }

  private contextMenu(event: MouseEvent): void {
    const aimed = this.frontToBack.filter((target) => isAimedAt(event, target));
    // On Windows it follows the release, by when a gesture of the game's may have ended over the HUD.
    const endedInGame = event.isTrusted && event.button === 2 && !this.lastWasTaken;
    if (aimed.length === 0 || endedInGame) return;
    if (aimed.some((target) => target.input.pointers.contextMenu(pointerInputOf(event, target))) || this.lastWasTaken)
      this.take(event, true);
  }

  private mouse(event: MouseEvent): void {
    if (!this.lastWasTaken || !this.targets.some((target) => isAimedAt(event, target))) return;
    // The default of a press would take the DOM focus from the native field.
    this.take(event, event.type === 'mousedown');
    if (event.type !== 'mousedown' || this.targets.some(({ input }) => input.focus.focused)) return;
    window.focus();
    if (isEditable(document.activeElement ?? undefined)) (document.activeElement as HTMLElement).blur();
  }

  private touch(event: TouchEvent): void {
    const touches = [...event.changedTouches];
    if (event.type === 'touchstart') {
      const downs = this.takenDowns;
      for (const { identifier, clientX, clientY } of touches) {
        const index = downs.findIndex(({ x, y }) => Math.hypot(x - clientX, y - clientY) < 2);
        if (index < 0) this.takenTouches.delete(identifier);
        else this.takenTouches.add(identifier);
        if (index >= 0) downs.splice(index, 1);
      }
    }
    // An event that carries fingers of both cannot be split, and the game must not lose its own.
    if (touches.length > 0 && touches.every(({ identifier }) => this.takenTouches.has(identifier)))
      this.take(event, true);
  }

  private key(event: KeyboardEvent): void {
    const isOurs = this.isInMirror(event);
    if (event.key === undefined || (!isOurs && isEditable(event.composedPath()[0]))) return;
    if (isOurs && (event.isComposing || event.keyCode === COMPOSING) && event.type === 'keydown')
      return this.take(event, false);
    const { key, code, repeat } = event;
    const input: KeyInput = { ...modifiersOf(event), key, code, repeat, device: 'keyboard', nativeEvent: event };
    const targets = this.frontToBack.filter(({ isActive }) => isActive);
    if (event.type === 'keyup') {
      if (targets.filter((target) => target.input.keys.up(input)).length > 0) this.take(event, false);
      return;
    }
    // A phone's keyboard does not mean that the player has put the phone down.
    for (const { input } of targets)
      if (!input.editing.active || input.device.peek() !== 'touch') input.use('keyboard');
    for (const target of targets.sort((a, b) => Number(b.input.holdsKeys) - Number(a.input.holdsKeys))) {
      target.beforeKey();
      const result = target.input.keys.down(input);
      if (result !== 'ignored') return this.take(event, result === 'used');
    }
  }
}

let page: PageInput | null = null;

/** Lets a root hear the page's input. Returns what stops that. */
export function listenToPage(target: InputTarget): () => void {
  const { targets } = (page ??= new PageInput());
  targets.push(target);
  return () => {
    targets.splice(targets.indexOf(target), 1);
    if (targets.length > 0) return;
    page!.stop();
    page = null;
  };
}

/** Whether a root took an event, or undefined if it has not reached the roots yet. */
export function wasTaken(event: Event): boolean | undefined {
  return page?.seen.has(event) ? page.taken.has(event) : undefined;
}
