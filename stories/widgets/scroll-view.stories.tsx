import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Button, Panel, ScrollView } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { itemAt } from '../layout/items.js';
import { CENTERED, upTo } from '../layout/parts.js';

export default {
  title: 'Widgets/ScrollView',
  component: ScrollView,
  tags: ['autodocs'],
  args: { direction: 'vertical' },
} satisfies Meta<typeof ScrollView>;

export const Saves: StoryObj<typeof ScrollView> = {
  render: (args) => (
    <Panel title="Load a game" style={CENTERED}>
      <ScrollView name="Saves" {...args} style={{ size: [260, 220] }}>
        {upTo(12).map((index) => (
          <Button key={index} icon={itemAt(index).icon} values={{ number: index + 1 }} onClick={() => {}}>
            {'Chapter {number}'}
          </Button>
        ))}
      </ScrollView>
    </Panel>
  ),
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    hud.getAllByRole('button')[5].focus();
    hud.key('Tab');
    const { x, y } = hud.getByName('Saves').scrollPosition;
    await expect(Math.hypot(x, y)).toBeGreaterThan(0);
  },
};
