import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { createToasts, Toasts } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { itemAt } from '../layout/items.js';

const feed = createToasts();

export default {
  title: 'Widgets/Toasts',
  component: Toasts,
  tags: ['autodocs'],
  args: { limit: 4, time: 60 },
  argTypes: { feed: { control: false } },
} satisfies Meta<typeof Toasts>;

function announce() {
  feed.clear();
  feed.show('Your bag is full', { kind: 'danger' });
  feed.show('The lighthouse burns again', { title: 'Quest complete', kind: 'good' });
  for (let i = 0; i < 3; i++) feed.show('Emerald', { title: 'Loot found', icon: itemAt(3).icon });
  feed.show('{name} joined your party', { values: { name: 'Marrow' } });
  feed.show('A storm is coming. Find shelter before nightfall.', { kind: 'warning' });
}

/** Five are shown to a stack of four. A click dismisses one, and the fifth takes its turn. */
export const Stack: StoryObj<typeof Toasts> = {
  loaders: [announce],
  render: (args) => <Toasts {...args} feed={feed} style={{ align: { top: 16, right: 16 } }} />,
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    hud.advance(0.3);
    const [first] = hud.getAllByRole('button');
    hud.click(first);
    for (let i = 0; i < 3; i++) hud.advance(0.3);
    await expect(first.parent).toBe(null);
    await expect(hud.getAllByRole('button')).toHaveLength(4);
  },
};
