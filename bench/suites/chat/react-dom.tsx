/** @jsxImportSource react */
import { memo, type ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { mountDom } from '../scene-kit/react-dom';
import { setMessages, useMessages } from './log-state';
import { GAP, LOG, NAME_WIDTH, play, type ChatCase, type Message } from './scene';

// A reversed column keeps to its end with no script.
const CSS = `
  .log { height: 100%; display: flex; flex-direction: column-reverse; overflow-y: auto; scrollbar-width: none }
  .line { margin-top: ${GAP}px; padding-left: ${NAME_WIDTH}px; contain: content }
  .name { position: absolute; left: 0 }
`;

const Line = memo(function Line({ message }: { message: Message }): ReactNode {
  return (
    <div className="line">
      <div className="name" style={{ color: message.color }}>
        {message.name}
      </div>
      {message.text}
    </div>
  );
});

function Log(): ReactNode {
  return (
    <div className="log">
      <div>
        {useMessages().map((message) => (
          <Line key={message.id} message={message} />
        ))}
      </div>
    </div>
  );
}

export async function mount(params: ChatCase, host: HTMLElement): Promise<Mounted> {
  return play(params, await mountDom(<Log />, CSS, host, LOG), setMessages);
}
