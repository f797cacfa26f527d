import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Button, Panel } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { itemAt } from '../layout/items.js';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/Button',
  component: Button,
  tags: ['autodocs'],
  args: { children: 'Continue', variant: 'primary', disabled: false, onClick: fn() },
} satisfies Meta<typeof Button>;

export const Menu: StoryObj<typeof Button> = {
  render: (args) => (
    <Panel title="Paused" style={[CENTERED, { size: [260, 0] }]}>
      <Button name="First" {...args} />
      <Button icon={itemAt(1).icon} onClick={() => {}}>
        Equipment
      </Button>
      <Button name="Locked" disabled onClick={args.onClick}>
        Fast travel
      </Button>
      <Button variant="danger" onClick={() => {}}>
        Abandon quest
      </Button>
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.click(hud.getByName('Locked'));
    hud.click(hud.getByName('First'));
    await expect(args.onClick).toHaveBeenCalledTimes(args.disabled ? 0 : 1);
  },
};
