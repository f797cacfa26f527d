import { suites } from '../suites';
import { countStrayPixels } from './compare-pictures';
import { countDrawCalls } from './gl-probes';
import type { Mounted, Suite } from './suite';
import { timeMainThread, timeWholeFrames, warmUp, type Player } from './time-frames';

const host = document.getElementById('host')!;

// A page holds one contender in one case.
let suite: Suite;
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

  async mount(suiteId: string, caseName: string, contenderId: string): Promise<void> {
    if (!crossOriginIsolated) throw new Error('The page is not cross-origin isolated, so its timer is too coarse.');
    suite = suites[suiteId]!;
    const { mount } = await suite.contenders[contenderId]!.load();
    mounted = await mount(suite.cases[caseName], host);
    let frame = 0;
    player = { gl: mounted.gl, advance: () => mounted.step(++frame) };
  },

  warmUp: (count: number): Promise<void> => warmUp(player, count),
  timeMainThread: (count: number): Promise<number[]> => timeMainThread(player, count),
  timeWholeFrames: (count: number): Promise<number[]> => timeWholeFrames(player, count),

  /** Takes a frame of its own, so that counting is never timed. */
  countDrawCalls(): number | null {
    if (player.gl) return countDrawCalls(player.gl, player.advance);
    player.advance();
    return null;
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
