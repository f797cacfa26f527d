import { useLayoutEffect, useRef, type ReactElement } from 'react';
import {
  RealTime,
  useHotkey,
  useInputDevice,
  useSignal,
  useValue,
  type Bindable,
  type BoxProps,
  type HudElement,
} from '../index.js';
import { checkAtLeast } from './bad-prop.js';
import { Button } from './button.js';
import { ChatLog, type ChatMessage } from './chat-log.js';
import { holdsFocus } from './focus.js';
import { glyph } from './glyphs.js';
import { column } from './layouts.js';
import { styleOf } from './look.js';
import { mergeProps, wordingOf, type WidgetProps } from './props.js';
import { TextField, type TextFieldProps } from './text-field.js';
import { useTheme } from './theme.js';
import { useElement } from './use-element.js';
import { useHeldValue } from './use-held-value.js';

/** The props of `<Chat>`. */
export interface ChatProps
  extends WidgetProps<'log' | 'line' | 'name' | 'new' | 'field' | 'button'>, Pick<TextFieldProps, 'keypad'> {
  /** From oldest to newest. As a signal, a new message renders nothing outside the chat. */
  messages: Bindable<readonly ChatMessage[]>;
  /** Called with what the player wrote, trimmed and never empty. The game adds it to `messages`. */
  onSend?: (text: string) => void;
  /** Controls whether it is open. */
  open?: Bindable<boolean>;
  /** Whether it is open at first, if it is not controlled. */
  defaultOpen?: boolean;
  /** Called when the player opens or closes it. */
  onOpenChange?: (open: boolean) => void;
  /** The keys that open it, as `useHotkey` names them. Default `'Enter'`. */
  hotkey?: string | readonly string[];
  /** How many of the newest messages it shows. Default 100. */
  history?: number;
  /** The seconds for which a line stays in sight while it is closed, or `Infinity`. Default 10. */
  fadeAfter?: number;
  /** The most UTF-16 codes that the player can type. Default 200. */
  maxLength?: number;
  /** Names the log and the button that opens it. Default `Chat`. */
  label?: string;
  /** Shown in the empty field. Default `Say something`. */
  placeholder?: string;
  /** On the button that goes back to the newest line. Default `New messages`. */
  newLabel?: string;
}

const BUBBLE = /* @__PURE__ */ glyph('<path stroke-width="2.5" d="M3 4h18v12H11l-5 5v-5H3z"/>');
const PAGES: Readonly<Record<string, number>> = { PageUp: -0.9, PageDown: 0.9 };

/** The players' messages, and a field that a key opens. While it is closed, the pointer and all other keys pass. */
export function Chat(props: ChatProps): ReactElement {
  // prettier-ignore
  const {
    messages, onSend, open: value, defaultOpen, onOpenChange, hotkey = 'Enter', history = 100, fadeAfter = 10,
    maxLength = 200, label = 'Chat', placeholder = 'Say something', newLabel = 'New messages', keypad,
    ref, style, styles, ...rest
  } = props;
  checkAtLeast('Chat', 'history', history, 1);
  checkAtLeast('Chat', 'fadeAfter', fadeAfter, 0);
  const theme = useTheme();
  const { space, control } = theme.sizes;
  const wording = wordingOf(rest);
  const [isOpen, setOpen] = useHeldValue({ value, defaultValue: defaultOpen, onChange: onOpenChange }, false);
  const open = useValue(isOpen);
  const element = useElement(ref);
  const isTouch = useInputDevice() === 'touch';
  const draft = useSignal('');
  const field = useRef<HudElement>(null);
  const view = useRef<HudElement>(null);
  useHotkey(hotkey, () => (open ? field.current!.focus() : setOpen(true)), { element });
  useLayoutEffect(() => (open ? field.current!.focus() : view.current!.blur()), [open]);

  function send(typed: string): void {
    draft.value = '';
    if (typed.trim()) onSend?.(typed.trim());
    setOpen(false);
    field.current?.blur();
  }

  const own: BoxProps = {
    onBlur: ({ currentTarget }) => holdsFocus(currentTarget) || setOpen(false),
    onKeyDown(event) {
      if (event.target !== field.current || !Object.hasOwn(PAGES, event.key)) return;
      const log = view.current!;
      log.scrollTo({ y: log.scrollPosition.y + log.size.y * PAGES[event.key] });
      event.preventDefault();
    },
    // A click in the log takes the focus from the field, and the player's next word must not go to the game.
    onClick: open ? () => field.current?.focus() : undefined,
    tabIndex: open ? -1 : undefined,
  };
  return (
    <RealTime>
      <box
        {...mergeProps({ role: 'group', ref: element }, own, rest)}
        style={styleOf([theme.text, column(space / 2), { size: ['100%', 240], maxSize: [380, Infinity] }, style])}
      >
        <ChatLog {...{ messages, isOpen, history, fadeAfter, label, newLabel, wording, view, styles }} />
        <box style={{ size: ['100%', control], layout: { type: 'list' } }}>
          {open && (
            <TextField
              ref={field}
              {...wording}
              {...{ placeholder, maxLength, keypad }}
              value={draft}
              onChange={(typed) => (draft.value = typed)}
              onSubmit={send}
              style={[{ size: ['100%', '100%'] }, styles?.field]}
            />
          )}
          {!open && isTouch && (
            <Button
              {...wording}
              icon={BUBBLE}
              aria-label={label}
              onClick={() => setOpen(true)}
              style={styles?.button}
              styles={{ icon: { imageColor: theme.colors.text } }}
            />
          )}
        </box>
      </box>
    </RealTime>
  );
}
