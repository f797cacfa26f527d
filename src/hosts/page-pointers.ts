import type { Point } from '../core/vec.js';
import type { PointerInput } from '../input/gesture.js';
import { isEditable, modifiersOf, originOf, type InputTarget, type Page } from './input-target.js';

/** What a line and a page of the wheel count as, in pixels. */
const WHEEL_UNITS = [1, 40, 800];
/** These repeat pointer events, and go the way that those went. */
const MOUSE_EVENTS = ['mousedown', 'mousemove', 'mouseup', 'click', 'dblclick', 'auxclick'];
const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend', 'touchcancel'];

function pointerInputOf(event: MouseEvent, target: InputTarget): PointerInput {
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

function isOnCanvas(event: MouseEvent, { canvas, mirror }: InputTarget): boolean {
  const origin = originOf(event);
  // An overlay may lie over the element that holds the game's canvas.
  if (origin instanceof HTMLCanvasElement) return canvas.contains(origin);
  // A real pointer can land on the native field, which lies over the caret.
  return origin === canvas || (event.isTrusted && event.clientX > 0 && mirror.holds(origin) && isEditable(origin));
}

/** Whether an event is aimed at a root's canvas, and the pointer is not locked to the game. */
function isAimedAt(event: MouseEvent, target: InputTarget): boolean {
  return target.isActive && !document.pointerLockElement && isOnCanvas(event, target);
}

/** Gives the page's pointer events to the roots, front to back, and keeps those that one takes from the game. */
export class PagePointers {
  /** Who took the last pointer event. */
  private lastTaker: InputTarget | null = null;
  /** Fingers that were taken, until their `touchstart`. It shares no id with their `pointerdown`, only a place. */
  private readonly downs = new Map<Point, InputTarget>();
  private readonly touches = new Map<number, InputTarget>();

  constructor(private readonly page: Page) {
    page.listen(['pointerdown'], this.down.bind(this));
    page.listen(['pointermove'], this.move.bind(this));
    page.listen(['pointerup', 'pointercancel'], this.end.bind(this));
    page.listen(['pointerout'], this.out.bind(this));
    page.listen(['wheel'], this.wheel.bind(this));
    page.listen(['contextmenu'], this.contextMenu.bind(this));
    page.listen(MOUSE_EVENTS, this.mouse.bind(this));
    page.listen(TOUCH_EVENTS, this.touch.bind(this));
  }

  /** Who will take an event that has not reached the roots yet. */
  predict(event: MouseEvent): InputTarget | null {
    const { lastTaker } = this;
    if (MOUSE_EVENTS.includes(event.type) || this.followsRightButton(event))
      return lastTaker && isOnCanvas(event, lastTaker) ? lastTaker : null;
    const isEnd = event.type === 'pointerup' || event.type === 'pointercancel';
    const taker = this.page.frontToBack.find((target) => {
      const { pointers } = target.input;
      const input = pointerInputOf(event, target);
      return (pointers.isDown(input.pointerId) || (!isEnd && isAimedAt(event, target))) && pointers.wouldTake(input);
    });
    return taker ?? null;
  }

  /** On Windows the menu follows the release, by when a gesture of the game's may have ended over the HUD. */
  private followsRightButton(event: MouseEvent): boolean {
    return event.type === 'contextmenu' && event.isTrusted && event.button === 2;
  }

  private down(event: PointerEvent): void {
    const { frontToBack } = this.page;
    // A screen reader's or a test's press on a mirror is followed by a click, which the mirror handles.
    const mirrored = frontToBack.find((target) => target.mirror.holds(originOf(event)) && !isAimedAt(event, target));
    let taker: InputTarget | null = null;
    for (const target of mirrored ? [] : frontToBack) {
      const input = pointerInputOf(event, target);
      // One player's mouse must not take the focus from the gamepad of the other.
      if (!target.hearsKeys && !target.input.editing.active && !target.input.pointers.wouldTake(input)) continue;
      target.input.use(input.pointerType === 'mouse' ? 'mouse' : 'touch');
      if (taker || !isAimedAt(event, target)) target.input.pointers.downElsewhere(input);
      else if (target.input.pointers.down(input)) taker = target;
    }
    this.lastTaker = taker;
    if (!taker) return;
    this.page.take(event, taker, false);
    taker.tookPress(event.pointerId);
    if (event.pointerType === 'touch') this.downs.set({ x: event.clientX, y: event.clientY }, taker);
    // A synthetic event has no pointer to capture.
    if (event.isTrusted && taker.canvas.isConnected) taker.canvas.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    // Pixi sends moves of its own to the document, to refresh its hover.
    if (!event.isTrusted && event.target === document && !event.bubbles) return;
    let taker: InputTarget | null = null;
    for (const target of this.page.frontToBack) {
      const { pointers } = target.input;
      // The button came up where no event could tell of it.
      if (event.isTrusted && event.buttons === 0 && pointers.isDown(event.pointerId)) pointers.cancel(event.pointerId);
      if (target.hearsKeys && event.pointerType === 'mouse' && (event.movementX || event.movementY))
        target.input.use('mouse');
      const isFor = pointers.isDown(event.pointerId) || (!taker && isAimedAt(event, target));
      if (!isFor) pointers.leave(event.pointerId);
      else if (pointers.move(pointerInputOf(event, target))) taker = target;
    }
    this.lastTaker = taker;
    if (taker) this.page.claim(event, taker);
  }

  private end(event: PointerEvent): void {
    let taker: InputTarget | null = null;
    let isCovered = false;
    for (const target of this.page.frontToBack) {
      const { pointers } = target.input;
      const { pointerId } = event;
      const isOver = !isCovered && isAimedAt(event, target);
      // A release makes a root look at what is under the pointer, which one that is out of reach must not do.
      const isRelease = event.type === 'pointerup' && (isOver || pointers.holds(pointerId));
      if (isRelease ? pointers.up(pointerInputOf(event, target)) : pointers.cancel(pointerId)) taker = target;
      if (!isOver) pointers.leave(pointerId);
      isCovered ||= pointers.holds(pointerId);
    }
    this.downs.clear();
    this.lastTaker = taker;
    if (taker) this.page.take(event, taker, false);
  }

  private out(event: PointerEvent): void {
    if (event.relatedTarget !== null) return;
    for (const { input } of this.page.frontToBack) input.pointers.leave(event.pointerId);
  }

  private wheel(event: WheelEvent): void {
    const unit = WHEEL_UNITS[event.deltaMode];
    const deltas = { deltaX: event.deltaX * unit, deltaY: event.deltaY * unit };
    const taker = this.page.frontToBack.find(
      (target) =>
        isAimedAt(event, target) && target.input.pointers.wheel({ ...pointerInputOf(event, target), ...deltas }),
    );
    if (taker) this.page.take(event, taker, true);
  }

  private contextMenu(event: MouseEvent): void {
    const taker = this.predict(event);
    if (!taker) return;
    taker.input.pointers.contextMenu(pointerInputOf(event, taker));
    this.page.take(event, taker, true);
  }

  private mouse(event: MouseEvent): void {
    const taker = this.predict(event);
    if (!taker) return;
    // The default of a press would take the DOM focus from the native field. The rest of that default is done here.
    this.page.take(event, taker, event.type === 'mousedown');
    if (event.type !== 'mousedown' || this.page.frontToBack.some(({ input }) => input.focus.focused)) return;
    window.focus();
    if (isEditable(document.activeElement)) document.activeElement.blur();
  }

  private touch(event: TouchEvent): void {
    const touches = [...event.changedTouches];
    if (event.type === 'touchstart') touches.forEach((touch) => this.identify(touch));
    const takers = touches.map(({ identifier }) => this.touches.get(identifier));
    if (event.type === 'touchend' || event.type === 'touchcancel')
      for (const { identifier } of touches) this.touches.delete(identifier);
    // An event that carries fingers of both cannot be split, and the game must not lose its own.
    if (takers[0] && takers.every(Boolean)) this.page.take(event, takers[0], true);
  }

  private identify({ identifier, clientX, clientY }: Touch): void {
    const down = [...this.downs].find(([{ x, y }]) => Math.hypot(x - clientX, y - clientY) < 2);
    if (!down) return void this.touches.delete(identifier);
    this.downs.delete(down[0]);
    this.touches.set(identifier, down[1]);
  }
}
