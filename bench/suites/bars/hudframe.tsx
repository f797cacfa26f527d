/** @jsxImportSource hudframe */
import { batch, createRoot, signal, UDim2, useComputed, type Root, type Signal } from 'hudframe';
import { Application } from 'pixi.js';
import { memo, type ReactNode } from 'react';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import type { Mounted } from '../../page/suite';
import { setHealth, useHealth } from './health-state';
import {
  BAR,
  barIndices,
  barPosition,
  COLORS,
  forEachChange,
  healthAt,
  IDLE_UPDATE,
  MAX_HEALTH,
  SCREEN,
  type BarsCase,
} from './scene';

const FRAME_SECONDS = 1 / 60;

const IDLE = { batches: 50, updates: 1000 };

// Filled by mounting, so that they count towards the heap.
const holderStyles: { position: UDim2; size: UDim2 }[] = [];
const healths: Signal<number>[] = [];

const numberStyle = {
  padding: { left: BAR.textInset },
  textAlign: 'left',
  textColor: COLORS.text,
  fontFamily: FONT_FAMILY,
  fontSize: BAR.fontSize,
} as const;
const track = <box style={{ cornerRadius: BAR.radius, backgroundColor: COLORS.track }} />;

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

/**
 * A real HUD gives `useComputed` many functions. Given only the bars', V8 would inline it into hudframe, which would
 * flatter our time and bill the scene's UDim2s to us.
 */
function SecondComputed(): ReactNode {
  return <box style={{ opacity: useComputed(() => Math.sign(healths[0]!.value)) }} />;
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

/** One idle update is too short for the timer, so this is the mean of many, in the fastest of several batches. */
function idleMicroseconds(root: Root): number {
  const batches = Array.from({ length: IDLE.batches }, () => {
    const start = performance.now();
    for (let i = 0; i < IDLE.updates; i++) root.update(FRAME_SECONDS);
    return ((performance.now() - start) * 1000) / IDLE.updates;
  });
  return Math.min(...batches);
}

async function mountScene(
  params: BarsCase,
  scene: ReactNode,
  host: HTMLElement,
  change: (frame: number, root: Root) => void,
): Promise<Mounted> {
  for (const { x, y } of barIndices(params).map(barPosition)) {
    holderStyles.push({ position: UDim2.fromOffset(x, y), size: UDim2.fromOffset(BAR.width, BAR.height) });
  }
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
    counts: (): Record<string, number> => (params.changing === 0 ? { [IDLE_UPDATE]: idleMicroseconds(root) } : {}),
  };
}

export function mountWithSignals(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  for (const index of barIndices(params)) healths.push(signal(healthAt(index, 0)));
  const bars = barIndices(params).map((index) => <SignalBar key={index} index={index} />);
  return mountScene(params, [bars, <SecondComputed key="second" />], host, (frame) =>
    batch(() => forEachChange(params, frame, writeHealth)),
  );
}

export function mountWithState(params: BarsCase, host: HTMLElement): Promise<Mounted> {
  const bars = barIndices(params).map((index) => <StateBar key={index} index={index} />);
  return mountScene(params, bars, host, (frame, root) => root.flushSync(() => forEachChange(params, frame, setHealth)));
}
