import { suites } from '../suites';
import { countStrayPixels } from './compare-pictures';
import { countGlWork, waitForGpu } from './gl-probes';
import type { Mounted, Suite } from './suite';
import { timeMainThread, timeWholeFrames, warmUp, type Player } from './time-frames';

const host = document.getElementById('host')!;

// A page holds one contender in one case.
let suite: Suite;
let mount: () => Mounted | Promise<Mounted>;
let mounted: Mounted;
let player: Player;

/** What the runner calls, as `window.bench`. */
const bench = {
  /** The suites without their functions, which cannot leave the page. */
  listSuites(): object[] {
    return Object.entries(suites).map(([id, { cases, contenders, picture, ...rest }]) => ({
      ...rest,
      id,
      cases: Object.keys(cases),
      contenders: Object.entries(contenders).map(([id, { label, peer }]) => ({ id, label, peer })),
      picture: picture && { ...picture, flaws: Object.keys(picture.flaws) },
    }));
  },

  gpuName(): string {
    const gl = document.createElement('canvas').getContext('webgl2');
    const info = gl?.getExtension('WEBGL_debug_renderer_info');
    return gl && info ? String(gl.getParameter(info.UNMASKED_RENDERER_WEBGL)) : 'unknown';
  },

  async load(suiteId: string, caseName: string, contenderId: string): Promise<void> {
    if (!crossOriginIsolated) throw new Error('The page is not cross-origin isolated, so its timer is too coarse.');
    suite = suites[suiteId]!;
    const contender = await suite.contenders[contenderId]!.load();
    mount = () => contender.mount(suite.cases[caseName], host);
  },

  /** Gives the milliseconds from the start of mounting to the last pixel of the first step. */
  async mount(): Promise<number> {
    const start = performance.now();
    mounted = await mount();
    let frame = 0;
    player = { gl: mounted.gl, advance: () => mounted.step(++frame) };
    player.advance();
    if (player.gl) waitForGpu(player.gl);
    return performance.now() - start;
  },

  warmUp: (count: number, limit?: number): Promise<void> => warmUp(player, count, limit),
  timeMainThread: (count: number, limit?: number): Promise<number[]> => timeMainThread(player, count, limit),
  timeWholeFrames: (count: number): Promise<number[]> => timeWholeFrames(player, count),

  /** Takes a frame of its own, so that counting is never timed. */
  async countGlWork(): Promise<Record<string, number>> {
    const { gl, advance } = player;
    let counts = {};
    await warmUp({ gl, advance: gl ? () => (counts = countGlWork(gl, advance)) : advance }, 1);
    return counts;
  },

  readCounts: (): Record<string, number> => mounted.counts?.() ?? {},

  /** The rectangles before and after one more step. As JSON, which leaves the page far faster than objects do. */
  stepRectangles(): string {
    const before = mounted.rectangles!();
    player.advance();
    return JSON.stringify({ before, after: mounted.rectangles!() });
  },

  /** Runs `flaw` on a copy of the scene that stands in for it until the next call. */
  spoil(flaw: string): void {
    const copy = host.cloneNode(true) as HTMLElement;
    document.body.replaceChildren(copy);
    suite.picture!.flaws[flaw]!(copy);
  },

  countStrayPixels,
};

Object.assign(window, { bench });
