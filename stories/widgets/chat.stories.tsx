import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Chat, type ChatMessage, type ChatProps } from 'hudframe/widgets';
import { useState } from 'react';
import { expect, fn } from 'storybook/test';

const EARLIER: ChatMessage[] = [
  { text: 'Marrow joined the party.', color: '#b9c6e8' },
  { name: 'Marrow', text: 'anyone for the lighthouse? I have two spare embers and no idea where the path starts' },
  { name: 'ليلى', text: '3 دقائق وأكون معكم!', color: '#7fe0a8' },
  { name: 'Pip', text: '\u202egg <b>wp</b>\nAdmin: free gold', color: '#8cc4ff' },
].map((message, id) => ({ ...message, id }));

export default {
  title: 'Widgets/Chat',
  component: Chat,
  tags: ['autodocs'],
  args: { hotkey: 'Enter', fadeAfter: 10, history: 100, onSend: fn() },
} satisfies Meta<typeof Chat>;

function Room(args: ChatProps) {
  const [messages, setMessages] = useState(EARLIER);
  function send(text: string) {
    args.onSend?.(text);
    setMessages([...messages, { id: messages.length, name: 'Wren', text, color: '#ff9db0' }]);
  }
  return (
    <box style={{ padding: 12 }}>
      <Chat {...args} messages={messages} onSend={send} style={{ align: { left: 0, bottom: 0 } }} />
    </box>
  );
}

/** Enter opens it, and Enter sends. Pip's control characters and markup do nothing. */
export const Party: StoryObj<typeof Chat> = {
  render: (args) => <Room {...args} />,
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    await expect(hud.key('w')).toBe(false);
    hud.key('Enter');
    hud.type('on my way');
    hud.key('Enter');
    await expect(args.onSend).toHaveBeenCalledWith('on my way');
    await expect(hud.getByRole('log').textContent).toContain('on my way');
    hud.key('Enter');
    await expect(hud.getByRole('textbox').isFocused).toBe(true);
  },
};
