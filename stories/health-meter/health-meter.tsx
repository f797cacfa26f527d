import '@fontsource/inter/latin-700.css';
import { UDim2, useComputed, useTween, type ReadonlySignal } from 'hudframe';
import { DamageFlash } from './damage-flash.js';
import { healthColor } from './health-color.js';
import heart from './heart.svg';

const INK = '#070a12';

export interface HealthMeterProps {
  /** Hit points. A signal moves the meter without rendering this component again. */
  health: number | ReadonlySignal<number>;
  /** The hit points of a full meter. */
  maxHealth?: number;
}

/** A health bar for the top right corner, which turns from green to red as it empties. Damage flashes the screen. */
export function HealthMeter({ health, maxHealth = 100 }: HealthMeterProps) {
  const points = useComputed(() => clamp(typeof health === 'number' ? health : health.value, 0, maxHealth));
  const fraction = useTween(() => points.value / maxHealth, { time: 0.5, style: 'exponential' });
  const size = useComputed(() => UDim2.fromScale(fraction.value, 1));
  const color = useComputed(() => healthColor(fraction.value));
  const wholePoints = useComputed(() => Math.ceil(points.value));

  return (
    <box name="Hud">
      <DamageFlash health={points} />
      <box
        name="MeterBar"
        style={{
          position: [{ scale: 1, offset: -24 }, 24],
          anchor: [1, 0],
          size: ['35%', '5%'],
          minSize: [160, 16],
          maxSize: [Infinity, 20],
          cornerRadius: '50%',
          backgroundColor: '#00000040',
          stroke: { color: INK, thickness: 3 },
        }}
      >
        <box name="InnerFill" style={{ size, cornerRadius: '50%', backgroundColor: color }} />
        <image name="Icon" src={heart} style={{ position: [-6, '50%'], anchor: [0.5, 0.45], size: [44, 44] }} />
        <text
          name="Points"
          style={{
            position: [-6, { scale: 1, offset: 8 }],
            size: ['100%', 18],
            textAlign: 'right',
            textColor: '#e8edf7',
            fontFamily: 'Inter',
            fontWeight: 700,
          }}
        >
          {wholePoints} / {maxHealth}
        </text>
      </box>
    </box>
  );
}

function clamp(value: number, min: number, max: number) {
  return Math.min(Math.max(value, min), max);
}
