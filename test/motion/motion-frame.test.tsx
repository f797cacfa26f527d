import { RealTime, signal, useMotionFrame } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test, vi } from 'vitest';

function Listener({ onFrame }: { onFrame: (dt: number, isReduced: boolean) => void }) {
  useMotionFrame(onFrame);
  return null;
}

test('useMotionFrame follows the time scale, the pause and reduced motion, and real time where asked', () => {
  const [scaled, real, reducedMotion] = [vi.fn(), vi.fn(), signal(false)];
  const hud = renderHud(
    <>
      <Listener onFrame={scaled} />
      <RealTime>
        <Listener onFrame={real} />
      </RealTime>
    </>,
    { reducedMotion },
  );
  hud.root.timeScale = 0.5;
  hud.advance(1);
  expect([scaled.mock.lastCall, real.mock.lastCall].flat()).toEqual([0.5, false, 1, false]);
  hud.root.paused = reducedMotion.value = true;
  hud.advance(1);
  expect([scaled.mock.lastCall, real.mock.lastCall].flat()).toEqual([0, true, 1, true]);
});
