import type { Meta, StoryObj } from '@storybook/react-vite';
import { FocusScope, useHotkey, useInputDevice, type InputDevice, type Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { Chip, COLORS, FONT, Panel } from '../layout/parts.js';
import { Button, ROW } from './parts.js';

export default { title: 'Input/Menu' } satisfies Meta;

const WIDE: Style = { size: ['100%', 38] };
const STACK: Style = { autoSize: 'y', layout: { type: 'list', gap: 8 } };

/** What to press, by what it does. */
const PROMPTS: Record<InputDevice, Record<string, string>> = {
  mouse: { Choose: 'Click', Menu: 'M', Save: 'S' },
  touch: { Choose: 'Tap' },
  keyboard: { Choose: 'Enter', Back: 'Esc', Menu: 'M', Save: 'S' },
  gamepad: { Choose: 'A', Back: 'B', Menu: 'Start', Save: 'Y' },
};

function Prompts() {
  const device = useInputDevice();
  const place: Style = { position: [0, '100%'], anchor: [0, 1], size: ['100%', 52] };
  const key: Style = { fontSize: 12, textColor: COLORS.gold, cornerRadius: device === 'gamepad' ? '50%' : 6 };
  return (
    <box name="Prompts" style={[FONT, place, { layout: { ...ROW, gap: 20, alignX: 'center' } }]}>
      {Object.entries(PROMPTS[device]).map(([action, button]) => (
        <box key={action} style={{ layout: ROW }}>
          <Chip style={key}>{button}</Chip>
          <text style={{ fontSize: 12 }}>{action}</text>
        </box>
      ))}
    </box>
  );
}

/** Its scope keeps the focus from the menu behind it, and gives it back on closing. */
function QuitDialog({ onStay, onQuit }: { onStay(): void; onQuit(): void }) {
  const half: Style = { size: [0, 38], flex: { grow: 1 } };
  return (
    <FocusScope role="dialog" aria-label="Quit" onBack={onStay} style={{ backgroundColor: '#070a16d9' }}>
      <Panel title="" style={[STACK, { size: [320, 0], padding: 16 }]}>
        <text style={{ size: ['100%', 24], fontSize: 18, textColor: COLORS.gold }}>Quit the game?</text>
        <text style={{ size: ['100%', 28], textColor: COLORS.muted }}>Unsaved progress will be lost.</text>
        <box style={[WIDE, { layout: { ...ROW, gap: 12 } }]}>
          <Button style={half} onClick={onStay}>
            Stay
          </Button>
          <Button style={[half, { textColor: '#ff8a9a' }]} onClick={onQuit}>
            Quit
          </Button>
        </box>
      </Panel>
    </FocusScope>
  );
}

function PauseMenu() {
  const [view, setView] = useState<'game' | 'menu' | 'quit'>('menu');
  const [saves, setSaves] = useState(0);
  const save = () => setSaves(saves + 1);
  const resume = () => setView('game');
  useHotkey(['m', 'GamepadStart'], () => setView(view === 'game' ? 'menu' : 'game'), { whileTrapped: true });
  useHotkey(['s', 'GamepadY'], save, { enabled: view === 'menu', whileTrapped: true });
  if (view === 'game') {
    return (
      <Button style={{ position: [16, 16], size: [80, 34] }} onClick={() => setView('menu')}>
        Menu
      </Button>
    );
  }
  return (
    <FocusScope onBack={resume}>
      <Panel title="Paused" style={[STACK, { size: [240, 0] }]}>
        <Button style={WIDE} onClick={resume}>
          Resume
        </Button>
        <Button style={WIDE} onClick={save}>
          {saves === 0 ? 'Save' : `Saved in slot ${saves}`}
        </Button>
        <Button disabled={saves === 0} style={[WIDE, { opacity: saves === 0 ? 0.4 : 1 }]} onClick={resume}>
          Load
        </Button>
        <Button style={WIDE} onClick={() => setView('quit')}>
          Quit…
        </Button>
      </Panel>
      {view === 'quit' && <QuitDialog onStay={() => setView('menu')} onQuit={resume} />}
    </FocusScope>
  );
}

/** The prompts follow the device that was used last, and the ring shows only for keys and gamepads. */
export const Menu: StoryObj = {
  name: 'Focus and hotkeys',
  render: () => (
    <>
      <PauseMenu />
      <Prompts />
    </>
  ),
  async play({ canvasElement, userEvent }) {
    const { root, getByText } = await getHud(canvasElement);
    const expectFocusOn = (label: string) => waitFor(() => expect(root.focused?.textContent).toBe(label));
    // Load is disabled, and so passed over.
    await userEvent.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    await expectFocusOn('Stay');
    await userEvent.keyboard('{Escape}');
    await expectFocusOn('Quit…');
    await userEvent.keyboard('s');
    await waitFor(() => getByText('Saved in slot 1'));
    await expect(getByText('Esc').parent!.textContent).toBe('EscBack');
  },
};
