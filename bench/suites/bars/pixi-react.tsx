/** @jsxImportSource react */
import { createRoot, extend } from '@pixi/react';
import { reconciler } from '@pixi/react/reconciler';
import { BitmapFont, BitmapText, CanvasTextMetrics, Container, NineSliceSprite, Texture } from 'pixi.js';
import { memo, type ReactNode } from 'react';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import type { Mounted } from '../../page/suite';
import { setHealth, useHealth } from './health-state';
import { BAR, BAR_ROWS, barPosition, COLORS, forEachChange, MAX_HEALTH, SCREEN, type BarsCase } from './scene';

extend({ BitmapText, Container, NineSliceSprite });

const TEXT_STYLE = { fontFamily: 'digits', fontSize: BAR.fontSize };
const TEXT_TOP = 2;

/** Its borders come with the texture, so that they are not four more props to diff. */
function roundedTexture(color: string): Texture {
  const { radius } = BAR;
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = radius * 2 + 2;
  const context = canvas.getContext('2d')!;
  context.fillStyle = color;
  context.roundRect(0, 0, canvas.width, canvas.height, radius);
  context.fill();
  const defaultBorders = { left: radius, top: radius, right: radius, bottom: radius };
  return new Texture({ source: Texture.from(canvas).source, defaultBorders });
}

const fillTexture = roundedTexture(COLORS.fill);
const track = <pixiNineSliceSprite texture={roundedTexture(COLORS.track)} width={BAR.width} height={BAR.height} />;

const Bar = memo(function Bar({ index }: { index: number }): ReactNode {
  const health = useHealth(index);
  const { x, y } = barPosition(index);
  return (
    <pixiContainer x={x} y={y}>
      {track}
      <pixiNineSliceSprite texture={fillTexture} width={(BAR.width * health) / MAX_HEALTH} height={BAR.height} />
      <pixiBitmapText text={health} style={TEXT_STYLE} x={BAR.textInset} y={TEXT_TOP} />
    </pixiContainer>
  );
});

async function mountScene(scene: ReactNode, params: BarsCase, host: HTMLElement): Promise<Mounted> {
  await loadFont();
  const style = { fontFamily: FONT_FAMILY, fontSize: BAR.fontSize, fill: COLORS.text };
  BitmapFont.install({ name: TEXT_STYLE.fontFamily, style, chars: [['0', '9']], skipKerning: true });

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
  return mountScene(barsOf(BAR_ROWS.flat()), params, host);
}

/** By default Pixi runs Intl.Segmenter over every changed string, which digits do not need. */
function skipSegmenter(): void {
  CanvasTextMetrics.graphemeSegmenter = (text: string): string[] => [...text];
}

export function mountPatched(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  skipSegmenter();
  return mount(params, host);
}

/** A changed BitmapText rebuilds its whole render group, so a group for each row trades draw calls for less of that. */
export function mountInGroups(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  skipSegmenter();
  const rows = BAR_ROWS.map((indices, row) => (
    <pixiContainer key={row} isRenderGroup>
      {barsOf(indices)}
    </pixiContainer>
  ));
  return mountScene(rows, params, host);
}
