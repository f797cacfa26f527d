import { untracked } from '@preact/signals-core';
import { HudError, type HudErrorCode } from '../core/errors.js';

/** A chat that forgot `localize={false}` would otherwise be remembered for ever. */
const MOST_REMEMBERED = 10_000;

/** Tells of each problem once. */
export class Reports {
  /** Tells where the text stands that is being translated, if an element asks for it. */
  place: (() => string) | undefined;
  private readonly told = new Set<string>();
  private readonly translated = new Set<string>();

  constructor(private readonly listener: ((warning: HudError) => void) | null) {}

  get isOn(): boolean {
    return this.listener !== null;
  }

  /** A translation that code put into a `<text>` is looked up again, and is not missing. */
  noteTranslated(text: string): void {
    if (!this.listener) return;
    if (this.translated.size >= MOST_REMEMBERED) this.translated.clear();
    this.translated.add(text);
  }

  /** `problem` is a function, since most calls are repeats. */
  once(code: HudErrorCode, locale: string, text: string, problem: () => string): void {
    if (!this.listener || this.told.size >= MOST_REMEMBERED || this.translated.has(text)) return;
    // "Score: 1" and "Score: 2" are one missing row.
    const key = `${code} ${locale} ${text.slice(0, 200).replace(/\d[\d.,]*/g, '0')}`;
    if (this.told.has(key)) return;
    this.told.add(key);
    untracked(() => this.listener!(new HudError(code, this.place?.() ?? 'translate', problem())));
  }
}
