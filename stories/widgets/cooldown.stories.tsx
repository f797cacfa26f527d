import type { Meta, StoryObj } from '@storybook/react-vite';
import { signal, useFrame } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { Cooldown, Panel, type CooldownProps } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';
import { ember, moonstone, shield, spark } from './loot.js';

export default {
  title: 'Widgets/Cooldown',
  component: Cooldown,
  tags: ['autodocs'],
  args: { label: 'Ember', icon: ember.icon, duration: 8 },
} satisfies Meta<typeof Cooldown>;

const remaining = signal(0);
const cast = () => (remaining.value = 8);
const wait = (dt: number) => (remaining.value -= dt);

function Spells(args: CooldownProps) {
  useFrame(wait);
  return (
    <Panel style={[CENTERED, { layout: { type: 'list', direction: 'horizontal', gap: 8 } }]}>
      <Cooldown name="First" {...args} remaining={remaining} role="button" onClick={cast} />
      <Cooldown label="Spark" icon={spark.icon} remaining={0.4} duration={2} />
      <Cooldown label="Moonstone" icon={moonstone.icon} remaining={95} duration={120} />
      <Cooldown label="Shield" icon={shield.icon} remaining={0} duration={5} />
    </Panel>
  );
}

export const Abilities: StoryObj<typeof Cooldown> = {
  render: (args) => <Spells {...args} />,
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    hud.click(hud.getByName('First'));
    hud.advance(2.1);
    await expect(hud.getByName('First').textContent).toBe('6');
  },
};
