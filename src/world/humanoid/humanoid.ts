import { signal } from '@preact/signals-core';
import { anyNumber, boolean, nonNegative, oneOf, positive, string } from '../../core/parser.js';
import type { Vec3 } from '../../core/vec.js';
import { isSameVector, vec3, ZERO, type Vec3Like } from '../../core/vec3-math.js';
import { change } from '../change.js';
import { Component } from '../component.js';
import type { GameObject } from '../game-object.js';
import { SEAT } from '../member-keys.js';
import type { PhysicsClass } from '../obstacles.js';
import { parseProperty, replicated, type Properties } from '../properties.js';
import { registerComponent } from '../registry.js';
import { Backpack } from './backpack.js';
import { bodyChoice, bodyReport, type Footing, type HumanoidBody } from './body.js';
import { ForceField } from './force-field.js';
import { KinematicBody } from './kinematic-body.js';
import { RULES, stateAfter, STATES, statesToDisable, type HumanoidState } from './states.js';
import { Steering, type MoveToOptions } from './steering.js';
import type { Tool } from './tool.js';
import { Vitals } from './vitals.js';

/** The events of a humanoid. */
export interface HumanoidEvents {
  healthChanged: [health: number, previous: number];
  /** It comes once, after the `healthChanged` and `stateChanged` of the death. */
  died: [];
  stateChanged: [state: HumanoidState, previous: HumanoidState];
  speedChanged: [speed: number, previous: number];
  /** A `moveTo` has ended. One that another `moveTo` replaces does not. */
  moveToFinished: [reached: boolean];
}

const PLAYER_REGENERATION = 0.01;

const limit = (raw: unknown): number => Math.max(0, anyNumber(raw));

/** Makes its object a character: one that has health, walks, jumps, holds tools and shows its name. */
export class Humanoid extends Component<HumanoidEvents> {
  // They are set in this order, so each comes after those that limit it.
  static override properties: Properties = replicated({
    disabledStates: { hidden: true },
    maxHealth: {},
    health: {},
    regeneration: { parse: (raw) => (raw === null ? raw : nonNegative(raw)) },
    state: { options: STATES },
    walkSpeed: { parse: nonNegative },
    jumpHeight: { parse: nonNegative },
    gravity: { parse: positive },
    autoRotate: { parse: boolean },
    turnSpeed: { parse: limit },
    body: { parse: bodyChoice, hidden: true, replicated: false },
    moveDirection: { mirror: (self, way: Vec3) => ((self as Humanoid).#steering.direction.value = vec3(way)) },
    speed: { mirror: (self, speed: number) => (self as Humanoid).#setSpeed(speed) },
    equippedTool: { hidden: true },
    seat: { hidden: true, mirror: (self, seat: Component | null) => ((self as Humanoid)[SEAT].value = seat) },
    displayName: { parse: string },
    displayDistanceType: { options: ['viewer', 'subject', 'none'] },
    nameDisplayDistance: { parse: limit },
    healthDisplayDistance: { parse: limit },
    healthDisplayType: { options: ['whenDamaged', 'always', 'never'] },
    nameOcclusion: { options: ['all', 'enemy', 'none'] },
    cameraOffset: {},
  });

  static {
    registerComponent('Humanoid', this);
  }

  /** The share of `maxHealth` regained each second. Default `null`: 0.01 for a player's character, and else none. */
  regeneration: number | null = null;
  /** In units a second. Default 16. */
  walkSpeed = 16;
  /** How high a jump goes. Default 7.2. */
  jumpHeight = 7.2;
  /** In units a second squared. Default 196.2. */
  gravity = 196.2;
  /** Whether it turns to face the way it walks. Default `true`. */
  autoRotate = true;
  /** In degrees a second. Default 720. */
  turnSpeed = 720;
  /** What moves its object. The default, `'kinematic'`, needs no physics; a `CharacterBody` takes its place. With `null` the game does the moving. */
  body: 'kinematic' | HumanoidBody | null = 'kinematic';
  /** The name over its head. Default `''`; see `shownName`. */
  displayName = '';
  /** Whose distances limit its nameplate: the viewer's (the default) or its own. `'none'` hides the nameplate. */
  displayDistanceType: 'viewer' | 'subject' | 'none' = 'viewer';
  /** How far away a name shows. Default 100. */
  nameDisplayDistance = 100;
  /** How far away a health bar shows. Default 100. */
  healthDisplayDistance = 100;
  /** When its health bar shows. Default `'whenDamaged'`. */
  healthDisplayType: 'whenDamaged' | 'always' | 'never' = 'whenDamaged';
  /** Whose nameplates are hidden behind walls. Default `'all'`. */
  nameOcclusion: 'all' | 'enemy' | 'none' = 'all';
  /** The tools that it carries. */
  readonly backpack: Backpack = new Backpack(this);

  /** @internal */
  readonly [SEAT] = signal<Component | null>(null);
  readonly #vitals = new Vitals(this);
  readonly #steering = new Steering(this);
  readonly #kinematic = new KinematicBody();
  readonly #speed = signal(0);
  readonly #cameraOffset = signal(ZERO);
  #footing: Footing | null = null;

  /** Default 100. Given to `addComponent`, it fills `health` too. Later it only lowers `health` to fit. */
  get maxHealth(): number {
    return this.#vitals.maxHealth.value;
  }

  set maxHealth(maxHealth: number) {
    change(() => {
      this.#vitals.maxHealth.value = parseProperty(this, 'maxHealth', positive, maxHealth);
      const isBeingAdded = !this.isDestroyed && !this.object.components.includes(this);
      this.#vitals.set(isBeingAdded ? { health: maxHealth } : {});
    });
  }

  /** Clamped from 0 to `maxHealth`. At 0 it dies, and stays at 0. Setting it ignores force fields. */
  get health(): number {
    return this.#vitals.health.value;
  }

  set health(health: number) {
    this.#vitals.set({ health: parseProperty(this, 'health', anyNumber, health) });
  }

  get isDead(): boolean {
    return this.state === 'dead';
  }

  /** Whether its object has an enabled `ForceField`. */
  get isProtected(): boolean {
    return this.object.getComponents(ForceField).some((field) => field.enabled);
  }

  /** Lowers its health unless it is protected, and returns by how much. A negative amount heals. */
  takeDamage(damage: number): number {
    return change(() => {
      parseProperty(this, 'the damage', anyNumber, damage);
      if (this.isProtected || this.isDead) return 0;
      const { health, maxHealth } = this;
      this.health = health - damage;
      return Math.min(health, Math.max(health - maxHealth, damage));
    });
  }

  /** What it is doing. Setting a state that is disabled does nothing, and nothing follows `'dead'`. */
  get state(): HumanoidState {
    return this.#vitals.state.value;
  }

  set state(state: HumanoidState) {
    this.#vitals.set({ state: parseProperty(this, 'state', oneOf(...STATES), state) });
  }

  /** The states that it cannot enter. With `'dead'` among them it lives on at 0 health. */
  get disabledStates(): readonly HumanoidState[] {
    return this.#vitals.disabledStates.value;
  }

  set disabledStates(states: readonly HumanoidState[]) {
    change(() => {
      this.#vitals.disabledStates.value = parseProperty(this, 'disabledStates', statesToDisable, states);
      this.#vitals.set({});
    });
  }

  /** The way it wants to go, in the world: level, and at most 1 long. */
  get moveDirection(): Vec3 {
    return this.#steering.direction.value;
  }

  /** How fast its body went in the last fixed step, not counting a jump's rise and fall. */
  get speed(): number {
    return this.#speed.value;
  }

  /** Walks that way until the next call, and ends any `moveTo`. A direction shorter than 1 walks more slowly. */
  move(direction: Vec3Like, relativeToCamera: boolean = false): void {
    change(() =>
      this.#steering.move(
        parseProperty(this, 'the direction', vec3, direction),
        parseProperty(this, 'relativeToCamera', boolean, relativeToCamera),
      ),
    );
  }

  /** Walks straight to a point or after an object, whatever its height, and then emits `moveToFinished`. */
  moveTo(target: Vec3Like | GameObject, options: MoveToOptions = {}): void {
    this.#steering.moveTo(target, options);
  }

  /** Jumps, if it has something to push off from. For a jump in mid-air, set `state` to `'jumping'`. */
  jump(): void {
    const state = this.#vitals.state.peek();
    if (RULES[state].canJump && (this.#footing !== 'air' || state === 'seated')) this.state = 'jumping';
  }

  /** The tool in its hand. Setting one puts the last away, and takes the new one into the backpack if need be. */
  get equippedTool(): Tool | null {
    return this.backpack.equipped;
  }

  set equippedTool(tool: Tool | null) {
    this.backpack.equip(tool);
  }

  /** The `Seat` that it sits in. */
  get seat(): PhysicsClass<'seat'> | null {
    return this[SEAT].value as PhysicsClass<'seat'> | null;
  }

  /** `displayName`, or if that is empty its player's name, or else its object's. */
  get shownName(): string {
    return this.displayName || (this.world.playerOf(this.object) ?? this.object).name;
  }

  /** Moves the point that a camera follows, in its object's space. */
  get cameraOffset(): Vec3 {
    return this.#cameraOffset.value;
  }

  set cameraOffset(offset: Vec3Like) {
    const next = parseProperty(this, 'cameraOffset', vec3, offset);
    if (!isSameVector(next, this.#cameraOffset.peek())) this.#cameraOffset.value = next;
  }

  /** All its time passes here, so that nothing depends on how the game cuts time into steps. */
  override physicsUpdate(dt: number): void {
    if (this.object.isReplica) return;
    this.#regenerate(dt);
    if (this.isDestroyed) return;
    const { state } = this;
    const speed = this.#driveBody(dt);
    // The goal goes before any listener, which may set a new one that this step must not count against.
    this.#steering.review(dt);
    // A state that the body or a listener has just set is due a step of its own.
    if (this.state === state) {
      const elapsed = (this.#vitals.elapsed += dt);
      const next = stateAfter(state, elapsed, this.#footing, this.disabledStates);
      if (next !== state) this.state = next;
    }
    this.#setSpeed(speed);
  }

  override onDestroy(): void {
    this.equippedTool = null;
  }

  #regenerate(dt: number): void {
    if (this.health === this.maxHealth || this.isDead) return;
    const rate = this.regeneration ?? (this.world.playerOf(this.object) ? PLAYER_REGENERATION : 0);
    if (rate > 0) this.health += this.maxHealth * rate * dt;
  }

  /** Returns the speed that it went at. */
  #driveBody(dt: number): number {
    const { pace } = RULES[this.state];
    const velocity = this.#steering.velocity(this.walkSpeed * pace, dt);
    const jumpSpeed = this.state === 'jumping' ? Math.sqrt(2 * this.gravity * this.jumpHeight) : 0;
    const body = this.body === 'kinematic' ? this.#kinematic : this.body;
    if (body && pace > 0 && this.autoRotate) this.#steering.turn(this.turnSpeed * dt);
    const report =
      body && parseProperty(this, "the body's report", bodyReport, body.step(this, { velocity, jumpSpeed }, dt));
    this.#footing = report?.footing ?? null;
    return report?.speed ?? 0;
  }

  #setSpeed(speed: number): void {
    const previous = this.speed;
    // Turning changes the last digits of a steady speed.
    if (speed === previous || (speed > 0 && Math.abs(speed - previous) < 1e-9)) return;
    this.#speed.value = speed;
    this.emit('speedChanged', speed, previous);
  }
}
