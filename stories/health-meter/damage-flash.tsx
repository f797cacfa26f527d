import { createKeyframes, type HudElement, type ReadonlySignal, type TweenInfo } from 'hudframe';
import { useLayoutEffect, useRef } from 'react';

const FADE: TweenInfo = { time: 0.5, style: 'exponential' };

/** Reddens the screen, its edges most, each time that `health` falls. */
export function DamageFlash({ health }: { health: ReadonlySignal<number> }) {
  const flash = useRef<HudElement>(null);

  useLayoutEffect(() => {
    let last = health.peek();
    return health.subscribe((now) => {
      if (now < last) createKeyframes(flash.current!, FADE, [{ opacity: 1 }, { opacity: 0 }]).play();
      last = now;
    });
  }, [health]);

  return (
    <box
      ref={flash}
      name="DamageFlash"
      style={{
        opacity: 0,
        visibility: 'hitTestInvisible',
        gradient: { type: 'radial', radius: [0.7, 0.7], stops: [{ color: '#ff191918', offset: 0.4 }, '#ff1919b0'] },
      }}
    />
  );
}
