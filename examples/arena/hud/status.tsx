import { useCharacter, useComponent, useComputed, useCounter, useTween, type Gradient } from 'hudframe';
import { HealthBar, Panel, styleOf, useTheme } from 'hudframe/widgets';
import { Humanoid } from 'hudframe/world';
import { useGame } from './use-game.js';

const RED_EDGES: Gradient = {
  type: 'radial',
  radius: [0.7, 0.7],
  stops: [{ color: '#e0103000', offset: 0.5 }, '#e01030'],
};

function useHealth() {
  const humanoid = useComponent(useCharacter(), Humanoid);
  return useComputed(() => humanoid?.health ?? 0);
}

/** All that changes here is a signal, so a fight renders no component. */
export function Status() {
  const { heading } = useTheme();
  const wave = useGame('wave');
  const score = useCounter(useGame('score'), { time: 0.4 });
  return (
    <Panel
      name="Status"
      style={{ size: ['48%', 0], maxSize: [280, Infinity], padding: 10, visibility: 'hitTestInvisible' }}
    >
      <box
        style={{
          size: ['100%', 22],
          layout: { type: 'list', direction: 'horizontal', alignX: 'spaceBetween', itemAlign: 'center' },
        }}
      >
        <text style={styleOf([heading])}>Wave {wave}</text>
        <text name="Score" localize={false} style={{ fontSize: 18, tabularDigits: true }}>
          {score}
        </text>
      </box>
      <HealthBar name="Meter" label="Health" value={useHealth()} style={{ size: ['100%', 24] }} />
    </Panel>
  );
}

/** Reddens the screen's edges for a moment after a hit, and for as long as health is low. */
export function Wounds() {
  const health = useHealth();
  const before = useTween(health, { time: 0.5 });
  const opacity = useComputed(() => Math.max((before.value - health.value) / 25, (30 - health.value) / 50));
  return <box style={{ gradient: RED_EDGES, opacity, visibility: 'hitTestInvisible' }} />;
}
