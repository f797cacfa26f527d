import type { Rect } from 'hudframe';

/** One piece of work, done by several contenders. `Params` is what differs between its cases. */
export interface Suite<Params = unknown> {
  title: string;
  /** Printed under the tables: what a reader must know to trust them. */
  notes?: string[];
  /** The keys are printed, and are what `--case` searches. */
  cases: Record<string, Params>;
  /** The keys name screenshots and are what `--only`, `--profile` and `--allocations` take. */
  contenders: Record<string, Contender<Params>>;
  /** Steps for each contender in each case: first unmeasured, for the JIT, then measured. */
  steps: Steps;
  /** What the runner should know of a case, under the case's key. */
  caseOptions?: Record<string, CaseOptions>;
  /** Printed as met or missed, and gathered in the summary. Timings never fail a run. */
  targets?: Target[];
  /** Left out by a suite that draws nothing. */
  picture?: Picture;
  /** The contender whose `rectangles` the others must match. Each must also resize every one of them in a step. */
  sameRectanglesAs?: string;
  /** The target for how many times as long as the first case a later one takes us. Timings never fail a run. */
  maxGrowth?: number;
  /** The most that each of the contenders' `counts` may be, or the run fails. */
  limits?: Record<string, number>;
}

export interface Steps {
  warmUp: number;
  measured: number;
}

export interface CaseOptions {
  /**
   * The case that this one is ten times the size of. Ours should take at most 12 times its time and heap.
   * Such a case gets no picture check and one whole frame, and a slow peer takes fewer steps in it.
   */
  tenTimes?: string;
  /** In place of the suite's, so that a large case can take fewer. */
  steps?: Steps;
  /** The ids of the contenders that run this case, when not all of them do. */
  contenders?: string[];
  /** The size of the page, when it is not the picture's. */
  screen?: { width: number; height: number };
  /** How many elements are mounted. With it, the heap is also given per element. */
  elements?: number;
  /** How many elements change in a step. With it, the bytes that our code allocates are also given for each. */
  changing?: number;
}

/** What one of our contenders should reach in one case. */
export type Target = { case: string; contender: string } & (
  | {
      /** A contender's `peer`. The ratio is against that library's fastest entry. */
      peer: string;
      /** The main thread's time, unless this says the whole frame's. */
      measure?: 'main' | 'whole';
      /** The peer's time over ours is at least this: 1 is "no slower". */
      timesAsFast: number;
    }
  | {
      peer: string;
      measure?: 'main' | 'whole';
      /** Our time over the peer's is at most this. */
      timesAsLong: number;
    }
  | {
      /** Our code allocates less than this in a step, for each of the case's `changing` elements. */
      bytesPerChange: number;
    }
  | {
      /** The heading of one of `counts`, or 'Bytes uploaded', which the runner counts at the GL context. */
      count: string;
      atMost: number;
    }
  | {
      /** The heading of one of `counts`, in a case with `tenTimes`. */
      count: string;
      /** It is at most this many times what it is in the smaller case. */
      growsAtMost: number;
    }
);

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
  /** Small ways to spoil the reference's page. In the first case the comparison must notice each, or the run fails. */
  flaws: Record<string, (host: HTMLElement) => void>;
}
