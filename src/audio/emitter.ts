import type { Mix } from '../core/sounding.js';
import { registerComponent } from '../world/registry.js';
import { audibility, checkOpposite, interact, panOf } from './air.js';
import type { AudioListener } from './listener.js';
import { FOLLOWERS, PASS_ON, PINS } from './member-keys.js';
import { levelOf, panned } from './mix.js';
import type { AudioPart, AudioPin } from './part.js';
import { soundscapeOf } from './soundscape.js';
import { SpatialPart } from './spatial-part.js';

/** Sends what is wired to it into the world, from its object. With no curve, its volume is `min(1, (4 / distance)²)`. */
export class AudioEmitter extends SpatialPart {
  static {
    registerComponent('AudioEmitter', this);
  }

  /** @internal */
  readonly [PINS]: readonly AudioPin[] = ['input'];

  /** How loud it is to that listener, from 0 to 1: the curves of both, multiplied. It is 0 if they do not interact. */
  getAudibilityFor(listener: AudioListener): number {
    checkOpposite(this, listener, 'output', 'an AudioListener');
    return audibility(this, listener);
  }

  /** The enabled listeners of its group, however far away, apart from any whose own sound comes round to it. */
  getInteractingListeners(): AudioListener[] {
    return soundscapeOf(this.world).listeners.values.filter((listener) => interact(this, listener));
  }

  override onEnable(): void {
    soundscapeOf(this.world).emitters.add(this);
  }

  override onDisable(): void {
    soundscapeOf(this.world).emitters.delete(this);
  }

  /** @internal */
  override [PASS_ON](mix: Mix, send: (to: AudioPart, mix: Mix) => void): void {
    for (const listener of soundscapeOf(this.world).listeners) {
      const volume = audibility(this, listener);
      if (volume > 0) send(listener, panned(levelOf(mix) * volume, panOf(this, listener)));
    }
  }

  /** @internal */
  override get [FOLLOWERS](): readonly AudioPart[] {
    const { emitters, listeners } = soundscapeOf(this.world);
    return emitters.has(this) ? listeners.values.filter((each) => each.interactionGroup === this.interactionGroup) : [];
  }
}
