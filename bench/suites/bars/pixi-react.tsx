/** @jsxImportSource react */
import { createRoot, extend } from '@pixi/react';
import { reconciler } from '@pixi/react/reconciler';
import { BitmapText, Container, NineSliceSprite } from 'pixi.js';
import { memo, type ReactNode } from 'react';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import type { Mounted } from '../../page/suite';
import { setHealth, useHealth } from './health-state';
import { FILL_TEXTURE, installDigits, skipSegmenter, TEXT_STYLE, TEXT_TOP, TRACK_TEXTURE } from './pixi-art';
import {
  BAR,
  barIndices,
  barPosition,
  barRows,
  COLORS,
  fillWidth,
  forEachChange,
  SCREEN,
  type BarsCase,
} from './scene';

extend({ BitmapText, Container, NineSliceSprite });

const track = <pixiNineSliceSprite texture={TRACK_TEXTURE} width={BAR.width} height={BAR.height} />;

const Bar = memo(function Bar({ index }: { index: number }): ReactNode {
  const health = useHealth(index);
  const { x, y } = barPosition(index);
  return (
    <pixiContainer x={x} y={y}>
      {track}
      <pixiNineSliceSprite texture={FILL_TEXTURE} width={fillWidth(health)} height={BAR.height} />
      <pixiBitmapText text={health} style={TEXT_STYLE} x={BAR.textInset} y={TEXT_TOP} />
    </pixiContainer>
  );
});

async function mountScene(scene: ReactNode, params: BarsCase, host: HTMLElement): Promise<Mounted> {
  await installDigits();
  const root = createRoot(host.appendChild(document.createElement('canvas')));
  const app = await root.render(scene, { ...PIXI_OPTIONS, ...SCREEN, background: COLORS.screen });
  while (app.stage.children.length === 0) await new Promise(requestAnimationFrame);
  return {
    gl: takeOver(app),
    step(frame: number): void {
      // @pixi/react exports no flushSync, and the commit has to fall inside the timed step.
      reconciler.flushSyncFromReconciler(() => forEachChange(params, frame, setHealth));
      app.render();
    },
  };
}

const barsOf = (indices: number[]): ReactNode => indices.map((index) => <Bar key={index} index={index} />);

export function mount(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  return mountScene(barsOf(barIndices(params)), params, host);
}

export function mountPatched(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  skipSegmenter();
  return mount(params, host);
}

/** A changed BitmapText rebuilds its whole render group, so a group for each row trades draw calls for less of that. */
export function mountInGroups(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  skipSegmenter();
  const rows = barRows(params).map((indices, row) => (
    <pixiContainer key={row} isRenderGroup>
      {barsOf(indices)}
    </pixiContainer>
  ));
  return mountScene(rows, params, host);
}
