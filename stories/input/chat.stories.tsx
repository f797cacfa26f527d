import type { Meta, StoryObj } from '@storybook/react-vite';
import { useHotkey, useSignal, type HudElement, type InputProps, type Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { useRef, useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { COLORS, Panel, TILE } from '../layout/parts.js';
import { Caption, ROW } from './parts.js';

// The docs addon logs an error when it prints JSX that has a `ref`, so it is given the source as written.
export default { title: 'Input/Chat', parameters: { docs: { source: { type: 'code' } } } } satisfies Meta;

const COLUMN: Style = { size: [0, '100%'], layout: { type: 'list', gap: 8 } };
const LINE: Style = { size: ['100%', 0], autoSize: 'y', textAlign: 'left', textWrap: true };
const LABEL: Style = { ...LINE, fontSize: 12, textColor: COLORS.muted };

const HISTORY = [
  { from: 'Mira', text: 'The bridge is out, so take the marsh road.' },
  { from: 'Tobin', text: 'Who has the key to the crypt?' },
  { from: 'Mira', text: 'Not me. I sold mine for a pie.' },
];

/** An input whose outline lights up while it has the focus. */
function Field({ style, ...rest }: InputProps) {
  const stroke = useSignal({ color: COLORS.edge });
  const padding = { left: 10, right: 10, top: 8, bottom: 8 };
  return (
    <input
      {...rest}
      onFocus={() => (stroke.value = { color: COLORS.gold })}
      onBlur={() => (stroke.value = { color: COLORS.edge })}
      style={[TILE, { size: ['100%', 34], padding, stroke, textAlign: 'left' }, style]}
    />
  );
}

function Party() {
  const [messages, setMessages] = useState(HISTORY);
  const [draft, setDraft] = useState('');
  const field = useRef<HudElement>(null);
  useHotkey('Enter', () => field.current?.focus());
  function send() {
    if (draft.trim()) setMessages([...messages, { from: 'You', text: draft }]);
    setDraft('');
  }
  return (
    <box style={[COLUMN, { flex: { grow: 3 } }]}>
      <box
        role="log"
        aria-label="Party chat"
        style={{
          size: ['100%', 0],
          flex: { grow: 1 },
          scroll: 'y',
          padding: { right: 12 },
          scrollPosition: [0, Infinity],
          layout: { type: 'list', gap: 6 },
        }}
      >
        {messages.map(({ from, text }, i) => (
          <text key={i} name="Line" style={LINE}>
            <text style={{ textColor: from === 'You' ? COLORS.gold : '#6cb2ff' }}>{from}: </text>
            {text}
          </text>
        ))}
      </box>
      <Field
        ref={field}
        name="Message"
        aria-label="Message"
        placeholder="Press Enter to chat"
        maxLength={120}
        value={draft}
        onChange={({ value }) => setDraft(value)}
        onSubmit={send}
      />
    </box>
  );
}

/** One input is controlled and submits on Enter. The password and the notes keep their own text. */
export const Chat: StoryObj = {
  name: 'Text entry',
  render: () => (
    <>
      <Panel title="Party" style={{ size: [530, 220], layout: { ...ROW, gap: 16 } }}>
        <Party />
        <box style={[COLUMN, { flex: { grow: 2 } }]}>
          <text style={LABEL}>Party password</text>
          <Field name="Password" aria-label="Party password" type="password" placeholder="None" />
          <text style={LABEL}>Notes</text>
          <Field
            name="Notes"
            aria-label="Notes"
            multiline
            placeholder="Enter makes a new line"
            style={{ flex: { grow: 1 }, textAlignY: 'top' }}
          />
        </box>
      </Panel>
      <Caption>While you type, the game hears no keys. Escape gives them back.</Caption>
    </>
  ),
  async play({ canvasElement, userEvent }) {
    const { getByName, getAllByName } = await getHud(canvasElement);
    await userEvent.keyboard('{Enter}I have it!{Enter}');
    await waitFor(() => expect(getAllByName('Line').at(-1)!.textContent).toBe('You: I have it!'));
    await expect(getByName('Message').value).toBe('');
    await userEvent.keyboard('{Tab}swordfish{Tab}Meet at the crypt.{Enter}Bring torches.');
    await expect(getByName('Password').value).toBe('swordfish');
    await expect(getByName('Notes').value).toBe('Meet at the crypt.\nBring torches.');
  },
};
