import { PageRoot } from '../hosts/page-root.js';
import { NO_INSETS } from '../layout/viewport.js';
import type { Device } from './devices.js';

/** A root on the toolbar's device, and in its time. */
export class StoryRoot extends PageRoot {
  device: Device | undefined;
  /** Unlike `timeScale`, this is the speed of `useFrame` and of `<RealTime>` too. */
  speed = 1;

  override resize(width: number, height: number): void {
    super.resize(width, height);
    if (this.device) this.stage.resize(width, height, { ...NO_INSETS, ...this.device.safeArea });
  }

  override tick(dt: number): void {
    const { stage, speed } = this;
    if (speed > 0) super.tick(dt * speed);
    // The player's hands keep to real time: gamepads are read, and a long press takes as long as ever.
    if (speed < 1) this.flushSync(() => stage.input.update(dt * (1 - speed)));
  }

  /** Runs one update of that many seconds, whatever the speed. */
  advance(seconds: number): void {
    const { speed } = this;
    this.speed = 1;
    try {
      this.update(seconds);
    } finally {
      this.speed = speed;
    }
  }
}
