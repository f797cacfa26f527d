import { levelsOf, type Levels, type TextDirection } from './bidi.js';
import { breakOpportunities } from './breaks.js';
import { graphemeStarts } from './graphemes.js';

const LONE_SURROGATE = /\p{Surrogate}/gu;

/** What is known of a text whatever its font and width. */
export class Paragraph {
  readonly text: string;
  /** Where each grapheme starts, and then the length. */
  readonly graphemes: readonly number[];
  readonly levels: Levels | null;
  private opportunities: Uint8Array | null = null;

  constructor(text: string, direction: TextDirection) {
    this.text = text.replace(LONE_SURROGATE, '\ufffd');
    this.graphemes = graphemeStarts(this.text);
    this.levels = levelsOf(this.text, direction);
  }

  /** For each index, 1 if a line may start there. */
  get breaks(): Uint8Array {
    return (this.opportunities ??= breakOpportunities(this.text));
  }
}
