import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Dialogue, type DialogueProps } from 'hudframe/widgets';
import { useState } from 'react';
import { expect, fn } from 'storybook/test';
import { svg } from '../paint/art.js';

const KEEPER = svg(
  64,
  64,
  '<path d="M6 64c2-16 12-18 26-18s24 2 26 18z" fill="#3b7fd9"/><circle cx="32" cy="30" r="15" fill="#f0c39a"/>' +
    '<path d="M17 32c6 6 24 6 30 0 0 16-8 23-15 23s-15-7-15-23z" fill="#e8ecf4"/>' +
    '<path d="M15 23c0-18 34-18 34 0z" fill="#f2546b"/><path d="M25 27h3v4h-3zm11 0h3v4h-3z" fill="#222"/>',
);

export default {
  title: 'Widgets/Dialogue',
  component: Dialogue,
  tags: ['autodocs'],
  args: {
    title: 'The keeper',
    children: 'The lamp has been dark for three nights. Will you carry the ember up the cliff?',
    choices: [
      { label: 'Give it to me. I will be there before the tide turns.' },
      { label: 'What is in it for me?', disabled: true },
      { label: 'Not tonight.' },
    ],
    speed: 40,
    onSelect: fn(),
  },
} satisfies Meta<typeof Dialogue>;

function Talk(args: DialogueProps) {
  const [isAnswered, setAnswered] = useState(false);
  return (
    <box style={{ padding: 12 }}>
      <Dialogue
        {...args}
        {...(isAnswered && { children: 'Then mind the wind.', choices: [] })}
        portrait={KEEPER}
        onSelect={(...made) => (args.onSelect?.(...made), setAnswered(true))}
        onContinue={() => setAnswered(false)}
        style={{ align: { centerX: true, bottom: 0 } }}
      />
    </box>
  );
}

export const Conversation: StoryObj<typeof Dialogue> = {
  render: (args) => <Talk {...args} />,
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.advance(60);
    hud.key('ArrowDown');
    hud.key('Enter');
    await expect(args.onSelect).toHaveBeenCalledWith(args.choices![2], 2);
    hud.key('Enter');
    hud.key('Enter');
    await expect(hud.queryAllByRole('button')).toHaveLength(0);
    hud.key('Enter');
    await expect(hud.getAllByRole('button')[0].isFocused).toBe(true);
  },
};
