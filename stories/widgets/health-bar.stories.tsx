import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Button, HealthBar, Panel, type HealthBarProps } from 'hudframe/widgets';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/HealthBar',
  component: HealthBar,
  tags: ['autodocs'],
  args: { label: 'Knight', max: 100, segments: 1, trail: true },
} satisfies Meta<typeof HealthBar>;

function Fight(args: HealthBarProps) {
  const [health, setHealth] = useState(100);
  return (
    <Panel style={CENTERED}>
      <HealthBar name="Hero" {...args} value={health} />
      <HealthBar label="Archer" value={48} />
      <HealthBar label="Healer" value={17} />
      <HealthBar aria-label="Knight" value={health} segments={8} format={null} />
      <Button name="Hit" variant="danger" onClick={() => setHealth((now) => (now > 0 ? now - 25 : 100))}>
        Take a hit
      </Button>
    </Panel>
  );
}

export const Party: StoryObj<typeof HealthBar> = {
  render: (args) => <Fight {...args} />,
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    hud.click(hud.getByName('Hit'));
    const hero = hud.getByName('Hero');
    await expect(hero.findByPath('Trail')!.rect.width).toBeCloseTo(hero.findByPath('Fill')!.rect.width / 3);
  },
};
