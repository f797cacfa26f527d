import { signal } from '@preact/signals-core';
import type { InputDevice } from '../tree/events.js';
import type { HudNode } from '../tree/node.js';
import type { InputHost } from './dispatch.js';
import { DragAndDrop } from './drag.js';
import { Editing } from './editing.js';
import { Focus } from './focus.js';
import { Gamepads, NO_PADS, type GamepadState } from './gamepads.js';
import { Keys } from './keys.js';
import { Pointers } from './pointers.js';
import { Inertia } from './scrolling.js';

/** All of one root's input. It knows no DOM: a host, or a test, feeds it. */
export class RootInput {
  readonly device = signal<InputDevice>('mouse');
  readonly drags: DragAndDrop;
  readonly editing: Editing;
  readonly focus: Focus;
  readonly gamepads: Gamepads;
  readonly keys: Keys;
  readonly pointers: Pointers;
  /** The host sets these. */
  readPads: () => readonly (GamepadState | null)[] = () => NO_PADS;
  onFocusChange: () => void = () => {};
  /** Something has changed since hover was last looked at. */
  sceneChanged = false;
  private readonly inertia = new Inertia();

  constructor(host: InputHost) {
    const drags = (this.drags = new DragAndDrop(host));
    const editing = (this.editing = new Editing(host));
    const focus = (this.focus = new Focus(host, (to) => {
      editing.focusOn(to);
      this.onFocusChange();
    }));
    const keys = (this.keys = new Keys(host, focus, editing, drags));
    this.pointers = new Pointers(host, { drags, editing, focus, inertia: this.inertia });
    this.gamepads = new Gamepads({
      down: (input) => (this.use('gamepad'), keys.down(input)),
      up: (input) => keys.up(input),
    });
  }

  /** Whether keys and gamepad buttons are the HUD's: something has the focus, or a scope traps it. */
  get holdsKeys(): boolean {
    return this.focus.focused !== null || this.focus.trap !== null;
  }

  /** Notes what the player is using, whether or not the HUD takes the event. */
  use(device: InputDevice): void {
    if (device === this.device.peek()) return;
    this.device.value = device;
    this.focus.showRing(device === 'keyboard' || device === 'gamepad');
  }

  update(dt: number): void {
    const { focus, drags } = this;
    this.gamepads.update(this.readPads(), dt);
    if (!drags.source) focus.includesDropTargets = false;
    focus.validate();
    this.inertia.update(dt);
    drags.update(dt);
    this.editing.update(dt);
    const moved = this.sceneChanged;
    this.sceneChanged = false;
    this.pointers.update(dt, moved);
  }

  /** The window has lost the focus, so no release will come. */
  interrupt(): void {
    this.pointers.cancelAll();
    this.keys.releaseAll();
    this.drags.cancel('aborted');
  }

  /** Called while `node` is still in the tree, so that the source of a drag can hear of its end. */
  unmounting(node: HudNode): void {
    this.drags.unmounting(node);
    this.focus.forget(node);
  }
}
