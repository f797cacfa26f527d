/** A node of a radix tree. The text on the way to it is that of the edges from the last gap. */
class Branch<T> {
  edges: Map<number, Branch<T>> | null = null;
  /** Where the patterns go on that have a gap here. */
  gap: Branch<T> | null = null;
  /** The patterns that end here. */
  values: T[] | null = null;

  constructor(public label: string) {}

  /** The branch at the end of `text`, made if need be. */
  grow(text: string): Branch<T> {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let branch: Branch<T> = this;
    for (let at = 0; at < text.length; at += branch.label.length) {
      const edges = (branch.edges ??= new Map<number, Branch<T>>());
      const code = text.charCodeAt(at);
      branch = edges.get(code)?.splitFor(text, at) ?? new Branch(text.slice(at));
      edges.set(code, branch);
    }
    return branch;
  }

  /** Itself, or a new parent for it that holds as much of its label as `text` has at `at`. */
  private splitFor(text: string, at: number): Branch<T> {
    let shared = 1;
    while (shared < this.label.length && this.label[shared] === text[at + shared]) shared++;
    if (shared === this.label.length) return this;
    const parent = new Branch<T>(this.label.slice(0, shared));
    this.label = this.label.slice(shared);
    parent.edges = new Map([[this.label.charCodeAt(0), this]]);
    return parent;
  }
}

/** The gaps that a search has passed, last first. */
interface Trail {
  readonly text: string;
  readonly before: Trail | null;
}

export interface PatternHit<T> {
  readonly values: readonly T[];
  /** What stood in each gap. */
  readonly gaps: string[];
}

function gapsOf(trail: Trail | null): string[] {
  const gaps: string[] = [];
  for (let step = trail; step; step = step.before) gaps.push(step.text);
  return gaps.reverse();
}

/**
 * Finds the patterns that a text fits, where a pattern is literal parts with a gap of one character or more between
 * each two. Taking each part at its first place never loses a match, so a search enters each gap once and never
 * backtracks, and visits only patterns whose parts it has really found.
 */
export class PatternIndex<T> {
  private readonly root = new Branch<T>('');

  add(parts: readonly string[], value: T): void {
    let branch = this.root.grow(parts[0]);
    for (const part of parts.slice(1)) branch = (branch.gap ??= new Branch<T>('')).grow(part);
    if (branch.values) branch.values.push(value);
    else branch.values = [value];
  }

  find(text: string): PatternHit<T>[] {
    const hits: PatternHit<T>[] = [];
    const entered = new Map<Branch<T>, { from: number; trail: Trail | null }>();

    function walk(start: Branch<T>, begin: number, from: number, before: Trail | null): void {
      const trail = (): Trail | null => (begin === 0 ? null : { text: text.slice(from, begin), before });
      for (let branch: Branch<T> | undefined = start, at = begin; branch; at += branch?.label.length ?? 0) {
        if (branch.gap && !entered.has(branch.gap)) entered.set(branch.gap, { from: at, trail: trail() });
        if (branch.values && at === text.length) hits.push({ values: branch.values, gaps: gapsOf(trail()) });
        branch = branch.edges?.get(text.charCodeAt(at));
        if (branch && !text.startsWith(branch.label, at)) return;
      }
    }

    walk(this.root, 0, 0, null);
    // A map's iterator also visits what is added on the way.
    for (const [gap, { from, trail }] of entered) {
      for (let begin = from + 1; begin <= text.length; begin++) {
        const isInsidePair = (text.charCodeAt(begin) & 0xfc00) === 0xdc00;
        if (!isInsidePair) walk(gap, begin, from, trail);
      }
    }
    return hits;
  }
}
