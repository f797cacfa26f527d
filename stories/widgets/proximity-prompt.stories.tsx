import type { Meta, StoryObj } from '@storybook/react-vite';
import { WorldProvider } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { ProximityPrompt } from 'hudframe/widgets';
import { useState } from 'react';
import { expect, fn } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { middleOf } from '../middle-of.js';
import { createField, Figure, GRASS } from '../world/field.js';

interface Args {
  x: number;
  onTalk(): void;
  onTrade(): void;
}

// prettier-ignore
const SPOTS: [number, number][] = [[-3, 0], [3, 0]];

function Village({ x, onTalk, onTrade }: Args) {
  const [{ world, people }] = useState(() => createField(SPOTS, [0, 4, 9], [0, 1.5, 0]));
  const [guard, trader] = people.map(({ object }) => object);
  return (
    <WorldProvider world={world}>
      <Figure object={guard} />
      <Figure object={trader} />
      <ProximityPrompt
        center={{ x, y: 0, z: 1 }}
        worldOffset={[0, 2.5, 0]}
        actions={[
          { id: 'talk', at: guard, label: 'Talk', range: 3, onTrigger: onTalk },
          { id: 'trade', at: trader, title: 'Merchant', label: 'Trade', range: 3, hold: 0.8, onTrigger: onTrade },
        ]}
      />
    </WorldProvider>
  );
}

export default {
  title: 'Widgets/ProximityPrompt',
  component: ProximityPrompt,
  tags: ['autodocs'],
  parameters: { hud: { backdrop: GRASS } },
} satisfies Meta<typeof ProximityPrompt>;

/** `x` is where the player stands. Trading needs the key, or a finger, to be held. */
export const Hold: StoryObj<Args> = {
  args: { x: 2, onTalk: fn(), onTrade: fn() },
  argTypes: { x: slider(-8, 8) },
  render: (args) => <Village {...args} />,
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.advance(0);
    hud.key('e');
    hud.advance(1);
    await expect(args.onTrade).not.toHaveBeenCalled();
    const { x, y } = middleOf(hud.getByRole('button'));
    hud.pointer.down(x, y);
    hud.advance(1);
    hud.pointer.up(x, y);
    await expect(args.onTrade).toHaveBeenCalledOnce();
  },
};

export const Press: StoryObj<Args> = {
  ...Hold,
  args: { ...Hold.args, x: -2 },
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.advance(0);
    hud.key('e');
    await expect(args.onTalk).toHaveBeenCalledOnce();
  },
};
