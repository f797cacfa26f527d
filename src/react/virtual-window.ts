import { on, X, Y, type Axis } from '../core/axis.js';
import { innerHeight, innerWidth } from '../layout/padding.js';
import { distanceToReveal } from '../layout/reveal.js';
import { RowSizes } from '../layout/row-sizes.js';
import type { RevealAlignment } from '../tree/element.js';
import type { HudNode } from '../tree/node.js';

/** The rows that are mounted, from `first` up to but not including `end`. */
export interface RowRange {
  readonly first: number;
  readonly end: number;
}

/** Works out which rows of a virtual list are in view, and keeps the view still while they are measured. */
export class VirtualWindow {
  readonly rows: RowSizes;
  private readonly itemLengths = new Map<number, number>();
  /** Where `scrollToRow` was sent. Measuring can move that row, so it is followed until something else scrolls. */
  private goal: { row: number; align: RevealAlignment; reached: number } | null = null;

  /** `lanes` is how many items share a row. */
  constructor(
    private readonly axis: Axis,
    private readonly lanes: number,
    estimate: number,
    private readonly gap: number,
  ) {
    this.rows = new RowSizes(estimate, gap);
  }

  lengthOf(rowCount: number): number {
    return Math.max(0, this.rows.startOf(rowCount) - this.gap);
  }

  rangeIn(scroller: HudNode, rowCount: number, overscan: number): RowRange {
    const start = this.positionOf(scroller);
    if (this.goal?.reached !== start) this.goal = null;
    const padding = this.outerLength(scroller) - this.innerLength(scroller);
    return {
      first: Math.max(0, this.rows.rowAt(start - padding, rowCount) - overscan),
      end: Math.min(rowCount, this.rows.rowAt(start + this.outerLength(scroller), rowCount) + 1 + overscan),
    };
  }

  /** Records an item's length. Returns how much its row changed, and how much of that lies before the view. */
  measure(scroller: HudNode, index: number, length: number): { change: number; shift: number } {
    const row = Math.floor(index / this.lanes);
    this.itemLengths.set(index, length);
    const lengths = Array.from({ length: this.lanes }, (_, lane) => this.itemLengths.get(row * this.lanes + lane) ?? 0);
    const isBefore = this.rows.startOf(row) + this.rows.lengthOf(row) <= this.positionOf(scroller);
    // A row of no length would bring every other into view with it.
    const change = this.rows.set(row, Math.max(1, ...lengths));
    return { change, shift: isBefore ? change : 0 };
  }

  scrollToRow(scroller: HudNode, row: number, align: RevealAlignment): void {
    const position = this.positionOf(scroller);
    const start = this.rows.startOf(row) - position;
    const distance = distanceToReveal(start, this.rows.lengthOf(row), this.innerLength(scroller), align);
    this.scrollTo(scroller, position + distance);
    const side = align === 'nearest' && distance !== 0 ? (distance > 0 ? 'end' : 'start') : align;
    this.goal = { row, align: side, reached: this.positionOf(scroller) };
  }

  /** Scrolls so that what was in view still is, now that rows before it have grown by `shift`. */
  holdStill(scroller: HudNode, from: number, shift: number): void {
    if (this.goal) this.scrollToRow(scroller, this.goal.row, this.goal.align);
    else if (shift !== 0 && !this.sticksToEnd(scroller)) this.scrollTo(scroller, from + shift);
  }

  /** How far it has scrolled from its first row, which for a row that runs from right to left is leftwards. */
  positionOf(scroller: HudNode): number {
    return Math.abs(on(this.axis, scroller.scrollPosition));
  }

  private sticksToEnd({ scroller, style }: HudNode): boolean {
    return scroller!.followsStyle && !Number.isFinite(on(this.axis, style.scrollPosition));
  }

  private scrollTo(scroller: HudNode, position: number): void {
    if (this.axis === Y) scroller.scrollTo(0, position);
    else scroller.scrollTo(scroller.style.dir === 'rtl' ? -position : position, 0);
  }

  private outerLength(scroller: HudNode): number {
    return this.axis === X ? scroller.width : scroller.height;
  }

  private innerLength(scroller: HudNode): number {
    return this.axis === X ? innerWidth(scroller, scroller.width) : innerHeight(scroller, scroller.height);
  }
}
