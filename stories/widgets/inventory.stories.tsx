import type { Meta, StoryObj } from '@storybook/react-vite';
import type { HudElement } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { Hotbar, Inventory, Panel } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { ember, emeralds, moonstone, potions, shield, spark, sword } from './loot.js';

export default {
  title: 'Widgets/Inventory',
  component: Inventory,
  tags: ['autodocs'],
  args: {
    label: 'Bag',
    defaultValue: [potions(8), emeralds(64), null, moonstone, shield, potions(6), spark, ember],
    capacity: 30,
    columns: 5,
    rows: 3,
    onDiscard: fn(),
  },
} satisfies Meta<typeof Inventory>;

export const Bag: StoryObj<typeof Inventory> = {
  render: (args) => (
    <box style={{ layout: { type: 'list', gap: 12, alignX: 'center', alignY: 'center' } }}>
      <Panel title="Bag">
        <Inventory name="Bag" {...args} />
      </Panel>
      <Hotbar name="Belt" label="Hotbar" defaultValue={[sword, potions(4)]} capacity={6} />
    </box>
  ),
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    const [bag, belt] = [hud.getByName('Bag').children, hud.getByName('Belt').children];
    const middleOf = ({ rect }: HudElement) => [rect.x + rect.width / 2, rect.y + rect.height / 2] as const;
    hud.pointer.down(...middleOf(bag[0]));
    hud.pointer.move(...middleOf(belt[1]));
    hud.pointer.up();
    hud.click(bag[1], { button: 2 });
    const counts = [bag[0], belt[1], bag[1], bag[2]].map((slot) => slot.findByPath('Count')?.textContent);
    await expect(counts).toEqual(['2', '10', '32', '32']);
  },
};
