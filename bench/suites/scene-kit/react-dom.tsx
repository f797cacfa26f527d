/** @jsxImportSource react */
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { BACKGROUND, SCREEN, TEXT, type Size } from './look';
import type { Stage } from './stage';

const LOOK = {
  position: 'relative',
  contain: 'strict',
  background: BACKGROUND,
  color: '#ffffff',
  font: `${TEXT.size}px/${TEXT.lineHeight}px ${FONT_FAMILY}`,
} as const;

/** Static styles go in `css`, so that React diffs only what changes. */
export async function mountDom(
  scene: ReactNode,
  css: string,
  host: HTMLElement,
  screen: Size = SCREEN,
): Promise<Stage> {
  await loadFont();
  flushSync(() =>
    createRoot(host).render(
      <div style={{ ...LOOK, ...screen }}>
        <style>{css}</style>
        {scene}
      </div>,
    ),
  );
  return {
    draw(change: () => void): void {
      flushSync(change);
      // Forces the style and layout that the browser would otherwise do after the clock has stopped.
      host.getBoundingClientRect();
    },
  };
}
