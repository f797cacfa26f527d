import { signal } from '@preact/signals-core';
import { boolean, nonNegative, reject } from '../core/parser.js';
import { fromAxisAngle, IDENTITY, toEuler } from '../core/quat.js';
import { TIME_SLACK } from '../core/time.js';
import { add, UP, vec3, type Vec3Like } from '../core/vec3-math.js';
import { change } from '../world/change.js';
import { Humanoid } from '../world/humanoid/humanoid.js';
import { SEAT } from '../world/member-keys.js';
import { parseProperty, replicated, type Properties } from '../world/properties.js';
import { registerComponent } from '../world/registry.js';
import { STATE } from './part-state.js';
import { Part } from './part.js';
import { outward } from './pose.js';

/** A part that a character sits in when it touches it, until it jumps or dies. */
export class Seat extends Part {
  static override properties: Properties = replicated({
    disabled: { parse: boolean, changed: (seat) => (seat as Seat).disabled && (seat as Seat).eject() },
    cooldown: { parse: nonNegative },
    occupantOffset: { parse: vec3 },
    occupant: {
      hidden: true,
      mirror: (self, occupant: Humanoid | null) => ((self as Seat).#occupant.value = occupant),
    },
  });

  static {
    registerComponent('Seat', this);
  }

  /** Makes it a plain part, and frees it. Default `false`. */
  disabled = false;
  /** The seconds for which whoever got up cannot sit in it again. Default 3. */
  cooldown = 3;
  /** From the middle of its top to the occupant's position, along its own axes. Default none. */
  occupantOffset: Vec3Like = vec3([0, 0, 0]);

  readonly #occupant = signal<Humanoid | null>(null);
  readonly #leftAt = new WeakMap<Humanoid, number>();
  #stopListening: (() => void) | null = null;

  /** Who sits in it. */
  get occupant(): Humanoid | null {
    return this.#occupant.value?.isDestroyed ? null : this.#occupant.value;
  }

  /** Seats a humanoid, from anywhere and out of any other seat. Tells whether it now sits there. */
  sit(humanoid: Humanoid): boolean {
    const own = (raw: unknown): unknown =>
      (raw instanceof Humanoid && raw.world === this.world) || reject(raw, 'a Humanoid of its world');
    parseProperty(this, 'who sits', own, humanoid);
    return change(() => {
      if (!this.#takes(humanoid)) return this.occupant === humanoid;
      this.#free();
      if (humanoid.seat instanceof Seat) humanoid.seat.#free();
      this.#occupant.value = humanoid;
      humanoid[SEAT].value = this;
      this.#stopListening = humanoid.on('stateChanged', () => humanoid.state !== 'seated' && this.#free(), this);
      this.#carry();
      humanoid.state = 'seated';
      return this.occupant === humanoid;
    });
  }

  /** Stands its occupant up. */
  eject(): void {
    change(() => {
      const { occupant } = this;
      if (this.object.isReplica) return;
      this.#free();
      if (occupant?.state === 'seated') occupant.state = 'running';
    });
  }

  override onLoad(): void {
    this.on('touched', ({ object }) => {
      const humanoid = object.getComponent(Humanoid);
      if (humanoid && !humanoid.seat) this.sit(humanoid);
    });
  }

  override physicsUpdate(): void {
    this.#carry();
  }

  /** The game may have moved it in `update`. */
  override lateUpdate(): void {
    this.#carry();
  }

  override onDisable(): void {
    this.eject();
    super.onDisable();
  }

  #takes(humanoid: Humanoid): boolean {
    const isFree = !this.object.isReplica && this.enabled && !this.isDestroyed && !this.disabled && !this.occupant;
    const isAble = !humanoid.isDestroyed && !humanoid.isDead && !humanoid.disabledStates.includes('seated');
    const isCarried = this.object === humanoid.object || this.object.isDescendantOf(humanoid.object);
    const waited = this.world.time - (this.#leftAt.get(humanoid) ?? -Infinity);
    return isFree && isAble && !isCarried && waited >= this.cooldown - TIME_SLACK;
  }

  #carry(): void {
    const object = this.occupant?.object;
    if (!object || this.object.isReplica) return;
    const top = add({ x: 0, y: this.size.y / 2, z: 0 }, vec3(this.occupantOffset));
    const { position, orientation } = outward(this[STATE].pose, { position: top, orientation: IDENTITY });
    Object.assign(object, { worldPosition: position, worldOrientation: orientation });
  }

  #free(): void {
    const humanoid = this.#occupant.peek();
    if (!humanoid) return;
    this.#stopListening?.();
    this.#leftAt.set(humanoid, this.world.time);
    this.#occupant.value = humanoid[SEAT].value = null;
    const { object } = humanoid;
    object.worldOrientation = fromAxisAngle(UP, toEuler(object.worldOrientation).y);
  }
}
