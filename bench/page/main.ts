import { suites } from '../suites';
import { countStrayPixels } from './compare-pictures';
import { countDrawCalls } from './gl-probes';
import type { Mounted, Suite } from './suite';
import { timeFrames, warmUp, type Sample } from './time-frames';

const host = document.getElementById('host')!;

// A page holds one contender in one case.
let suite: Suite;
let mounted: Mounted;
let frame = 1;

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
  },

  warmUp(count: number): Promise<void> {
    frame += count;
    return warmUp(mounted, count);
  },

  time(count: number): Promise<Sample[]> {
    frame += count;
    return timeFrames(mounted, frame - count, count);
  },

  /** Takes a frame of its own, so that counting is never timed. */
  countDrawCalls(): number | null {
    const step = (): void => mounted.step(frame++);
    if (mounted.gl) return countDrawCalls(mounted.gl, step);
    step();
    return null;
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
