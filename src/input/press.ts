import { isDisabled } from '../tree/input-props.js';
import type { HudNode } from '../tree/node.js';
import { contains } from '../tree/semantics.js';
import { Dispatch, pathTo } from './dispatch.js';
import type { DragAndDrop } from './drag.js';
import type { Editing } from './editing.js';
import type { Focus } from './focus.js';
import type { Gesture, PointerInput } from './gesture.js';
import { dragScroll, pressBar, scrollersAlong, scrollersOf, type Inertia } from './scrolling.js';

const LONG_PRESS_TIME = 0.5;
/** A finger that rests this long on an item in a scroller picks it up; one that moves sooner scrolls. */
const PICK_UP_TIME = 0.25;

/** How far a press may wander and still be still, in viewport pixels. */
export function slopOf({ pointerType }: PointerInput): number {
  return pointerType === 'mouse' ? 4 : 8;
}

/** What a press can turn into. */
export interface PressServices {
  readonly drags: DragAndDrop;
  readonly editing: Editing;
  readonly focus: Focus;
  readonly inertia: Inertia;
}

/** One pointer that is down on the HUD, from then until it is let go. */
export class Press {
  private readonly path: HudNode[];
  private gesture: Gesture | null = null;
  /** Its elements have heard of the down, and not yet of an end. */
  private isOpen = false;
  private mayClick = true;
  private mayScroll = true;
  private hasMoved = false;
  private hasAskedToDrag = false;
  private held = 0;

  constructor(
    private readonly services: PressServices,
    private readonly first: PointerInput,
    hit: HudNode,
  ) {
    this.path = pathTo(hit);
  }

  /** The element that was pressed or, if that has gone, the nearest ancestor that has not. */
  get target(): HudNode {
    return this.path.find((node) => node.host) ?? this.path.at(-1)!;
  }

  /** It became a drag, a scroll or the move of a bar. */
  get isGesture(): boolean {
    return this.gesture !== null;
  }

  start(): void {
    const { first, target } = this;
    // The press that stops a flick is not meant for what happens to be under it.
    if (this.services.inertia.stopAt(target)) this.mayClick = false;
    if (first.button === 0 && (this.gesture = pressBar(target, first))) return;
    if (isDisabled(target)) return;
    this.isOpen = true;
    const event = new Dispatch(target, first).force('onPointerDown');
    if (event.failed) return this.cancel(first);
    this.mayScroll = !event.defaultPrevented;
    // A finger focuses on release: it may yet scroll, and only then may a phone open its keyboard.
    if (!event.defaultPrevented && first.pointerType !== 'touch') this.focusAt(first);
  }

  move(input: PointerInput): void {
    if (!this.gesture) this.recognize(input);
    if (this.gesture) return this.gesture.move(input);
    if (!this.isOpen) return;
    this.services.editing.extendSelection(this.target, input);
    if (new Dispatch(this.target, input).send('onPointerMove').failed) this.cancel(input);
  }

  /** Returns the element that was clicked, if one was. */
  end(input: PointerInput, hit: HudNode | null): HudNode | null {
    this.gesture?.end(input);
    if (!this.isOpen) return null;
    if (isDisabled(this.target)) return (this.close('onPointerCancel', input), null);
    const clicked = this.path.find((node) => node.host && node.parent && contains(node, hit));
    this.close('onPointerUp', input);
    if (!clicked || !this.mayClick || this.first.button !== 0) return null;
    if (this.first.pointerType === 'touch' && this.mayScroll) this.focusAt(input);
    return clicked;
  }

  cancel(input: PointerInput): void {
    this.gesture?.cancel();
    this.gesture = null;
    this.mayScroll = false;
    this.close('onPointerCancel', input);
  }

  update(dt: number): void {
    const isDue = this.held < LONG_PRESS_TIME && (this.held += dt) >= LONG_PRESS_TIME - 1e-9;
    if (!isDue) return;
    this.held = LONG_PRESS_TIME;
    if (!this.isOpen || this.hasMoved || this.first.button !== 0) return;
    const { heard, failed } = new Dispatch(this.target, this.first).send('onLongPress');
    if (heard) this.mayClick = false;
    if (failed) this.cancel(this.first);
  }

  private close(name: string, input: PointerInput): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    new Dispatch(this.target, { ...input, button: this.first.button }).force(name);
  }

  private focusAt(input: PointerInput): void {
    const { focus, editing } = this.services;
    focus.pressed(this.target);
    editing.placeCaret(this.target, input);
  }

  /** Decides whether a press that has moved is a drag or a scroll. */
  private recognize(input: PointerInput): void {
    const { first, target } = this;
    const [x, y] = [input.x - first.x, input.y - first.y];
    const distance = Math.hypot(x, y);
    this.hasMoved ||= distance >= slopOf(first);
    const isTouch = first.pointerType === 'touch';
    if (target.field && !isTouch) return;
    const scrollers = this.hasMoved && this.mayScroll && first.button === 0 ? this.scrollersFor(x, y) : [];
    const source = this.reach.find(
      ({ host, props }) => host && props.onDragDetected && (props.dragButton ?? 0) === first.button,
    );
    const prefersScroll = isTouch && scrollers.length > 0 && this.held < PICK_UP_TIME;
    if (source && this.isOpen && !this.hasAskedToDrag && !prefersScroll) {
      if (distance < (source.props.dragThreshold ?? slopOf(first))) return;
      this.hasAskedToDrag = true;
      const { drags } = this.services;
      const event = new Dispatch(source, { ...input, button: first.button });
      if (drags.start(event, false)) this.gesture = drags.gesture();
      // The handler may also have cancelled this very press, by taking the window's focus.
      if (event.failed || !this.isOpen) return this.cancel(input);
    }
    if (!this.gesture && scrollers.length > 0) this.gesture = dragScroll(scrollers, first, this.services.inertia);
    if (this.gesture) this.close('onPointerCancel', input);
  }

  /** A control that follows the pointer itself, as a slider does, keeps it from what scrolls or drags around it. */
  private get reach(): HudNode[] {
    const keeper = this.path.findIndex(({ props }) => props.onPointerDown && props.onPointerMove);
    return keeper < 0 || !this.isOpen ? this.path : this.path.slice(0, keeper + 1);
  }

  private scrollersFor(x: number, y: number): HudNode[] {
    const { reach } = this;
    return scrollersAlong(scrollersOf(this.target), x, y).filter((node) => reach.includes(node));
  }
}
