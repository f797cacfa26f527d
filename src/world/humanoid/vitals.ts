import { signal } from '@preact/signals-core';
import { change } from '../change.js';
import type { Humanoid } from './humanoid.js';
import type { HumanoidState } from './states.js';

/** A humanoid's health and state. They change together, so that no listener finds it dead and healthy. */
export class Vitals {
  readonly health = signal(100);
  readonly maxHealth = signal(100);
  readonly state = signal<HumanoidState>('running');
  readonly disabledStates = signal<readonly HumanoidState[]>(Object.freeze([]));
  /** The seconds since the state began. */
  elapsed = 0;
  /** What a listener changes waits here, so that every listener hears of changes in the order they happened. */
  private readonly news: (() => void)[] = [];

  constructor(private readonly humanoid: Humanoid) {}

  /** Makes as much of the change as the rules allow. */
  set(wanted: { health?: number; state?: HumanoidState }): void {
    const [previousHealth, previousState] = [this.health.peek(), this.state.peek()];
    if (previousState === 'dead') return;
    const disabled = this.disabledStates.peek();
    let state = wanted.state && !disabled.includes(wanted.state) ? wanted.state : previousState;
    const health = state === 'dead' ? 0 : Math.max(0, Math.min(this.maxHealth.peek(), wanted.health ?? previousHealth));
    if (health === 0 && !disabled.includes('dead')) state = 'dead';
    if (health === previousHealth && state === previousState) return;

    const { humanoid, news } = this;
    const isTelling = news.length > 0;
    if (health !== previousHealth) news.push(() => humanoid.emit('healthChanged', health, previousHealth));
    if (state !== previousState) {
      this.elapsed = 0;
      news.push(() => humanoid.emit('stateChanged', state, previousState));
    }
    if (state === 'dead') news.push(() => this.die());
    change(() => {
      this.health.value = health;
      this.state.value = state;
      if (!isTelling) this.tell();
    });
  }

  private tell(): void {
    for (const each of this.news) each();
    this.news.length = 0;
  }

  /** The tool goes last, so that a listener can still see what to drop. */
  private die(): void {
    this.humanoid.emit('died');
    this.humanoid.equippedTool = null;
  }
}
