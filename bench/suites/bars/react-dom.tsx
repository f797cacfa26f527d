/** @jsxImportSource react */
import { memo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { FONT_FAMILY, loadFont } from '../../page/font';
import type { Mounted } from '../../page/suite';
import { setHealth, useHealth } from './health-state';
import { BAR, barIndices, barPosition, COLORS, fillWidth, forEachChange, SCREEN, type BarsCase } from './scene';

// Static styles are classes, so React diffs only what changes; containment keeps a bar's layout inside it.
const CSS = `
  .screen { position: relative; width: ${SCREEN.width}px; height: ${SCREEN.height}px; background: ${COLORS.screen} }
  .bar { position: absolute; width: ${BAR.width}px; height: ${BAR.height}px; contain: size layout style }
  .track, .fill { position: absolute; width: 100%; height: 100%; border-radius: ${BAR.radius}px }
  .track { background: ${COLORS.track} }
  .fill { background: ${COLORS.fill} }
  .number { position: absolute; inset: 0 0 0 ${BAR.textInset}px; color: ${COLORS.text} }
  .number { font: ${BAR.fontSize}px/${BAR.height}px ${FONT_FAMILY}; font-kerning: none }
`;

const track = <div className="track" />;

const Bar = memo(function Bar({ index }: { index: number }): ReactNode {
  const health = useHealth(index);
  const { x, y } = barPosition(index);
  return (
    <div className="bar" style={{ left: x, top: y }}>
      {track}
      <div className="fill" style={{ width: fillWidth(health) }} />
      <div className="number">{health}</div>
    </div>
  );
});

export async function mount(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  await loadFont();
  flushSync(() =>
    createRoot(host).render(
      <div className="screen">
        <style>{CSS}</style>
        {barIndices(params).map((index) => (
          <Bar key={index} index={index} />
        ))}
      </div>,
    ),
  );
  return {
    step(frame: number): void {
      flushSync(() => forEachChange(params, frame, setHealth));
      // Forces the style and layout that the browser would otherwise do after the clock has stopped.
      host.getBoundingClientRect();
    },
  };
}
