/** @jsxImportSource hudframe */
import type { Style } from 'hudframe';
import { memo, type ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { mountHudframe } from '../scene-kit/hudframe';
import { TEXT } from '../scene-kit/look';
import { setMessages, useMessages } from './log-state';
import { GAP, LOG, NAME_WIDTH, play, TEXT_WIDTH, type ChatCase, type Message } from './scene';

const LIST: Style = {
  layout: { type: 'list', gap: GAP },
  scroll: 'y',
  scrollPosition: [0, Infinity],
  scrollBar: { thickness: 0 },
};
const ROW: Style = { size: [LOG.width, 0], autoSize: 'y' };
const NAME: Style = { size: [NAME_WIDTH, TEXT.lineHeight], textAlign: 'left' };
const WORDS: Style = {
  position: [NAME_WIDTH, 0],
  size: [TEXT_WIDTH, 0],
  autoSize: 'y',
  textWrap: true,
  textAlign: 'left',
};

const Line = memo(function Line({ message }: { message: Message }): ReactNode {
  return (
    <box style={ROW}>
      <text style={[NAME, { textColor: message.color }]}>{message.name}</text>
      <text style={WORDS}>{message.text}</text>
    </box>
  );
});

function Log(): ReactNode {
  return (
    <box style={LIST}>
      {useMessages().map((message) => (
        <Line key={message.id} message={message} />
      ))}
    </box>
  );
}

export async function mount(params: ChatCase, host: HTMLElement): Promise<Mounted> {
  return play(params, await mountHudframe(<Log />, host, LOG), setMessages);
}
