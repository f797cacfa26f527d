import { createAtom, type Atom, type Span } from './atoms.js';
import { graphemeStarts } from './graphemes.js';
import type { Paragraph } from './paragraph.js';

/** Text that was measured to fit must still fit after its width has been through layout's sums. */
export const TOLERANCE = 0.005;
const SOFT_HYPHEN = '\u00ad';

/** One line, in reading order. */
export interface Line {
  readonly atoms: Atom[];
  /** Where it starts in the paragraph. */
  readonly start: number;
  /** It ends in the middle of a word that is wider than any line. */
  splitsWord: boolean;
}

export function widthOf(atoms: readonly Atom[]): number {
  return atoms.reduce((width, atom, i) => width + atom.width + (i > 0 ? atom.kerning : 0), 0);
}

function isBlank({ kind }: Atom): boolean {
  return kind === 'space' || kind === 'newline';
}

function dropTrailingBlanks(atoms: Atom[]): void {
  while (atoms.length > 0 && isBlank(atoms.at(-1)!)) atoms.pop();
}

/** Splits a word after the most graphemes that fit, and at least `least`. Either part may be null. */
function splitToFit(atom: Atom, room: number, least: number): [head: Atom | null, tail: Atom | null] {
  const { kind, start, end, span, level, kerning, run } = atom;
  const cuts = kind === 'word' ? graphemeStarts(run.text) : [0, end - start];
  const head = (count: number): Atom =>
    createAtom(kind, run.text.slice(0, cuts[count]), start, start + cuts[count], span, level, kerning);
  if (cuts.length <= 2 && least > 0) return [atom, null];
  let count = least;
  while (count + 2 < cuts.length && head(count + 1).width <= room + TOLERANCE) count++;
  if (count === 0) return [null, atom];
  return [head(count), createAtom(kind, run.text.slice(cuts[count]), start + cuts[count], end, span, level, 0)];
}

/** Fills lines greedily, as a browser does with `white-space: pre-wrap` and `overflow-wrap: break-word`. */
class LineFiller {
  readonly lines: Line[] = [{ atoms: [], start: 0, splitsWord: false }];
  private line = this.lines[0];
  private used = 0;

  constructor(private readonly room: number) {}

  /** Adds what lies between two break opportunities. Its trailing spaces may hang past the end of the line. */
  addSegment(segment: readonly Atom[]): void {
    const inked = segment.slice(0, segment.findLastIndex((atom) => !isBlank(atom)) + 1);
    const last = inked.at(-1);
    const hyphen = last?.run.text.endsWith(SOFT_HYPHEN) ? last.span.face.run('-').width : 0;
    const width = widthOf(inked);
    if (last && this.line.atoms.length > 0 && !this.fits(inked[0].kerning + width + hyphen)) this.wrap(inked[0].start);
    const tooWide = width > this.room + TOLERANCE;
    for (const atom of segment) {
      if (tooWide && !isBlank(atom)) this.addSplitting(atom);
      else this.add(atom);
    }
  }

  add(atom: Atom): void {
    this.used += atom.width + (this.line.atoms.length > 0 ? atom.kerning : 0);
    this.line.atoms.push(atom);
    if (atom.kind === 'newline') this.startLine(atom.end);
  }

  private addSplitting(whole: Atom): void {
    for (let atom: Atom | null = whole; atom;) {
      const isFirst = this.line.atoms.length === 0;
      const kerning = isFirst ? 0 : atom.kerning;
      if (this.fits(kerning + atom.width)) return this.add(atom);
      const [head, tail]: (Atom | null)[] = splitToFit(atom, this.room - this.used - kerning, Number(isFirst));
      if (head) this.add(head);
      this.line.splitsWord = true;
      if (tail) this.startLine(tail.start);
      atom = tail;
    }
  }

  private fits(width: number): boolean {
    return this.used + width <= this.room + TOLERANCE;
  }

  private wrap(at: number): void {
    const { atoms } = this.line;
    const { run, end, span, level } = atoms.at(-1)!;
    if (run.text.endsWith(SOFT_HYPHEN)) atoms.push(createAtom('word', '-', end, end, span, level, 0));
    dropTrailingBlanks(atoms);
    this.startLine(at);
  }

  private startLine(start: number): void {
    this.lines.push((this.line = { atoms: [], start, splitsWord: false }));
    this.used = 0;
  }
}

/** With a room of `Infinity`, only newlines end lines. */
export function breakLines(paragraph: Paragraph, atoms: readonly Atom[], room: number): Line[] {
  const filler = new LineFiller(room);
  if (room === Infinity) {
    for (const atom of atoms) filler.add(atom);
    return filler.lines;
  }
  const { breaks } = paragraph;
  for (let start = 0, end = 1; start < atoms.length; start = end++) {
    while (end < atoms.length && !breaks[atoms[end].start] && atoms[end - 1].kind !== 'newline') end++;
    filler.addSegment(atoms.slice(start, end));
  }
  // Spaces before a newline count towards their line only while they fit.
  for (const line of filler.lines) if (widthOf(line.atoms) > room + TOLERANCE) dropTrailingBlanks(line.atoms);
  return filler.lines;
}

/** Cuts a line so that it fits with an ellipsis at its end, which is set like `span` and runs at `level`. */
export function endWithEllipsis({ atoms, start }: Line, room: number, span: Span, level: number): void {
  let left = room - span.face.run('…').width;
  let count = 0;
  for (; count < atoms.length; count++) {
    const kerning = count > 0 ? atoms[count].kerning : 0;
    if (kerning + atoms[count].width > left + TOLERANCE) {
      const [head] = splitToFit(atoms[count], left - kerning, 0);
      if (head) atoms[count++] = head;
      break;
    }
    left -= kerning + atoms[count].width;
  }
  atoms.length = count;
  dropTrailingBlanks(atoms);
  const end = atoms.at(-1)?.end ?? start;
  atoms.push(createAtom('word', '…', end, end, span, level, 0));
}
