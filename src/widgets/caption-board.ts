import { sameValue, signal, type Signal } from '../index.js';

/** What `<Captions>` needs to know of a sound. */
export interface CaptionedSound {
  readonly caption: string;
  /** From 0, which is silence. 1 is full volume. */
  readonly level: number;
  /** In degrees clockwise from straight ahead. Null if it has no direction. */
  readonly bearing: number | null;
}

export class CaptionLine {
  readonly sound: Signal<CaptionedSound>;
  readonly isSounding = signal(true);
  /** The seconds since it was last heard. */
  silence = 0;

  constructor(sound: CaptionedSound) {
    this.sound = signal(sound);
  }
}

/** How much louder than a line on show another must be to take its place, so that two near the same level do not flicker. */
const INCUMBENCY = 1.5;

/** The captions to show: one line for each, with its loudest sound, in the order they came. */
export class CaptionBoard {
  readonly shown = signal<readonly CaptionLine[]>([]);
  private readonly lines = new Map<string, CaptionLine>();

  hear(sounds: readonly CaptionedSound[], threshold: number): void {
    const loudest = new Map<string, CaptionedSound>();
    for (const sound of sounds) {
      const { caption, level } = sound;
      if (caption && level >= threshold && level > (loudest.get(caption)?.level ?? 0)) loudest.set(caption, sound);
    }
    for (const [caption, sound] of loudest) {
      const line = this.lines.get(caption) ?? new CaptionLine(sound);
      this.lines.set(caption, line);
      line.sound.value = sound;
      line.silence = 0;
    }
    for (const [caption, line] of this.lines) line.isSounding.value = loudest.has(caption);
  }

  advance(dt: number, linger: number, limit: number): void {
    const shown = this.shown.peek();
    if (this.lines.size === 0 && shown.length === 0) return;
    for (const [caption, line] of this.lines) {
      if (!line.isSounding.peek() && (line.silence += dt) >= linger) this.lines.delete(caption);
    }
    const rank = (line: CaptionLine): number => line.sound.peek().level * (shown.includes(line) ? INCUMBENCY : 1);
    const lines = [...this.lines.values()];
    const chosen = lines.toSorted((a, b) => rank(b) - rank(a)).slice(0, limit);
    const next = lines.filter((line) => chosen.includes(line));
    if (!sameValue(next, shown)) this.shown.value = next;
  }
}
