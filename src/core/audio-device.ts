import { signal } from '@preact/signals-core';

/** Browsers differ in which of these lets a page make sound: for a finger, it is the lifting. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];

/** The seconds by which a sound may start late. The gesture that fires the first one takes a moment to wake the device. */
export const GRACE = 0.25;

export const hasWebAudio = (): boolean => typeof AudioContext !== 'undefined';

let page: AudioDevice | null = null;

/** An audio context, which a gesture starts for as long as anything holds it. */
export class AudioDevice {
  /** Whether what starts now is heard now. What is started on a sleeping context all comes out when it wakes. */
  readonly isAwake = signal(false);
  private holders = 0;
  private hasRun = false;

  constructor(readonly context: BaseAudioContext) {}

  /** The one that all HUDs and worlds share. It is never closed, since a new one might need another gesture. */
  static ofPage(): AudioDevice | null {
    return hasWebAudio() ? (page ??= new AudioDevice(new AudioContext())) : null;
  }

  /** Returns the function that lets go, to be called once. */
  hold(): () => void {
    if (this.holders++ === 0) {
      this.context.addEventListener('statechange', this.follow);
      this.follow();
      if (this === page) this.resume();
    }
    return () => {
      if (--this.holders > 0) return;
      this.context.removeEventListener('statechange', this.follow);
      this.awaitGesture(false);
      if (this === page) (this.context as AudioContext).suspend().catch(() => {});
    };
  }

  private readonly follow = (): void => {
    const { state } = this.context;
    const isAwake = state === 'running' || (state === 'suspended' && 'startRendering' in this.context);
    // A game's own context that has run and is suspended again was suspended by the game.
    const isMeant = state === 'closed' || (state === 'suspended' && this.hasRun && this !== page);
    this.hasRun ||= isAwake;
    this.awaitGesture(!isAwake && !isMeant);
    this.isAwake.value = isAwake;
  };

  /** A refusal leaves it waiting for the next gesture. */
  private readonly resume = (): void => void (this.context as AudioContext).resume().catch(() => {});

  private awaitGesture(waits: boolean): void {
    for (const type of GESTURES) {
      // In the capture phase, since a HUD keeps the events that it claims from going further.
      if (waits) globalThis.addEventListener?.(type, this.resume, { capture: true, passive: true });
      else globalThis.removeEventListener?.(type, this.resume, { capture: true });
    }
  }
}
