import { useContext, useLayoutEffect, useState } from 'react';
import { nonNegative, parseArgument, positive, record } from '../core/parser.js';
import { isSignal, type Bindable } from '../core/signal.js';
import { soundSource, type SoundSource } from '../core/sound-files.js';
import { InterfaceSound } from './interface-sound.js';
import { LocaleContext } from './locale-context.js';
import { useComputed } from './signal-hooks.js';
import { useStage } from './stage-context.js';
import { useLatest } from './use-latest.js';

/** The options of `useSound`. Each is read when the sound starts. */
export interface SoundOptions {
  /** Multiplies the amplitude. Default 1. */
  volume?: Bindable<number>;
  /** Multiplies the speed, and with it the pitch. Default 1. */
  speed?: Bindable<number>;
}

/** What `useSound` returns. It keeps its identity, and either function can be a handler as it is. */
export interface Sound {
  /** Plays it from its start, over any earlier run. */
  readonly play: () => void;
  /** Fades out every run. */
  readonly stop: () => void;
}

const peeked = (raw: unknown): unknown => (isSignal(raw) ? raw.peek() : raw);

const soundOptions = /* @__PURE__ */ record<SoundOptions, { volume: number; speed: number }>({
  volume: [(raw) => nonNegative(peeked(raw)), 1],
  speed: [(raw) => positive(peeked(raw)), 1],
});

/** A sound of the interface, which has no place and no pause. A URL follows the locale. With no Web Audio, it is silent. */
export function useSound(src: SoundSource | null, options: SoundOptions = {}): Sound {
  parseArgument(soundSource, src, 'useSound', 'src');
  parseArgument(soundOptions, options, 'useSound', 'options');
  const stage = useStage('useSound');
  const locale = useContext(LocaleContext);
  const source = useComputed(() => (typeof src === 'string' && locale ? locale.localizer.value.asset(src) : src));
  const latest = useLatest(options);
  const [[sound, handle]] = useState(() => {
    const made = new InterfaceSound(
      () => parseArgument(soundOptions, latest.current, 'useSound', 'options'),
      (error) => stage.report(error),
    );
    return [made, { play: () => made.play(), stop: () => made.stop() }] as const;
  });
  useLayoutEffect(() => sound.mount(source), [sound, source]);
  return handle;
}
