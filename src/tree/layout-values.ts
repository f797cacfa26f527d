import { color, type Color, type Rgba } from '../core/color.js';
import {
  length2,
  NO_LENGTH,
  NO_LENGTH2,
  pair,
  udim,
  udim2,
  vec2,
  type Length,
  type Length2,
  type Pair,
} from '../core/lengths.js';
import {
  boolean,
  isFiniteNumber,
  isRecord,
  nonNegative,
  number,
  oneOf,
  parsePart,
  record,
  reject,
  type Parser,
} from '../core/parser.js';
import type { UDim, UDim2 } from '../core/udim.js';
import type { Vec2 } from '../core/vec.js';

/** Margins from the edges of the parent's padded box. Both margins of an axis stretch the element between them. */
export interface Align {
  readonly left?: UDim;
  readonly right?: UDim;
  readonly top?: UDim;
  readonly bottom?: UDim;
  /** `true`, or a distance from the centre. It wins over `left` and `right`. */
  readonly centerX?: UDim | boolean;
  /** `true`, or a distance from the centre. It wins over `top` and `bottom`. */
  readonly centerY?: UDim | boolean;
  /** Aligns in the parent's first size only. A later change of `position` takes over. */
  readonly once?: boolean;
}

/** One axis of an `Align`. */
export interface Margins {
  readonly start: Length | null;
  readonly end: Length | null;
  readonly center: Length | null;
}

export interface ParsedAlign {
  readonly axes: readonly [x: Margins | null, y: Margins | null];
  readonly once: boolean;
}

const margin = udim as Parser<unknown, Length | null>;
const centerMargin: Parser<unknown, Length | null> = (raw) =>
  raw === true ? NO_LENGTH : raw === false ? null : udim(raw);
const alignFields = record<Align, Record<Exclude<keyof Align, 'once'>, Length | null> & { once: boolean }>({
  left: [margin, null],
  right: [margin, null],
  top: [margin, null],
  bottom: [margin, null],
  centerX: [centerMargin, null],
  centerY: [centerMargin, null],
  once: [boolean, false],
});

function margins(start: Length | null, end: Length | null, center: Length | null): Margins | null {
  if (center) return { start: null, end: null, center };
  return start || end ? { start, end, center } : null;
}

export const align: Parser<Align, ParsedAlign> = (raw) => {
  const { left, right, top, bottom, centerX, centerY, once } = alignFields(raw);
  return { axes: [margins(left, right, centerX), margins(top, bottom, centerY)], once };
};

/** Where a block lies in the room it has. */
export type Alignment = 'start' | 'center' | 'end';
/** Where items lie in the room they have, or how they share what is left of it. */
export type Distribution = Alignment | 'fill' | 'spaceBetween' | 'spaceAround' | 'spaceEvenly';
/** Where an item lies across its line. */
export type ItemAlignment = Alignment | 'stretch';
export type Direction = 'horizontal' | 'vertical';

/** Children in a row or a column. */
export interface ListLayout {
  readonly type: 'list';
  /** Default `'vertical'`. */
  readonly direction?: Direction;
  /** Between items and between wrapped lines: one length, or `[x, y]`. */
  readonly gap?: UDim | UDim2;
  /** Starts a new line when one is full. */
  readonly wrap?: boolean;
  readonly alignX?: Distribution;
  readonly alignY?: Distribution;
  /** Where items lie across their line. By default it follows `alignX` or `alignY`. */
  readonly itemAlign?: ItemAlignment;
}

/** Children in cells of one size. */
export interface GridLayout {
  readonly type: 'grid';
  /** Default `[100, 100]`. */
  readonly cellSize?: UDim2;
  readonly gap?: UDim | UDim2;
  /** Which way it fills first. Default `'horizontal'`. */
  readonly direction?: Direction;
  /** The most cells in a line. Default 0, for as many as fit. */
  readonly maxCells?: number;
  /** Where the first cell lies. Default `'topLeft'`. */
  readonly startCorner?: 'topLeft' | 'topRight' | 'bottomLeft' | 'bottomRight';
  readonly alignX?: Distribution;
  readonly alignY?: Distribution;
}

/** Children as rows, and their children as cells. */
export interface TableLayout {
  readonly type: 'table';
  readonly gap?: UDim | UDim2;
  /** What the children are. Default `'row'`. */
  readonly major?: 'row' | 'column';
  /** Scales the columns, in proportion, to the table's width. */
  readonly fillColumns?: boolean;
  /** Scales the rows, in proportion, to the table's height. */
  readonly fillRows?: boolean;
  readonly alignX?: Alignment;
  readonly alignY?: Alignment;
}

/** Children as pages side by side, with one in view. */
export interface PageLayout {
  readonly type: 'page';
  /** The index of the page in view. A fraction lies between two. */
  readonly page?: number;
  /** Default `'horizontal'`. */
  readonly direction?: Direction;
  readonly gap?: UDim | UDim2;
  /** The first page follows the last. */
  readonly circular?: boolean;
}

/** How an element arranges its children. */
export type Layout = ListLayout | GridLayout | TableLayout | PageLayout;

export type Parsed<T> = {
  readonly [Key in keyof T]-?: Key extends 'gap' | 'cellSize'
    ? Length2
    : Key extends 'itemAlign'
      ? ItemAlignment | null
      : T[Key];
};

const gap: Parser<UDim | UDim2, Length2> = (raw) => {
  const isPair = Array.isArray(raw) || (isRecord(raw) && typeof (raw.scale ?? raw.offset) === 'object');
  if (isPair) return udim2(raw);
  const { scale, offset } = udim(raw);
  return { xScale: scale, xOffset: offset, yScale: scale, yOffset: offset };
};

const direction = oneOf('horizontal', 'vertical');
const alignment = oneOf('start', 'center', 'end');
const distribution = oneOf('start', 'center', 'end', 'fill', 'spaceBetween', 'spaceAround', 'spaceEvenly');
export const itemAlignment = oneOf('start', 'center', 'end', 'stretch');

const LAYOUTS = {
  list: record<ListLayout, Parsed<ListLayout>>({
    type: [oneOf('list'), 'list'],
    direction: [direction, 'vertical'],
    gap: [gap, NO_LENGTH2],
    wrap: [boolean, false],
    alignX: [distribution, 'start'],
    alignY: [distribution, 'start'],
    itemAlign: [itemAlignment as Parser<unknown, ItemAlignment | null>, null],
  }),
  grid: record<GridLayout, Parsed<GridLayout>>({
    type: [oneOf('grid'), 'grid'],
    cellSize: [udim2, { xScale: 0, xOffset: 100, yScale: 0, yOffset: 100 }],
    gap: [gap, NO_LENGTH2],
    direction: [direction, 'horizontal'],
    maxCells: [nonNegative, 0],
    startCorner: [oneOf('topLeft', 'topRight', 'bottomLeft', 'bottomRight'), 'topLeft'],
    alignX: [distribution, 'start'],
    alignY: [distribution, 'start'],
  }),
  table: record<TableLayout, Parsed<TableLayout>>({
    type: [oneOf('table'), 'table'],
    gap: [gap, NO_LENGTH2],
    major: [oneOf('row', 'column'), 'row'],
    fillColumns: [boolean, false],
    fillRows: [boolean, false],
    alignX: [alignment, 'start'],
    alignY: [alignment, 'start'],
  }),
  page: record<PageLayout, Parsed<PageLayout>>({
    type: [oneOf('page'), 'page'],
    page: [number, 0],
    direction: [direction, 'horizontal'],
    gap: [gap, NO_LENGTH2],
    circular: [boolean, false],
  }),
};

export type ParsedLayout = ReturnType<(typeof LAYOUTS)[Layout['type']]>;

const layoutType = oneOf('list', 'grid', 'table', 'page');

export const layout: Parser<Layout, ParsedLayout> = (raw) =>
  isRecord(raw)
    ? LAYOUTS[parsePart(layoutType, raw.type, '.type')](raw)
    : reject(raw, "an object such as { type: 'list' }");

/** An item's share of the room that its line has left, or lacks. Each is 0 by default, and 1 under `'fill'`. */
export interface Flex {
  readonly grow?: number;
  readonly shrink?: number;
}

/** NaN stands for the default. */
export const flex = record<Flex, Required<Flex>>({ grow: [nonNegative, NaN], shrink: [nonNegative, NaN] });

/** The look of scroll bars. */
export interface ScrollBar {
  /** In pixels. Default 6; 0 hides the bars. */
  readonly thickness?: number;
  /** Default translucent white. */
  readonly color?: Color;
}

export const scrollBar = record<ScrollBar, { readonly thickness: number; readonly color: Rgba }>({
  thickness: [nonNegative, 6],
  color: [color, 0x66ffffff],
});

/** One factor for both axes, or one for each. */
export const factor2: Parser<number | Vec2, Pair> = (raw, spare) => {
  if (typeof raw !== 'number') return vec2(raw, spare);
  const factor = number(raw);
  return pair(spare, factor, factor);
};

/** A `UDim2`, or `{ x, y }` in pixels. */
export const offset2: Parser<UDim2 | Vec2, Length2> = (raw, spare) => {
  if (!isRecord(raw) || !('x' in raw)) return udim2(raw, spare);
  const { x, y } = raw;
  return isFiniteNumber(x) && isFiniteNumber(y) ? length2(spare, 0, x, 0, y) : udim2([x, y], spare);
};
