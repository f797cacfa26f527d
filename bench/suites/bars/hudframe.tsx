/** @jsxImportSource hudframe */
import { batch, createRoot, signal, UDim2, useComputed } from 'hudframe';
import { Application } from 'pixi.js';
import { memo, type ReactNode } from 'react';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import type { Mounted } from '../../page/suite';
import { setHealth, useHealth } from './health-state';
import {
  BAR,
  BAR_INDICES,
  barPosition,
  COLORS,
  forEachChange,
  healthAt,
  MAX_HEALTH,
  SCREEN,
  type BarsCase,
} from './scene';

const FRAME_SECONDS = 1 / 60;

const holderStyles = BAR_INDICES.map(barPosition).map(({ x, y }) => ({
  position: UDim2.fromOffset(x, y),
  size: UDim2.fromOffset(BAR.width, BAR.height),
}));
const numberStyle = {
  padding: { left: BAR.textInset },
  textAlign: 'left',
  textColor: COLORS.text,
  fontFamily: FONT_FAMILY,
  fontSize: BAR.fontSize,
} as const;
const track = <box style={{ cornerRadius: BAR.radius, backgroundColor: COLORS.track }} />;

const healths = BAR_INDICES.map((index) => signal(healthAt(index, 0)));

function writeHealth(index: number, health: number): void {
  healths[index]!.value = health;
}

function SignalBar({ index }: { index: number }): ReactNode {
  const health = healths[index]!;
  const size = useComputed(() => UDim2.fromScale(health.value / MAX_HEALTH, 1));
  return (
    <box style={holderStyles[index]}>
      {track}
      <box style={{ size, cornerRadius: BAR.radius, backgroundColor: COLORS.fill }} />
      <text style={numberStyle}>{health}</text>
    </box>
  );
}

const StateBar = memo(function StateBar({ index }: { index: number }): ReactNode {
  const health = useHealth(index);
  const size = UDim2.fromScale(health / MAX_HEALTH, 1);
  return (
    <box style={holderStyles[index]}>
      {track}
      <box style={{ size, cornerRadius: BAR.radius, backgroundColor: COLORS.fill }} />
      <text style={numberStyle}>{health}</text>
    </box>
  );
});

async function mountScene(
  scene: ReactNode,
  host: HTMLElement,
  change: (frame: number, root: ReturnType<typeof createRoot>) => void,
): Promise<Mounted> {
  await loadFont();
  const app = new Application();
  await app.init({ ...PIXI_OPTIONS, ...SCREEN, background: COLORS.screen });
  host.append(app.canvas);
  const root = createRoot(app, { manual: true });
  root.flushSync(() => root.render(scene));
  return {
    gl: takeOver(app),
    step(frame: number): void {
      change(frame, root);
      root.update(FRAME_SECONDS);
      app.render();
    },
  };
}

export function mountWithSignals(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  const bars = BAR_INDICES.map((index) => <SignalBar key={index} index={index} />);
  return mountScene(bars, host, (frame) => batch(() => forEachChange(params, frame, writeHealth)));
}

export function mountWithState(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  const bars = BAR_INDICES.map((index) => <StateBar key={index} index={index} />);
  return mountScene(bars, host, (frame, root) => root.flushSync(() => forEachChange(params, frame, setHealth)));
}
