/** @jsxImportSource hudframe */
import { createRoot, VirtualList, type HudElement, type Style, type VirtualHandle } from 'hudframe';
import { Application } from 'pixi.js';
import { createRef, memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import type { Mounted } from '../../page/suite';

export interface ScrollCase {
  pixelsPerFrame: number;
}

const COUNT = 100_000;
const ROW_HEIGHT = 30;
const SCREEN = { width: 480, height: 720 };

const rowStyle: Style = {
  backgroundColor: '#252e52',
  cornerRadius: 6,
  padding: { left: 8, right: 16 },
  layout: { type: 'list', direction: 'horizontal', gap: 8, alignY: 'center' },
};

const mountedRows = new Set<HudElement>();
let mostRows = 0;

const Row = memo(function Row({ index, height }: { index: number; height: number }): ReactNode {
  const ref = useRef<HudElement>(null);
  useLayoutEffect(() => {
    const row = ref.current!;
    mostRows = Math.max(mostRows, mountedRows.add(row).size);
    return () => void mountedRows.delete(row);
  }, []);
  return (
    <box ref={ref} style={[rowStyle, { size: ['100%', height] }]}>
      <box style={{ size: [16, 16], cornerRadius: 8, backgroundColor: '#ffcf5c' }} />
      <text style={{ flex: { grow: 1 }, textAlign: 'left' }}>Player {index + 1}</text>
      <text>{7 * (COUNT - index)}</text>
    </box>
  );
});

/** A list that lagged behind its scroll would be quick and small, and wrong. */
function requireFullWindow(): void {
  let covered = 0;
  for (const { rect } of mountedRows) {
    covered += Math.max(0, Math.min(SCREEN.height, rect.y + rect.height) - Math.max(0, rect.y));
  }
  if (Math.abs(covered - SCREEN.height) > 0.5) throw new Error(`The rows cover ${covered} pixels of the window.`);
}

async function mountList({ pixelsPerFrame }: ScrollCase, host: HTMLElement, itemSize?: number): Promise<Mounted> {
  await loadFont();
  const app = new Application();
  await app.init({ ...PIXI_OPTIONS, ...SCREEN, background: '#11162b' });
  host.append(app.canvas);
  const root = createRoot(app, { manual: true });
  const list = createRef<VirtualHandle>();
  root.flushSync(() =>
    root.render(
      <VirtualList ref={list} count={COUNT} itemSize={itemSize} style={{ fontFamily: FONT_FAMILY }}>
        {(index) => <Row index={index} height={itemSize ?? ROW_HEIGHT + 6 * ((index % 3) - 1)} />}
      </VirtualList>,
    ),
  );
  return {
    gl: takeOver(app),
    step(): void {
      const { element } = list.current!;
      element.scrollTo(0, (element.scrollPosition.y + pixelsPerFrame) % (COUNT * ROW_HEIGHT - SCREEN.height));
      root.update(1 / 60);
      app.render();
      requireFullWindow();
    },
    counts: () => ({ 'Most rows mounted': mostRows }),
  };
}

export function mountFixed(params: ScrollCase, host: HTMLElement): Promise<Mounted> {
  return mountList(params, host, ROW_HEIGHT);
}

export function mountMeasured(params: ScrollCase, host: HTMLElement): Promise<Mounted> {
  return mountList(params, host);
}
