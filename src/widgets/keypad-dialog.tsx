import type { ReactElement } from 'react';
import { useComputed, useViewport, type InputProps, type ReadonlySignal } from '../index.js';
import { ButtonPrompt } from './button-prompt.js';
import { FLOATING_ORDER } from './floating.js';
import { charactersOf, Keypad, QWERTY } from './keypad.js';
import { padded, row } from './layouts.js';
import { styleOf, type LookProp } from './look.js';
import { Modal, type ModalProps } from './modal.js';
import { wordingOf } from './props.js';
import { useTheme } from './theme.js';

interface KeypadDialogProps
  extends
    Pick<ModalProps, 'open' | 'title' | 'onClose' | 'context' | 'values' | 'localize'>,
    Pick<InputProps, 'type' | 'inputMode'> {
  rows?: readonly string[];
  text: ReadonlySignal<string>;
  onChange(text: string): void;
  onDone(): void;
  style?: LookProp;
  keyStyle?: LookProp;
}

const ROWS_BY_MODE: Partial<Record<string, readonly string[]>> = {
  numeric: ['12345', '67890'],
  decimal: ['12345.', '67890-'],
  tel: ['12345+', '67890#'],
  email: [...QWERTY, '@_+'],
  url: [...QWERTY, ':/_?=&'],
};

/** The height of all but the keys, in controls: the title, the text, the prompts and the margins. */
const FRAME_HEIGHT = 5;

/** The text so far, with a caret after it. One that is too long shows its end. */
function Entry({ text, type }: Pick<KeypadDialogProps, 'text' | 'type'>): ReactElement {
  const { well, colors, sizes } = useTheme();
  const shown = useComputed(() =>
    type === 'password' ? '•'.repeat(charactersOf(text.value).length) : text.value.replaceAll('\n', ' '),
  );
  return (
    <box dir="ltr" style={styleOf([well, padded(sizes.space * 1.5, 0), { size: [0, sizes.control], clip: true }])}>
      <box style={[row(1), { size: ['100%', '100%'], autoSize: 'x', position: ['100%', 0], anchor: [1, 0] }]}>
        <text role="status" localize={false}>
          {shown}
        </text>
        <box style={{ size: [2, '50%'], backgroundColor: colors.accent }} />
      </box>
    </box>
  );
}

function Keys({ rows, inputMode, text, onChange, onDone, keyStyle, ...rest }: KeypadDialogProps): ReactElement {
  const { control, space } = useTheme().sizes;
  const { height, insets } = useViewport();
  const shownRows = rows ?? ROWS_BY_MODE[inputMode ?? ''] ?? QWERTY;
  // On a low screen the keys shrink, since scrolling to one would take the text out of sight.
  const room = (height - insets.top - insets.bottom - control * FRAME_HEIGHT) / (shownRows.length + 1) - space / 2;
  const keyHeight = Math.max(control / 2, Math.min(control, room));
  return (
    <Keypad
      {...wordingOf(rest)}
      rows={shownRows}
      value={text}
      onChange={onChange}
      onSubmit={onDone}
      style={{ size: [0, 0] }}
      styles={{ key: [{ size: [0, keyHeight] }, keyStyle] }}
    />
  );
}

/** Where a gamepad spells the text of a field. */
export function KeypadDialog(props: KeypadDialogProps): ReactElement {
  const { open, title, onClose, localize, style } = props;
  const { colors, sizes } = useTheme();
  const label = { textColor: colors.muted, textStroke: null, textShadow: null };
  const wording = wordingOf(props);
  const prompts = Object.entries({ GamepadX: 'Delete', GamepadY: 'Space', GamepadStart: 'Done' });
  return (
    <Modal
      {...wording}
      {...{ open, title, onClose, localize, style }}
      aria-label={title ?? 'Keyboard'}
      order={FLOATING_ORDER - 1}
      styles={{ actions: row(sizes.space * 2.5, { alignX: 'center', wrap: true }) }}
      actions={prompts.map(([key, action]) => (
        <ButtonPrompt key={key} {...wording} keys={key} aria-hidden styles={{ label }}>
          {action}
        </ButtonPrompt>
      ))}
    >
      <Entry text={props.text} type={props.type} />
      <Keys {...props} />
    </Modal>
  );
}
