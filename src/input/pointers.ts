import type { HudNode } from '../tree/node.js';
import { Dispatch, type InputHost } from './dispatch.js';
import type { PointerInput } from './gesture.js';
import { hitAt } from './hit-test.js';
import { Hover } from './hover.js';
import { Press, slopOf, type PressServices } from './press.js';
import { scrollByWheel } from './scrolling.js';

const DOUBLE_CLICK_TIME = 0.4;

/** A turn of the wheel as a host reports it, in viewport pixels. */
export interface WheelInput extends PointerInput {
  readonly deltaX: number;
  readonly deltaY: number;
}

class Pointer {
  readonly hover = new Hover('onPointerEnter', 'onPointerLeave');
  /** What it is over. */
  hit: HudNode | null = null;
  /** Whose gesture it is, while it is down. One that began in the game stays the game's. */
  press: Press | 'game' | null = null;

  constructor(public last: PointerInput) {}
}

/** Follows each mouse, finger and pen. A method that returns a boolean tells whether the HUD took the event. */
export class Pointers {
  private readonly pointers = new Map<number, Pointer>();
  private lastClick: { target: HudNode; input: PointerInput; age: number } | null = null;
  /** The last press was a drag, so the menu that some systems open on its release is not meant. */
  private hasDragged = false;

  constructor(
    private readonly host: InputHost,
    private readonly services: PressServices,
  ) {}

  /** The CSS cursor for the mouse, or null while that is the game's. */
  get cursor(): string | null {
    for (const { hit, press, last } of this.pointers.values()) {
      // A press keeps the cursor of what it began on, wherever it goes.
      const node = press instanceof Press ? press.target : press ? null : hit;
      if (node && last.pointerType !== 'touch') return node.style.cursor ?? (node.field ? 'text' : 'default');
    }
    return null;
  }

  /** Whether the HUD has a pointer, or any, pressed on it or resting over it. */
  holds(pointerId?: number): boolean {
    for (const [id, { press, hit }] of this.pointers) {
      if ((pointerId ?? id) === id && press !== 'game' && (press ?? hit) !== null) return true;
    }
    return false;
  }

  isDown(pointerId: number): boolean {
    return Boolean(this.pointers.get(pointerId)?.press);
  }

  /** Whether the HUD would take an event of this pointer here. */
  wouldTake({ pointerId, x, y }: Pick<PointerInput, 'pointerId' | 'x' | 'y'>): boolean {
    const press = this.pointers.get(pointerId)?.press;
    return press ? press !== 'game' : hitAt(this.host, x, y) !== null;
  }

  down(input: PointerInput): boolean {
    // Its release was lost, as when a native menu opens.
    if (this.isDown(input.pointerId)) this.cancel(input.pointerId);
    this.hasDragged = false;
    return this.host.withPriority('discrete', () => {
      const pointer = this.track(input);
      const hit = this.hover(pointer);
      const { drags, focus } = this.services;
      if (drags.byKeys) drags.cancel('aborted');
      pointer.press = hit ? new Press(this.services, input, hit) : 'game';
      if (pointer.press === 'game') focus.pressed(null);
      else pointer.press.start();
      return hit !== null;
    });
  }

  /** A press that something else has taken: a root in front, or the page around the game. */
  downElsewhere(input: PointerInput): void {
    this.cancel(input.pointerId);
    this.track(input).press = 'game';
    this.host.withPriority('discrete', () => this.services.focus.pressed(null));
  }

  move(input: PointerInput): boolean {
    // A finger does not hover.
    if (input.pointerType === 'touch' && !this.isDown(input.pointerId)) return false;
    const pointer = this.track(input);
    const { press } = pointer;
    if (press === 'game') return false;
    return this.host.withPriority('continuous', () => {
      const hit = this.hover(pointer);
      if (press) press.move(input);
      else if (hit) new Dispatch(hit, input).send('onPointerMove');
      return (press ?? hit) !== null;
    });
  }

  up(input: PointerInput): boolean {
    const press = this.pointers.get(input.pointerId)?.press;
    if (!press) return false;
    const pointer = this.track(input);
    pointer.press = null;
    this.hasDragged = press !== 'game' && press.isGesture;
    this.host.withPriority('discrete', () => {
      const clicked = press !== 'game' && press.end(input, hitAt(this.host, input.x, input.y));
      if (clicked) this.click(clicked, input);
      if (input.pointerType === 'touch') this.cancel(input.pointerId);
      else this.hover(pointer);
    });
    return press !== 'game';
  }

  /** Ends a pointer's press with no release, and forgets the pointer. */
  cancel(pointerId: number): boolean {
    const pointer = this.pointers.get(pointerId);
    if (!pointer) return false;
    this.pointers.delete(pointerId);
    const { press, last, hover } = pointer;
    this.host.withPriority('discrete', () => {
      if (press instanceof Press) press.cancel(last);
      hover.moveTo(null, last);
    });
    return press instanceof Press;
  }

  cancelAll(): void {
    for (const pointerId of [...this.pointers.keys()]) this.cancel(pointerId);
  }

  /** The pointer is no longer over the root. A press goes on. */
  leave(pointerId: number): void {
    if (!this.isDown(pointerId)) this.cancel(pointerId);
  }

  wheel(input: WheelInput): boolean {
    const hit = this.hitUnlessInGame(input);
    if (!hit) return false;
    this.host.withPriority('continuous', () => {
      this.services.inertia.stopAt(hit);
      if (!new Dispatch(hit, input).send('onWheel').defaultPrevented) scrollByWheel(hit, input.deltaX, input.deltaY);
    });
    return true;
  }

  contextMenu(input: PointerInput): boolean {
    const hit = this.hitUnlessInGame(input);
    const isMeant = hit && !(this.hasDragged && input.button === 2);
    if (isMeant) this.host.withPriority('discrete', () => new Dispatch(hit, input).send('onContextMenu'));
    return hit !== null;
  }

  /** Times presses. With `moved`, it also looks again at what each pointer is over. */
  update(dt: number, moved: boolean): void {
    if (this.lastClick && (this.lastClick.age += dt) > DOUBLE_CLICK_TIME) this.lastClick = null;
    for (const pointer of this.pointers.values()) {
      if (pointer.press === 'game') continue;
      if (moved) this.hover(pointer);
      pointer.press?.update(dt);
    }
  }

  private track(input: PointerInput): Pointer {
    const pointer = this.pointers.get(input.pointerId) ?? new Pointer(input);
    this.pointers.set(input.pointerId, pointer);
    pointer.last = input;
    return pointer;
  }

  private hitUnlessInGame({ x, y, pointerType }: PointerInput): HudNode | null {
    for (const { press, last } of this.pointers.values())
      if (press === 'game' && last.pointerType === pointerType) return null;
    return hitAt(this.host, x, y);
  }

  /** A handler can take the window's focus, and with that cancel the very pointer that called it. */
  private hover(pointer: Pointer): HudNode | null {
    const isTracked = (): boolean => this.pointers.get(pointer.last.pointerId) === pointer;
    if (!isTracked()) return null;
    pointer.hit = hitAt(this.host, pointer.last.x, pointer.last.y);
    pointer.hover.moveTo(pointer.hit, pointer.last);
    return isTracked() ? pointer.hit : null;
  }

  private click(target: HudNode, input: PointerInput): void {
    const last = this.lastClick;
    const isNear = last !== null && Math.hypot(input.x - last.input.x, input.y - last.input.y) < 3 * slopOf(input);
    const isSecond = isNear && last.target === target;
    this.lastClick = isSecond ? null : { target, input, age: 0 };
    new Dispatch(target, input).send('onClick');
    if (isSecond && !new Dispatch(target, input).send('onDoubleClick').defaultPrevented)
      this.services.editing.selectWord(target);
  }
}
