import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { expect, waitFor } from 'storybook/test';
import { Bag } from './bag.js';
import { CREDIT } from '../paint/game-icons.js';
import { loadLoot } from './loot.js';
import { Caption } from './parts.js';

export default { title: 'Input/Bag' } satisfies Meta;

/**
 * Drag with a mouse or a finger. Enter or a gamepad's A picks up and drops, the arrows carry, Delete or Y discards, and
 * Escape or B puts back. The icons are from game-icons.net, CC BY 3.0.
 */
export const DragAndDrop: StoryObj = {
  name: 'Drag and drop',
  loaders: [async () => ({ loot: await loadLoot() })],
  render: (_, { loaded }) => (
    <>
      <Bag loot={loaded.loot} />
      <Caption>{`Drag an item to move or swap it, or out of the bag to discard it. Escape puts it back.\n${CREDIT}`}</Caption>
    </>
  ),
  async play({ canvasElement, userEvent }) {
    const { getByName, getAllByName } = await getHud(canvasElement);
    await userEvent.keyboard('{Enter}{ArrowDown}{ArrowDown}{Enter}');
    await waitFor(() => expect(getAllByName('Slot').indexOf(getByName('Sword').parent!)).toBe(10));
  },
};
