import type { ReadonlySignal } from '@preact/signals-core';
import { useLayoutEffect, useMemo, useRef } from 'react';
import { BadValue, parseArgument, positive, string } from '../core/parser.js';
import { fillPlaceholders, type Put, type Values } from '../core/placeholders.js';
import { tweenInfo } from '../motion/info.js';
import { objectSubject } from '../motion/subject.js';
import { Tween } from '../motion/tween.js';
import { graphemeStarts } from '../text/graphemes.js';
import { readRichText } from '../tree/rich-text.js';
import { useLanguage } from './locale.js';
import { useClock } from './real-time.js';
import { useComputed, useSignal } from './signal-hooks.js';
import { useStage } from './stage-context.js';
import { useLatest } from './use-latest.js';

/** The options of `useTypewriter`. */
export interface TypewriterOptions {
  /** Characters a second. Default 30. */
  readonly speed?: number;
  /** Seconds before the first. Default 0. */
  readonly delay?: number;
  /** Pass these as you do to the `<text>`, so that tags are skipped, and values and translations counted. */
  readonly richText?: boolean;
  readonly values?: Values;
  readonly localize?: boolean;
  readonly context?: string;
  /** It types even for a player who has asked for reduced motion. Default `false`. */
  readonly essential?: boolean;
  /** Called when the last character shows. */
  readonly onDone?: () => void;
}

/** What `useTypewriter` returns. */
export interface Typewriter {
  /** Pass it as `maxVisibleGraphemes`. */
  readonly visible: ReadonlySignal<number>;
  readonly isDone: ReadonlySignal<boolean>;
  /** Shows the rest at once. */
  skip(): void;
}

function shownText(write: (put?: Put) => string, richText: boolean): string {
  try {
    if (!richText) return write();
    return readRichText(write).reduce((all, { text, marks }) => all + (marks.caps ? text.toUpperCase() : text), '');
  } catch (thrown) {
    // Malformed markup is shown as typed.
    if (thrown instanceof BadValue) return write();
    throw thrown;
  }
}

/** Reveals a text one character, as a reader counts them, at a time. It starts again when the text changes. */
export function useTypewriter(text: string, options: TypewriterOptions = {}): Typewriter {
  const caller = 'useTypewriter';
  const [stage, clock] = [useStage(caller), useClock(caller)];
  const { speed = 30, delay, essential, richText = false, values = null, localize = true, context, onDone } = options;
  const source = parseArgument(string, text, caller, 'the text');
  const language = useLanguage();
  const shown = shownText(
    (put) =>
      language && localize ? language.translate(source, values, context, put) : fillPlaceholders(source, values, put),
    richText,
  );
  const total = useMemo(() => graphemeStarts(shown).length - 1, [shown]);
  const time = total / parseArgument(positive, speed, caller, 'speed');
  const latest = useLatest({
    info: parseArgument(tweenInfo, { time, delay, essential, style: 'linear' }, caller, 'options'),
    onDone,
  });
  const typed = useSignal(0);
  const isDone = useSignal(false);
  const running = useRef<Tween>(null);

  useLayoutEffect(() => {
    typed.value = 0;
    isDone.value = false;
    const tween = (running.current = new Tween(objectSubject(typed, clock), latest.current.info, [
      { key: 'value', goals: [total], offsets: null },
    ]));
    const stopListening = tween.on('finished', () => {
      typed.value = total;
      isDone.value = true;
      stage.guard('onDone', () => latest.current.onDone?.());
    });
    tween.play();
    return () => (stopListening(), void tween.cancel());
  }, [stage, clock, latest, typed, isDone, shown, total]);

  const visible = useComputed(() => Math.floor(typed.value + 1e-6));
  return useMemo(() => ({ visible, isDone, skip: () => void running.current?.cancel() }), [visible, isDone]);
}
