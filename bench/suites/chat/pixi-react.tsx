/** @jsxImportSource react */
import { memo, type ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { TEXT_STYLE } from '../scene-kit/pixi';
import { destroyChildren, mountPixiReact } from '../scene-kit/pixi-react';
import { setMessages, useMessages } from './log-state';
import { GAP, LOG, play, type ChatCase, type Message } from './scene';
import { scrollOf, spanOf, WORDS } from './stacking';

const COLUMN = { layout: { ...LOG, flexDirection: 'column', justifyContent: 'flex-end', gap: GAP } } as const;

interface LineProps {
  message: Message;
  isInView: boolean;
  /** Whether @pixi/layout stacks the lines. */
  hasLayout: boolean;
}

const Line = memo(function Line({ message, isInView, hasLayout }: LineProps): ReactNode {
  const { top, bottom } = spanOf(message);
  const place = hasLayout ? { layout: { width: LOG.width, height: bottom - top, flexShrink: 0 } } : { y: top };
  return (
    <pixiContainer ref={destroyChildren} {...place} visible={isInView}>
      <pixiBitmapText text={message.name} tint={message.color} style={TEXT_STYLE} />
      <pixiBitmapText text={message.text} {...WORDS} />
    </pixiContainer>
  );
});

function Log({ hasLayout }: { hasLayout: boolean }): ReactNode {
  const messages = useMessages();
  const scroll = scrollOf(messages);
  return (
    <pixiContainer isRenderGroup {...(hasLayout ? COLUMN : { y: -scroll })}>
      {messages.map((message) => (
        <Line key={message.id} message={message} isInView={spanOf(message).bottom > scroll} hasLayout={hasLayout} />
      ))}
    </pixiContainer>
  );
}

export async function mount(params: ChatCase, host: HTMLElement, hasLayout = false): Promise<Mounted> {
  return play(params, await mountPixiReact(<Log hasLayout={hasLayout} />, host, LOG), setMessages);
}

export async function mountWithLayout(params: ChatCase, host: HTMLElement): Promise<Mounted> {
  await import('@pixi/layout');
  return mount(params, host, true);
}
