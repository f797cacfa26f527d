import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { HealthMeter } from '../examples/pixi/health-meter.js';

const meta = {
  title: 'Health meter',
  component: HealthMeter,
  args: { health: 100, maxHealth: 100 },
  argTypes: {
    health: { control: { type: 'range', min: 0, max: 100 }, type: 'number' },
    maxHealth: { control: { type: 'number', min: 1 } },
  },
  async play({ canvasElement, args }) {
    const { app, getByName } = await getHud(canvasElement);
    const maxHealth = args.maxHealth!;
    const health = Math.min(Number(args.health), maxHealth);
    const track = getByName('MeterBar').rect;

    await expect(track.x + track.width).toBeCloseTo(app.screen.width - 24);
    await expect(getByName('InnerFill').rect.width).toBeCloseTo((track.width * health) / maxHealth);
    await expect(getByName('Points').textContent).toBe(`${Math.ceil(health)} / ${maxHealth}`);
  },
} satisfies Meta<typeof HealthMeter>;

export default meta;

type Story = StoryObj<typeof meta>;

export const Healthy: Story = { args: { health: 90 } };

export const Wounded: Story = { args: { health: 50 } };

export const Critical: Story = { args: { health: 12 } };
