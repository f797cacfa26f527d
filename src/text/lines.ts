import { insertedAtom, partOf, type Atom, type Span } from './atoms.js';
import { graphemeStarts } from './graphemes.js';
import type { Paragraph } from './paragraph.js';

/** Text that was measured to fit must still fit after its width has been through layout's sums. */
export const TOLERANCE = 0.005;
const SOFT_HYPHEN = '\u00ad';
const WIDE_CLOSING_BRACKET = /^[〉》」』】〕〗〙〛）］｝｠]$/;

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

/** Half of a wide closing bracket is blank. It gives that up to fit a line, if its font does so before another. */
function squeezed(atom: Atom): Atom | null {
  if (!WIDE_CLOSING_BRACKET.test(atom.run.text)) return null;
  const code = atom.run.text.charCodeAt(0);
  return { ...atom, width: atom.width + atom.span.face.kerning(code, code) };
}

/** The indices at which an atom may be cut, and its two ends. */
function cutsIn({ kind, whole, start, end }: Atom): number[] {
  return kind === 'word' ? graphemeStarts(whole.slice(start, end)).map((cut) => start + cut) : [start, end];
}

/** The last cut up to which the atom fits when it starts at the cut `from`. It is `from` if not one grapheme does. */
function lastFittingCut(atom: Atom, cuts: readonly number[], from: number, room: number): number {
  let to = from;
  while (to + 1 < cuts.length && partOf(atom, cuts[from], cuts[to + 1]).width <= room + TOLERANCE) to++;
  return to;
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
    if (last && this.line.atoms.length > 0 && !this.fits(inked[0].kerning + width + hyphen)) {
      if (this.addSqueezed(segment, inked[0].kerning + width)) return;
      this.wrap(inked[0].start);
    }
    const tooWide = width > this.room + TOLERANCE;
    if (tooWide && this.addSqueezed(segment, width)) return;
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

  /** Adds a segment that is too wide, if it fits with its last bracket squeezed. Tells whether it did. */
  private addSqueezed(segment: readonly Atom[], width: number): boolean {
    const last = segment.findLast((atom) => !isBlank(atom));
    const narrow = last && squeezed(last);
    if (!narrow || !this.fits(width - last.width + narrow.width)) return false;
    for (const atom of segment) this.add(atom === last ? narrow : atom);
    return true;
  }

  private addSplitting(atom: Atom): void {
    const kerning = this.line.atoms.length > 0 ? atom.kerning : 0;
    if (this.fits(kerning + atom.width)) return this.add(atom);
    const cuts = cutsIn(atom);
    for (let from = 0, room = this.room - this.used - kerning; ; room = this.room) {
      // An empty line takes one grapheme whatever its width.
      const to = Math.max(lastFittingCut(atom, cuts, from, room), from + Number(this.line.atoms.length === 0));
      if (to > from) this.add(partOf(atom, cuts[from], cuts[to]));
      if (to === cuts.length - 1) return;
      this.line.splitsWord = true;
      this.startLine(cuts[(from = to)]);
    }
  }

  private fits(width: number): boolean {
    return this.used + width <= this.room + TOLERANCE;
  }

  private wrap(at: number): void {
    const { atoms } = this.line;
    const { run, end, span, level } = atoms.at(-1)!;
    if (run.text.endsWith(SOFT_HYPHEN)) atoms.push(insertedAtom('-', end, span, level));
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
    const atom = atoms[count];
    left -= count > 0 ? atom.kerning : 0;
    if (atom.width > left + TOLERANCE) {
      const cuts = cutsIn(atom);
      const to = lastFittingCut(atom, cuts, 0, left);
      if (to > 0) atoms[count++] = partOf(atom, atom.start, cuts[to]);
      break;
    }
    left -= atom.width;
  }
  atoms.length = count;
  dropTrailingBlanks(atoms);
  const end = atoms.at(-1)?.end ?? start;
  atoms.push(insertedAtom('…', end, span, level));
}
