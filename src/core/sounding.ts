import type { AudioDevice } from './audio-device.js';

/** The gains of a sound: of its own channels as they are, and of their mean on each side. */
export interface Mix {
  readonly direct: number;
  readonly left: number;
  readonly right: number;
}

export interface SoundingState {
  readonly mix: Mix;
  readonly rate: number;
  readonly loop: boolean;
}

/** The time constant of a change of gain, in seconds: too slow to click, and within 1% after 46 ms. */
const GLIDE = 0.01;
/** By then, a gain on its way to 0 has fallen by 70 dB. */
const FADE = 8 * GLIDE;

const PATHS = ['direct', 'left', 'right'] as const;
const SILENCE: Mix = { direct: 0, left: 0, right: 0 };
const MONO = { channelCount: 1, channelCountMode: 'explicit' } as const;

/** One buffer as it plays on a device. It gives its nodes back when it ends. */
export class Sounding {
  hasEnded = false;
  onEnd: (() => void) | null = null;
  private readonly source: AudioBufferSourceNode;
  private readonly gains: readonly GainNode[];
  private readonly sides: ChannelMergerNode;
  private readonly letGo: () => void;
  private mix: Mix;
  private rate: number;
  private isStopping = false;

  constructor(
    private readonly device: AudioDevice,
    readonly buffer: AudioBuffer,
    offset: number,
    state: SoundingState,
  ) {
    const { context } = device;
    // From its start it keeps its attack. In the middle of a wave, it has to fade in.
    this.mix = offset > 0 ? SILENCE : state.mix;
    this.rate = state.rate;
    this.source = new AudioBufferSourceNode(context, { buffer, playbackRate: state.rate });
    this.sides = new ChannelMergerNode(context, { numberOfInputs: 2 });
    this.gains = PATHS.map((path) => new GainNode(context, { gain: this.mix[path], ...(path !== 'direct' && MONO) }));
    const [direct, left, right] = this.gains;
    this.source.connect(direct).connect(context.destination);
    this.source.connect(left).connect(this.sides, 0, 0);
    this.source.connect(right).connect(this.sides, 0, 1);
    this.sides.connect(context.destination);
    this.source.onended = () => this.end();
    this.letGo = device.hold();
    this.set(state);
    this.source.start(0, offset);
  }

  set({ mix, rate, loop }: SoundingState): void {
    if (this.hasEnded) return;
    this.glideTo(mix);
    if (rate !== this.rate) this.source.playbackRate.value = this.rate = rate;
    this.source.loop = loop;
  }

  /** Fades it out. A sleeping device would play the fade when it wakes, so there it ends at once. */
  stop(): void {
    if (this.hasEnded || this.isStopping) return;
    this.isStopping = true;
    this.glideTo(SILENCE);
    this.source.stop(this.device.context.currentTime + FADE);
    if (!this.device.isAwake.peek()) this.end();
  }

  private glideTo(mix: Mix): void {
    const now = this.device.context.currentTime;
    PATHS.forEach(
      (path, i) => mix[path] !== this.mix[path] && this.gains[i].gain.setTargetAtTime(mix[path], now, GLIDE),
    );
    this.mix = mix;
  }

  private end(): void {
    this.hasEnded = true;
    this.source.onended = null;
    for (const node of [this.source, ...this.gains, this.sides]) node.disconnect();
    this.letGo();
    this.onEnd?.();
  }
}
