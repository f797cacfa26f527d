import type { Font, FontMetrics, TextMeasurer } from './measurer.js';

const ASCII = 128;
const MAX_FACES = 256;
const RECENT_FACES = 6;
const MAX_ENTRIES = 20_000;

/** Text that is measured and drawn as one: a word as the browser shapes it, or a single character. */
export interface Run {
  readonly text: string;
  readonly width: number;
  readonly face: Face;
  readonly rightToLeft: boolean;
  /** Belongs to whatever draws the text: the ways in which it has drawn this run. */
  versions: unknown[] | null;
}

/** One font, with what has been measured in it. */
export class Face {
  readonly ascent: number;
  readonly descent: number;
  private readonly runs = new Map<string, Run>();
  private rightToLeftRuns: Map<string, Run> | null = null;
  private zoomed: { zoom: number; metrics: FontMetrics } | null = null;
  private widest: number | null = null;
  private readonly asciiRuns = Array<Run | null>(ASCII).fill(null);
  private readonly digitPairs = new Float64Array(256).fill(NaN);
  private readonly pairs = new Map<number, number>();

  constructor(
    readonly font: Font,
    private readonly measurer: TextMeasurer,
  ) {
    const metrics = measurer.metrics?.(font);
    this.ascent = metrics?.ascent ?? font.size * 0.8;
    this.descent = metrics?.descent ?? font.size * 0.2;
  }

  /** The advance that tabular digits share. */
  get widestDigit(): number {
    return (this.widest ??= Math.max(...[...'0123456789'].map((digit) => this.run(digit).width)));
  }

  /** Its ascent and descent at `zoom` times its size, which are not in proportion, since browsers round them. */
  metricsAt(zoom: number): FontMetrics {
    if (this.zoomed?.zoom !== zoom) {
      const { ascent, descent } = new Face({ ...this.font, size: this.font.size * zoom }, this.measurer);
      this.zoomed = { zoom, metrics: { ascent, descent } };
    }
    return this.zoomed.metrics;
  }

  run(text: string, rightToLeft = false): Run {
    const runs = rightToLeft ? (this.rightToLeftRuns ??= new Map()) : this.runs;
    let run: Run | undefined = runs.get(text);
    if (run) return run;
    if (runs.size >= MAX_ENTRIES) runs.clear();
    run = {
      text,
      width: text === '' ? 0 : this.measurer.width(text, this.font, rightToLeft),
      face: this,
      rightToLeft,
      versions: null,
    };
    runs.set(text, run);
    return run;
  }

  /** The run of one UTF-16 code, found with no string to make or hash. */
  character(code: number): Run {
    return code < ASCII
      ? (this.asciiRuns[code] ??= this.run(String.fromCharCode(code)))
      : this.run(String.fromCharCode(code));
  }

  /** What the font adds between two characters, given by their UTF-16 codes. */
  kerning(left: number, right: number): number {
    // Counters change every frame, so digits skip the hash table.
    if (left >> 4 !== 3 || right >> 4 !== 3) return this.lookUpKerning(left, right);
    const index = ((left & 15) << 4) | (right & 15);
    if (Number.isNaN(this.digitPairs[index])) this.digitPairs[index] = this.lookUpKerning(left, right);
    return this.digitPairs[index];
  }

  private lookUpKerning(left: number, right: number): number {
    const key = (left << 16) | right;
    let kerning = this.pairs.get(key);
    if (kerning !== undefined) return kerning;
    if (this.pairs.size >= MAX_ENTRIES) this.pairs.clear();
    const [a, b] = [String.fromCharCode(left), String.fromCharCode(right)];
    kerning = this.measurer.width(a + b, this.font) - this.run(a).width - this.run(b).width;
    this.pairs.set(key, kerning);
    return kerning;
  }
}

/** The faces that one root uses. */
export class Faces {
  private readonly faces = new Map<string, Face>();
  /** A frame goes back and forth among a few, which are found here with no key to build. */
  private readonly recent: Face[] = [];
  private turn = 0;

  constructor(private readonly measurer: TextMeasurer) {}

  get(family: string, size: number, weight: number, style: Font['style']): Face {
    const { recent } = this;
    for (let i = 0; i < recent.length; i++) {
      const { font } = recent[i];
      if (font.size === size && font.family === family && font.weight === weight && font.style === style)
        return recent[i];
    }
    const key = `${style} ${weight} ${size} ${family}`;
    let face = this.faces.get(key);
    if (!face) {
      // A tweened `fontSize` asks for a new face every frame.
      if (this.faces.size >= MAX_FACES) this.faces.clear();
      face = new Face({ family, size, weight, style }, this.measurer);
      this.faces.set(key, face);
    }
    return (recent[this.turn++ % RECENT_FACES] = face);
  }

  /** Forgets every measurement, for when a font has loaded. */
  clear(): void {
    this.faces.clear();
    this.recent.length = this.turn = 0;
  }
}
