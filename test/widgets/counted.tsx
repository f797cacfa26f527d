import { renderHud, type RenderHudOptions } from 'hudframe/testing';
import { Profiler, type ReactNode } from 'react';

/** Mounts a HUD, and counts the commits after its first. */
export function renderCounted(children: ReactNode, options?: RenderHudOptions) {
  let commits = 0;
  const wrap = (inside: ReactNode) => <Profiler id="hud" onRender={() => commits++} children={inside} />;
  const hud = renderHud(wrap(children), options);
  commits = 0;
  return { ...hud, rerender: (next: ReactNode) => hud.rerender(wrap(next)), commits: () => commits };
}
