import { createLocalizer, type TableEntry } from 'hudframe/locale';
import type { Mounted } from '../../page/suite';

export interface LocaleCase {
  rows: number;
}

/** All that the small table has of one kind. */
const TEXTS = 500;
const ROUNDS = 20;

/** A different word of five letters for each number. */
const wordFor = (n: number): string => (36 ** 4 + ((n * 7919) % 36 ** 4)).toString(36);

interface Kind {
  source(word: string, count: string): string;
  german(word: string, count: string): string;
}

const EXACT: Kind = { source: (word) => `Open the ${word} chest`, german: (word) => `Öffne die Truhe ${word}` };
const PATTERN: Kind = {
  source: (word, count) => `You found ${count} ${word} gems in the cave.`,
  german: (word, count) => `In der Höhle lagen ${count} Steine ${word}.`,
};

/** The even rows are of the `kind` that is looked up. */
function mount({ rows }: LocaleCase, kind: Kind, other: Kind): Mounted {
  const entries = Array.from({ length: rows }, (_, row): TableEntry => {
    const { source, german } = row % 2 === 0 ? kind : other;
    return { source: source(wordFor(row), '{0}'), translations: { de: german(wordFor(row), '{0}') } };
  });
  const { translate } = createLocalizer({ locales: ['de'], entries }, { locale: 'de' });
  const asked = Array.from({ length: TEXTS }, (_, i) => {
    const word = wordFor((i * rows) / TEXTS);
    return { word, count: String(i), expected: kind.german(word, String(i)) };
  });
  return {
    step(): void {
      for (let round = 0; round < ROUNDS; round++) {
        for (const { word, count, expected } of asked) {
          const translated = translate(kind.source(word, count));
          if (translated !== expected) throw new Error(`Expected "${expected}", and got "${translated}".`);
        }
      }
    },
  };
}

export const mountExact = (params: LocaleCase): Mounted => mount(params, EXACT, PATTERN);
export const mountPattern = (params: LocaleCase): Mounted => mount(params, PATTERN, EXACT);
