import type { Rect } from 'hudframe';

/** One piece of work, done by several contenders. `Params` is what differs between its cases. */
export interface Suite<Params = unknown> {
  title: string;
  /** Printed under the tables: what a reader must know to trust them. */
  notes?: string[];
  /** Each case gets a table, under its key. */
  cases: Record<string, Params>;
  /** The keys name screenshots and are what `--profile` takes. */
  contenders: Record<string, Contender<Params>>;
  /** Steps for each contender in each case: first unmeasured, for the JIT, then measured. */
  steps: { warmUp: number; measured: number };
  /** Left out by a suite that draws nothing. */
  picture?: Picture;
  /** The contender whose `rectangles` the others must match. Each must also resize every one of them in a step. */
  sameRectanglesAs?: string;
  /** The target for how many times as long as the first case a later one takes us. Timings never fail a run. */
  maxGrowth?: number;
  /** The most that each of the contenders' `counts` may be, or the run fails. */
  limits?: Record<string, number>;
}

export interface Contender<Params> {
  label: string;
  /** The library that a peer stands for; ours has none. Ratios are against each library's fastest entry. */
  peer?: string;
  /** A dynamic import keeps one contender's code and global settings out of the others' pages. */
  load(): Promise<{ mount(params: Params, host: HTMLElement): Mounted | Promise<Mounted> }>;
}

export interface Mounted {
  /** Does all the main-thread work of one frame before it returns. Frames count from 1. */
  step(frame: number): void;
  /** The context that `step` draws into, if any: its draw calls are counted and its work is waited for. */
  gl?: WebGL2RenderingContext;
  /** Every element's rectangle, parents first. Never timed. */
  rectangles?(): Rect[];
  /** Figures of its own, by heading, which are printed beside its times. */
  counts?(): Record<string, number>;
}

/** What every contender must have on screen after the same number of steps. */
export interface Picture {
  width: number;
  height: number;
  /** The contender that the others are compared with. */
  reference: string;
  /** Small ways to spoil the reference's page. The comparison must notice each, or the run fails. */
  flaws: Record<string, (host: HTMLElement) => void>;
}
