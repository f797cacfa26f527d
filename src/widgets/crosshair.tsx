import { useLayoutEffect, useRef, type ReactElement } from 'react';
import {
  createKeyframes,
  effect,
  unwrap,
  useComputed,
  type Bindable,
  type Color,
  type HudElement,
  type Style,
} from '../index.js';
import { CENTERED } from './layouts.js';
import { styleOf } from './look.js';
import type { WidgetProps } from './props.js';
import { useTheme } from './theme.js';

/** The props of `<Crosshair>`. */
export interface CrosshairProps extends WidgetProps<'line' | 'ring' | 'dot' | 'hit'> {
  /** Default `'cross'`. */
  shape?: 'cross' | 'ring' | 'dot';
  /** The pixels from the centre to the lines or the ring. Default 6. */
  spread?: Bindable<number>;
  /** Default white. */
  color?: Bindable<Color>;
  /** A count of hits. Each time that it grows, a marker flashes. */
  hits?: Bindable<number>;
}

const FLASH = [
  { opacity: 1, renderScale: 1.35 },
  { opacity: 1, renderScale: 1, at: 0.4 },
  { opacity: 0, renderScale: 1 },
];

/** Four lines that point at the centre from `distance` away. */
function Lines({ distance, turn, style }: { distance: Bindable<number>; turn: number; style: Style }): ReactElement[] {
  const renderOffset = useComputed(() => [0, -unwrap(distance)] as const);
  return [0, 90, 180, 270].map((rotation) => (
    <box key={rotation} style={[CENTERED, { size: [0, 0], rotation: rotation + turn }]}>
      <box style={[style, { anchor: [0.5, 1], renderOffset }]} />
    </box>
  ));
}

/** Marks the centre of its parent, and lets the pointer through. */
export function Crosshair({
  shape = 'cross',
  spread = 6,
  color = 'white',
  hits = 0,
  style,
  styles,
  ...rest
}: CrosshairProps): ReactElement {
  const { colors, round } = useTheme();
  const marker = useRef<HudElement>(null);
  const count = useComputed(() => unwrap(hits));
  const distance = useComputed(() => Math.max(0, unwrap(spread) || 0));
  const ringSize = useComputed(() => [distance.value * 2 + 8, distance.value * 2 + 8] as const);
  const ringStroke = useComputed(() => ({ color: unwrap(color), thickness: 2, position: 'inside' }) as const);
  const mark: Style = { backgroundColor: color, cornerRadius: round, stroke: { color: colors.scrim } };

  useLayoutEffect(() => {
    let last = count.peek();
    return effect(() => {
      // It tells of a hit, so reduced motion must not skip it.
      if (count.value > last) createKeyframes(marker.current!, { time: 0.35, essential: true }, FLASH).play();
      last = count.value;
    });
  }, [count]);

  return (
    <box aria-hidden {...rest} style={styleOf([CENTERED, { size: [0, 0], visibility: 'hitTestInvisible' }, style])}>
      {shape === 'cross' && (
        <Lines distance={distance} turn={0} style={styleOf([mark, { size: [2, 9] }, styles?.line])} />
      )}
      {shape === 'ring' && (
        <box
          style={styleOf([
            CENTERED,
            { size: ringSize, cornerRadius: '50%', stroke: ringStroke, shadow: { blur: 2 } },
            styles?.ring,
          ])}
        />
      )}
      <box style={styleOf([mark, CENTERED, { size: shape === 'dot' ? [4, 4] : [2, 2] }, styles?.dot])} />
      <box ref={marker} name="Hit" style={{ opacity: 0 }}>
        <Lines
          distance={9}
          turn={45}
          style={styleOf([mark, { size: [2, 9], backgroundColor: colors.danger }, styles?.hit])}
        />
      </box>
    </box>
  );
}
