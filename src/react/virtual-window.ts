import { on, X, Y, type Axis } from '../core/axis.js';
import { EPSILON } from '../layout/flow.js';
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

/** What a virtual list keeps when its items are dealt into rows anew. */
export class VirtualMemory {
  readonly itemLengths = new Map<number, number>();
  /**
   * The item that was scrolled to. Measuring can move it, so it is followed until something else scrolls. `implied`
   * says that nobody named it: the view came to the end.
   */
  goal: { index: number; align: RevealAlignment; reached: number; implied: boolean } | null = null;
  /** The scroll position that was last seen. */
  position = 0;
}

/** Works out which rows of a virtual list are in view, and keeps the view still while they are measured. */
export class VirtualWindow {
  readonly rows: RowSizes;

  /** `lanes` is how many items share a row. */
  constructor(
    private readonly memory: VirtualMemory,
    private readonly axis: Axis,
    private readonly lanes: number,
    private readonly estimate: number,
    private readonly gap: number,
  ) {
    this.rows = new RowSizes(estimate, gap);
    for (const index of memory.itemLengths.keys()) this.fitRow(Math.floor(index / lanes));
  }

  lengthOf(rowCount: number): number {
    return Math.max(0, this.rows.startOf(rowCount) - this.gap);
  }

  rangeIn(scroller: HudNode, rowCount: number, overscan: number): RowRange {
    const start = this.positionOf(scroller);
    const outer = this.outerLength(scroller);
    const padding = outer - this.innerLength(scroller);
    this.noteScroll(scroller, start, rowCount);
    // The range runs on past the last row, so that an insertion does not unmount the items that it pushes along.
    const reach = rowCount + Math.ceil(outer / this.estimate);
    return {
      first: Math.max(0, this.rows.rowAt(start - padding, rowCount) - overscan),
      end: this.rows.rowAt(start + outer, reach) + 1 + overscan,
    };
  }

  /** Records an item's length. Returns how much its row changed, and how much of that lies before the view. */
  measure(scroller: HudNode, index: number, length: number): { change: number; shift: number } {
    const row = Math.floor(index / this.lanes);
    const { itemLengths, goal } = this.memory;
    // An item that is opened at the end of the list grows downwards, as it does anywhere else.
    if (goal?.implied && (itemLengths.get(index) ?? length) !== length) this.memory.goal = null;
    itemLengths.set(index, length);
    const isBefore = this.rows.startOf(row) + this.rows.lengthOf(row) <= this.positionOf(scroller);
    const change = this.fitRow(row);
    return { change, shift: isBefore ? change : 0 };
  }

  scrollToItem(scroller: HudNode, index: number, align: RevealAlignment, implied = false): void {
    const row = Math.floor(index / this.lanes);
    const position = this.positionOf(scroller);
    const start = this.rows.startOf(row) - position;
    const distance = distanceToReveal(start, this.rows.lengthOf(row), this.innerLength(scroller), align);
    this.scrollTo(scroller, position + distance);
    const side = align === 'nearest' && distance !== 0 ? (distance > 0 ? 'end' : 'start') : align;
    this.memory.goal = { index, align: side, reached: this.positionOf(scroller), implied };
  }

  /** Scrolls so that what was in view still is, now that rows before it have grown by `shift`. */
  holdStill(scroller: HudNode, from: number, shift: number): void {
    const { goal } = this.memory;
    if (this.sticksToEnd(scroller)) return;
    if (goal) this.scrollToItem(scroller, goal.index, goal.align, goal.implied);
    else if (shift !== 0) this.scrollTo(scroller, from + shift);
  }

  /** How far it has scrolled from its first row, which for a row that runs from right to left is leftwards. */
  positionOf(scroller: HudNode): number {
    return Math.abs(on(this.axis, scroller.scrollPosition));
  }

  private noteScroll(scroller: HudNode, position: number, rowCount: number): void {
    const { memory } = this;
    if (memory.goal?.reached !== position) memory.goal = null;
    if (position > memory.position && position + this.innerLength(scroller) >= this.lengthOf(rowCount) - EPSILON) {
      memory.goal ??= { index: (rowCount - 1) * this.lanes, align: 'end', reached: position, implied: true };
    }
    memory.position = position;
  }

  /** Gives a row the length of its longest item, and returns how much that changed it. */
  private fitRow(row: number): number {
    // A row of no length would bring every other into view with it.
    let length = 1;
    for (let index = row * this.lanes; index < (row + 1) * this.lanes; index++) {
      length = Math.max(length, this.memory.itemLengths.get(index) ?? 0);
    }
    return this.rows.set(row, length);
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
