import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Button, Tooltip } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { itemAt } from '../layout/items.js';

export default {
  title: 'Widgets/Tooltip',
  component: Tooltip,
  tags: ['autodocs'],
  args: {
    title: 'Knight’s shield',
    label: 'Blocks a third of all damage from the front, and staggers whoever strikes it.',
    side: 'top',
    delay: 0.4,
  },
} satisfies Meta<typeof Tooltip>;

/** In a corner it has no room above or to the right, and so moves. */
export const Corner: StoryObj<typeof Tooltip> = {
  render: (args) => (
    <Tooltip {...args} style={{ align: { right: 24, top: 24 } }}>
      <Button aria-label="Knight’s shield" icon={itemAt(1).icon} onClick={() => {}} />
    </Tooltip>
  ),
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.key('Tab');
    hud.advance(args.delay ?? 1);
    const { x, y, width } = hud.getByRole('tooltip').rect;
    await expect(y).toBeGreaterThan(0);
    await expect(x + width).toBeLessThan(hud.root.element.rect.width);
  },
};
