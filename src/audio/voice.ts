import { TIME_SLACK } from '../core/time.js';

/** One run of a player's sound, on the world's clock. A seek makes another. */
export class Voice {
  hasEnded = false;
  /** No effect has run since it began, so no output has started it. To advance it now would cut off its attack. */
  isNew = true;

  private constructor(
    readonly isShot: boolean,
    public time: number,
    readonly volume: number,
    readonly speed: number,
  ) {}

  static track(time: number): Voice {
    return new Voice(false, time, 1, 1);
  }

  static shot(volume: number, speed: number): Voice {
    return new Voice(true, 0, volume, speed);
  }

  advance(dt: number, duration: number, loops: boolean): void {
    if (this.isNew) return void (this.isNew = false);
    this.time += dt * this.speed;
    if (loops) this.time %= duration;
    else this.hasEnded = this.time >= duration - TIME_SLACK;
  }
}
