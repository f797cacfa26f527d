import type { Meta, StoryObj } from '@storybook/react-vite';
import { useSignal } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { HealthMeter } from './health-meter/health-meter.js';
import { Button, ROW } from './input/parts.js';
import { CENTERED } from './layout/parts.js';
import { scripted } from './motion/scripted.js';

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

/** The bar eases to each new size and colour in half a second. A hit flashes the screen, and healing does not. */
export const Damage: Story = {
  parameters: { controls: { disable: true } },
  render: function Damage() {
    const health = useSignal(100);
    return (
      <>
        <HealthMeter health={health} />
        <box style={[CENTERED, { size: [0, 0], autoSize: 'xy', layout: ROW }]}>
          <Button onClick={() => (health.value = Math.max(health.value - 50, 0))}>Hit</Button>
          <Button onClick={() => (health.value = Math.min(health.value + 25, 100))}>Heal</Button>
        </box>
      </>
    );
  },
  play: scripted(async ({ root, getByName, getByText, click, colorOf }) => {
    const [bar, fill, flash] = ['MeterBar', 'InnerFill', 'DamageFlash'].map((name) => getByName(name));
    await click(getByText('Hit'));
    root.update(0.05);
    await expect(fill.rect.width / bar.rect.width).toBeCloseTo(0.75);
    await expect(colorOf(fill)).toBe('#96e100');
    // Firefox rounds down as it reads a pixel that is partly clear.
    await expect(colorOf(flash, 4, 4)).toMatch(/^#f[ef]1.1./);
    await expect(root.hitTest(4, 4)).toBeNull();

    root.update(0.45);
    await expect(fill.rect.width / bar.rect.width).toBeCloseTo(0.5);
    await expect(colorOf(fill)).toBe('#ffc800');

    await click(getByText('Heal'));
    root.update(0.05);
    await expect(colorOf(flash, 4, 4)).toBe('transparent');
    root.update(0.45);
  }),
};
