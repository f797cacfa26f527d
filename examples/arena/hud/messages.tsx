import {
  getText,
  Presence,
  useInputDevice,
  useServerEvent,
  useSignal,
  useValue,
  useViewport,
  type Style,
} from 'hudframe';
import { ButtonPrompt, Captions, Chat, createToasts, Toasts, type ChatMessage } from 'hudframe/widgets';
import { useState } from 'react';
import type { Local } from '../client/local.js';
import * as icons from '../icons/index.js';
import { ITEMS } from '../rules/items.js';
import { useMapSide } from './radar.js';
import { useGame } from './use-game.js';

const HINTS: Style = {
  align: { centerX: 0, bottom: 72 },
  autoSize: 'xy',
  layout: { type: 'list', direction: 'horizontal', gap: 16 },
};

/** What players say stays as they wrote it. The herald speaks each player's own language. */
function useChat({ client }: Local) {
  const lines = useSignal<readonly ChatMessage[]>([]);
  function add(line: Omit<ChatMessage, 'id'>) {
    lines.value = [...lines.value.slice(-99), { ...line, id: Number(lines.value.at(-1)?.id ?? 0) + 1 }];
  }
  useServerEvent(client, 'said', add);
  useServerEvent(client, 'herald', ({ text, values }) =>
    add({ name: getText('Herald'), text: getText(text, values), color: '#ffc857' }),
  );
  return lines;
}

/** Chat, notices of loot, captions, and the controls for as long as the first wave lasts. */
export function Messages({ local }: { local: Local }) {
  const [toasts] = useState(createToasts);
  useServerEvent(local.client, 'looted', (id) => toasts.show(ITEMS[id].name, { icon: icons[id], kind: 'good' }));
  const isTouch = useInputDevice() === 'touch';
  const { width } = useViewport();
  const hasRoomBelow = width > 1000 && !isTouch;
  const wave = useGame('wave');
  const isNew = useValue(() => wave.value <= 1);
  return (
    <>
      <Chat
        name="Chat"
        hotkey={['Enter', 'GamepadY']}
        messages={useChat(local)}
        onSend={(text) => local.client.toServer('say', text)}
        style={{ size: ['55%', 130], maxSize: [310, 130], align: hasRoomBelow ? { bottom: 0 } : { top: 84 } }}
        // Out of its layout, the button keeps to the screen's edge in Arabic too.
        styles={{ button: { ignoreLayout: true } }}
      />
      <Toasts
        feed={toasts}
        limit={2}
        time={2}
        style={{ align: { right: 0, top: useMapSide() + 12 }, size: ['42%', 0], maxSize: [160, Infinity] }}
      />
      <Captions name="Captions" listener={local.listener} style={{ align: { centerX: 0, bottom: 116 } }} />
      <Presence from={{ opacity: 0 }}>
        {isNew && !isTouch && width > 500 && (
          <box key="hints" style={HINTS}>
            <ButtonPrompt keys={['WASD', 'GamepadLS']}>Move</ButtonPrompt>
            <ButtonPrompt keys={['MouseLeft', 'GamepadRS']}>Shoot</ButtonPrompt>
            <ButtonPrompt keys={['1-6', 'GamepadRT']}>Use</ButtonPrompt>
            <ButtonPrompt keys={['b', 'GamepadBack']}>Bag</ButtonPrompt>
          </box>
        )}
      </Presence>
    </>
  );
}
