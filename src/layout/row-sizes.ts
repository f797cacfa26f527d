/** The lengths of a long run of rows, most of them only estimated. Each operation takes logarithmic time. */
export class RowSizes {
  private readonly measured = new Map<number, number>();
  /** A sparse Fenwick tree of how far measured rows are from the estimate, so an unseen row costs no memory. */
  private readonly corrections = new Map<number, number>();

  constructor(
    private readonly estimate: number,
    private readonly gap: number,
  ) {}

  lengthOf(row: number): number {
    return this.measured.get(row) ?? this.estimate;
  }

  /** Records a row's length, and returns how much it changed. */
  set(row: number, length: number): number {
    const change = length - this.lengthOf(row);
    this.measured.set(row, length);
    // The tree has room for 2^30 rows, so it holds however the count changes.
    for (let i = row + 1; change !== 0 && i < 2 ** 30; i += i & -i) {
      this.corrections.set(i, (this.corrections.get(i) ?? 0) + change);
    }
    return change;
  }

  startOf(row: number): number {
    let start = row * (this.estimate + this.gap);
    for (let i = row; i > 0; i -= i & -i) start += this.corrections.get(i) ?? 0;
    return start;
  }

  /** The last of `count` rows that starts at or before `position`, or else the first. */
  rowAt(position: number, count: number): number {
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
