import { signal } from '@preact/signals-core';
import { nonNegative, positive, record } from '../../core/parser.js';
import { fromEuler, multiply, rotate } from '../../core/quat.js';
import { TIME_SLACK } from '../../core/time.js';
import type { Vec3 } from '../../core/vec.js';
import { add, vec3, ZERO, type Vec3Like } from '../../core/vec3-math.js';
import { seconds } from '../../motion/info.js';
import type { Pose } from './projection.js';

/** The options of `camera.shake`. */
export interface ShakeOptions {
  /** The seconds over which it dies away. `Infinity` keeps it at full strength until it is stopped. Default 0.5. */
  readonly time?: number;
  /** The most degrees of pitch, yaw and roll. One number sets all three. Default 1. */
  readonly angle?: number | Vec3Like;
  /** The most that it moves along each of the camera's axes. One number sets all three. Default 0. */
  readonly offset?: number | Vec3Like;
  /** About how many swings it makes in a second. Default 12. */
  readonly frequency?: number;
}

interface Settings {
  readonly time: number;
  readonly angle: Vec3;
  readonly offset: Vec3;
  readonly frequency: number;
}

interface Shake extends Settings {
  /** Makes each shake differ from the last. */
  readonly seed: number;
  age: number;
}

const amplitudes = (raw: unknown): Vec3 => vec3(typeof raw === 'number' ? Array(3).fill(nonNegative(raw)) : raw);

export const shakeOptions = /* @__PURE__ */ record<ShakeOptions, Settings>({
  time: [(raw) => (raw === Infinity ? raw : seconds(raw)), 0.5],
  angle: [amplitudes, { x: 1, y: 1, z: 1 }],
  offset: [amplitudes, ZERO],
  frequency: [positive, 12],
});

/** From -1 to 1, and 0 at first. Its two waves never fall into step, and each channel has rates of its own. */
function wobble(cycles: number, channel: number): number {
  const rate = 0.8 + 0.4 * ((channel * 0.618034) % 1);
  const phase = 2 * Math.PI * cycles * rate * (channel % 2 === 0 ? 1 : -1);
  return 0.7 * Math.sin(phase) + 0.3 * Math.sin(phase * Math.sqrt(3));
}

function swing({ time, frequency, seed, age }: Shake, most: Vec3, firstChannel: number): Vec3 {
  const along = (axis: number): number =>
    (1 - age / time) ** 2 * wobble(age * frequency, seed * 7 + firstChannel + axis);
  return { x: most.x * along(0), y: most.y * along(1), z: most.z * along(2) };
}

/** The shakes of one camera, which add up. Each is a function of its age alone, and so of no frame rate. */
export class Shakes {
  private readonly running = new Set<Shake>();
  private readonly sum = signal<{ angle: Vec3; offset: Vec3 } | null>(null);
  private started = 0;

  start(settings: Settings): () => void {
    const shake: Shake = { ...settings, seed: this.started++, age: 0 };
    this.running.add(shake);
    return () => void (this.running.delete(shake) && this.advance(0));
  }

  stop(): void {
    this.running.clear();
    this.sum.value = null;
  }

  advance(dt: number): void {
    let [angle, offset] = [ZERO, ZERO];
    for (const shake of this.running) {
      shake.age += dt;
      if (shake.age >= shake.time - TIME_SLACK) this.running.delete(shake);
      else [angle, offset] = [add(angle, swing(shake, shake.angle, 0)), add(offset, swing(shake, shake.offset, 3))];
    }
    this.sum.value = this.running.size > 0 ? { angle, offset } : null;
  }

  applyTo({ position, orientation }: Pose): Pose {
    const sum = this.sum.value;
    if (!sum) return { position, orientation };
    return {
      position: add(position, rotate(orientation, sum.offset)),
      orientation: multiply(orientation, fromEuler(sum.angle)),
    };
  }
}
