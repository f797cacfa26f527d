import { signal } from '@preact/signals-core';
import { change } from '../change.js';
import { Component } from '../component.js';
import { PASS_TO } from '../member-keys.js';
import { LIFE } from '../owner.js';
import { replicated, type Properties } from '../properties.js';
import { registerComponent } from '../registry.js';
import type { Humanoid } from './humanoid.js';

/** The events of a tool. */
export interface ToolEvents {
  equipped: [holder: Humanoid];
  unequipped: [holder: Humanoid];
  activated: [holder: Humanoid];
  deactivated: [holder: Humanoid];
}

/** Makes its object something that a humanoid can carry, hold and use. */
export class Tool extends Component<ToolEvents> {
  static override properties: Properties = replicated({
    isActive: { mirror: (self, isActive: boolean) => (self as Tool)[isActive ? 'activate' : 'deactivate']() },
  });

  static {
    registerComponent('Tool', this);
  }

  readonly #holder = signal<Humanoid | null>(null);
  readonly #active = signal(false);

  constructor() {
    super();
    // Not in `onLoad` and `onDestroy`, which a subclass is likely to replace.
    this[LIFE].hold(() => this.#letGo());
    this.object.on('parentChanged', () => this.#letGo(), this);
  }

  /** The name of its object. */
  get name(): string {
    return this.object.name;
  }

  /** The humanoid that has it equipped. */
  get holder(): Humanoid | null {
    return this.#holder.value;
  }

  /** True from `activate` until `deactivate`, or until it is unequipped or disabled. */
  get isActive(): boolean {
    return this.#active.value;
  }

  /** Uses it, as a press of the trigger does. Tells whether it worked: it must be enabled, and held by the living. */
  activate(): boolean {
    return change(() => {
      const { holder } = this;
      if (!holder || holder.isDead || !this.enabled) return false;
      this.#active.value = true;
      this.emit('activated', holder);
      return true;
    });
  }

  /** Releases the trigger. */
  deactivate(): void {
    change(() => this.#release(this.holder));
  }

  override onDisable(): void {
    this.deactivate();
  }

  /** @internal */
  [PASS_TO](holder: Humanoid | null): void {
    const previous = this.holder;
    this.#holder.value = holder;
    this.#release(previous);
    if (previous) this.emit('unequipped', previous);
    if (holder) this.emit('equipped', holder);
  }

  #release(holder: Humanoid | null): void {
    if (!holder || !this.isActive) return;
    this.#active.value = false;
    this.emit('deactivated', holder);
  }

  #letGo(): void {
    if (this.holder) this.holder.equippedTool = null;
  }
}
