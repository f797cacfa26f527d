import { signal } from '@preact/signals-core';
import { nonNegative, positive, string } from '../../core/parser.js';
import { vec3, ZERO } from '../../core/vector.js';
import { Component } from '../component.js';
import { parseProperty, type Properties } from '../properties.js';
import { registerComponent } from '../registry.js';

/** The events of a humanoid. */
export interface HumanoidEvents {
  healthChanged: [health: number, previous: number];
  died: [];
}

/** Makes its object a character. */
export class Humanoid extends Component<HumanoidEvents> {
  static override properties: Properties = {
    maxHealth: {},
    health: {},
    displayName: { parse: string },
    displayDistanceType: { options: ['viewer', 'subject', 'none'] },
    nameDisplayDistance: { parse: nonNegative },
    healthDisplayDistance: { parse: nonNegative },
    healthDisplayType: { options: ['whenDamaged', 'always', 'never'] },
    nameOcclusion: { options: ['all', 'enemy', 'none'] },
    cameraOffset: { parse: vec3 },
  };
  static {
    registerComponent('Humanoid', this);
  }
  displayName = '';
  displayDistanceType: 'viewer' | 'subject' | 'none' = 'viewer';
  nameDisplayDistance = 100;
  healthDisplayDistance = 100;
  healthDisplayType: 'whenDamaged' | 'always' | 'never' = 'whenDamaged';
  nameOcclusion: 'all' | 'enemy' | 'none' = 'all';
  cameraOffset = ZERO;
  readonly #health = signal(100);
  readonly #maxHealth = signal(100);
  get shownName(): string {
    return this.displayName || (this.world.playerOf(this.object) ?? this.object).name;
  }
  get maxHealth(): number {
    return this.#maxHealth.value;
  }
  set maxHealth(max: number) {
    this.#maxHealth.value = parseProperty(this, 'maxHealth', positive, max);
    this.health = this.object.components.includes(this) ? this.health : max;
  }
  get health(): number {
    return this.#health.value;
  }
  set health(health: number) {
    const previous = this.#health.peek();
    const next = Math.min(this.#maxHealth.peek(), parseProperty(this, 'health', nonNegative, health));
    if (next === previous || previous === 0) return;
    this.#health.value = next;
    this.emit('healthChanged', next, previous);
    if (next === 0) this.emit('died');
  }
  get isDead(): boolean {
    return this.health === 0;
  }
  takeDamage(amount: number): void {
    this.health = this.#health.peek() - amount;
  }
}
