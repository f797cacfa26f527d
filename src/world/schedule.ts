import type { Component } from './component.js';
import { FAIL } from './events.js';
import type { Life } from './life.js';
import { running } from './owner.js';

type Method = 'physicsUpdate' | 'update' | 'lateUpdate';

/** How often in one step what was added by a `start` is started too. The rest waits, so that a chain cannot hang it. */
const MOST_START_ROUNDS = 64;

const byWeight = (a: Life, b: Life): number => a.weight - b.weight || a.order - b.order;

/**
 * The components that have one of the per-step methods. The list changes only between runs, so whatever they add,
 * remove or reweigh during one, nobody is skipped and nobody runs twice.
 */
class Phase {
  lives: Life[] = [];
  isStale = false;

  /** `call` names the method in its code, which is several times as quick as looking it up by a string. */
  constructor(
    readonly method: Method,
    private readonly call: (component: Component, dt: number) => void,
  ) {}

  run(dt: number): void {
    if (this.isStale) this.lives = this.lives.filter((life) => !life.isReleased).sort(byWeight);
    this.isStale = false;
    const { lives, call } = this;
    for (let i = 0; i < lives.length; i++) {
      const life = lives[i];
      if (!life.runs) continue;
      running.owner = life;
      try {
        call(life.component, dt);
      } catch (thrown) {
        this.report(life, thrown);
      }
    }
    running.owner = null;
  }

  /** Once, since it will probably throw in every step. */
  private report(life: Life, thrown: unknown): void {
    if (life.failed?.includes(this.method)) return;
    (life.failed ??= []).push(this.method);
    life.component[FAIL](this.method, thrown);
  }
}

/** Starts and updates the components of a world, in order of weight. */
export class Schedule {
  readonly physicsUpdate = new Phase('physicsUpdate', (component, dt) => component.physicsUpdate!(dt));
  readonly update = new Phase('update', (component, dt) => component.update!(dt));
  readonly lateUpdate = new Phase('lateUpdate', (component, dt) => component.lateUpdate!(dt));
  private readonly phases = [this.physicsUpdate, this.update, this.lateUpdate];
  private waiting: Life[] = [];

  /** It starts in the next step. */
  add(life: Life): void {
    this.waiting.push(life);
  }

  /** A component has been reweighed or destroyed. */
  changed(component: Component): void {
    for (const phase of this.phases) if (component[phase.method]) phase.isStale = true;
  }

  start(): void {
    for (let round = 0; round < MOST_START_ROUNDS && this.waiting.length > 0; round++) {
      const starting = this.waiting.sort(byWeight);
      this.waiting = [];
      for (const life of starting) {
        if (!life.start()) continue;
        for (const phase of this.phases) if (life.component[phase.method]) phase.lives.push(life);
        this.changed(life.component);
      }
    }
  }
}
