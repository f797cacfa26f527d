import type { Output } from './io.js';

const WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on a terminal, and a line for each tenth of the way in a log. */
export class Progress {
  private done = 0;
  private tenths = 0;

  constructor(
    private readonly output: Output,
    private readonly total: number,
  ) {
    this.advance(0);
  }

  advance(cells: number): void {
    this.done += cells;
    if (this.total === 0) return;
    const share = this.done / this.total;
    const bar = `[${'#'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '-')}] ${this.done}/${this.total} cells`;
    const tenths = Math.floor(share * 10);
    if (this.output.isTTY) this.output.write(CLEAR_LINE + bar);
    else if (tenths > this.tenths) this.output.write(`${bar}\n`);
    this.tenths = tenths;
  }

  note(text: string): void {
    this.clear();
    this.output.write(`${text}\n`);
    this.advance(0);
  }

  clear(): void {
    if (this.output.isTTY) this.output.write(CLEAR_LINE);
  }
}
