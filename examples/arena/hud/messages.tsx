import { Presence, useEvent, useInputDevice, useValue, useViewport, type Style } from 'hudframe';
import { ButtonPrompt, Captions, Chat, createToasts, Toasts } from 'hudframe/widgets';
import { useState } from 'react';
import type { Game } from '../rules/game.js';
import { useMapSide } from './radar.js';

const HINTS: Style = {
  align: { centerX: 0, bottom: 72 },
  autoSize: 'xy',
  layout: { type: 'list', direction: 'horizontal', gap: 16 },
};

/** Chat, notices of loot, captions, and the controls for as long as the first wave lasts. */
export function Messages({ game }: { game: Game }) {
  const [toasts] = useState(createToasts);
  useEvent(game, 'looted', ({ name, icon }) => toasts.show(name, { icon, kind: 'good' }));
  const isTouch = useInputDevice() === 'touch';
  const { width } = useViewport();
  const hasRoomBelow = width > 1000 && !isTouch;
  const isNew = useValue(() => game.wave.value <= 1);
  return (
    <>
      <Chat
        name="Chat"
        messages={game.chat}
        onSend={(text) => game.say(game.hero.humanoid.shownName, text)}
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
      <Captions name="Captions" listener={game.listener} style={{ align: { centerX: 0, bottom: 116 } }} />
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
