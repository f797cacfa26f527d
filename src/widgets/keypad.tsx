import type { ReactElement } from 'react';
import { useComputed, useSignal, type BoxProps } from '../index.js';
import { badProp, checkWhole } from './bad-prop.js';
import { Button, type ButtonProps } from './button.js';
import { glyph } from './glyphs.js';
import { column, padded, row } from './layouts.js';
import { styleOf, type LookProp } from './look.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useHeldValue } from './use-held-value.js';

/** The props of `<Keypad>`. */
export interface KeypadProps extends WidgetProps<'row' | 'key'>, ValueProps<string> {
  /** The characters of each row. Default: digits and a QWERTY layout. */
  rows?: readonly string[];
  /** The most characters that it lets the text have. */
  maxLength?: number;
  /** With this, it has a key that ends the entry. */
  onSubmit?: (value: string) => void;
}

export const QWERTY = ['1234567890', 'qwertyuiop', "asdfghjkl'", 'zxcvbnm,.-'];
const SHIFT = /* @__PURE__ */ glyph('<path d="m12 4 8 9h-4v7H8v-7H4z" stroke-width="2"/>');
const SPACE = /* @__PURE__ */ glyph('<path d="M3 12v5h18v-5"/>');
const DELETE = /* @__PURE__ */ glyph('<path d="M8 5h14v14H8l-6-7zm4 4 6 6m0-6-6 6" stroke-width="2"/>');
const DONE = /* @__PURE__ */ glyph('<path d="m4 13 5 5L20 6"/>');

export const charactersOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** Keys on the screen, with which a gamepad can spell a name. It shows no text. A `<TextField>` opens one by itself. */
export function Keypad(props: KeypadProps): ReactElement {
  const { rows = QWERTY, maxLength, value, defaultValue, onChange, onSubmit, style, styles, ...rest } = props;
  if (!Array.isArray(rows) || rows.some((each) => typeof each !== 'string'))
    throw badProp('Keypad', 'rows', 'a list of strings', rows);
  checkWhole('Keypad', 'maxLength', maxLength, 0);
  const { sizes, colors } = useTheme();
  const { space, control: height } = sizes;
  const [text, change] = useHeldValue({ value, defaultValue, onChange }, '');
  const isShifted = useSignal(false);

  function type(character: string): void {
    if (charactersOf(text.peek()).length < (maxLength ?? Infinity)) change(text.peek() + character);
    isShifted.value = false;
  }
  const shift = (): void => void (isShifted.value = !isShifted.value);
  const erase = (): void => change(charactersOf(text.peek()).slice(0, -1).join(''));
  const submit = onSubmit && ((): void => onSubmit(text.peek()));
  const shortcuts: Record<string, (() => void) | undefined> = {
    GamepadX: erase,
    GamepadY: () => type(' '),
    GamepadLT: shift,
    GamepadStart: submit,
  };
  const own: BoxProps = {
    role: 'group',
    'aria-label': 'Keyboard',
    // Keys lie in the same places whichever way a language is read.
    dir: 'ltr',
    onKeyDown({ code, preventDefault }) {
      if (!shortcuts[code]) return;
      preventDefault();
      shortcuts[code]();
    },
  };

  const line = styleOf([row(space / 2), styles?.row]);
  const look = (grow: number): LookProp => [
    padded(0, 0),
    { size: [0, height], autoSize: null, flex: { grow } },
    styles?.key,
  ];
  const { disabled } = rest;
  const command = (name: string, icon: string, grow: number): ButtonProps => ({
    ...wordingOf(rest),
    'aria-label': name,
    icon,
    disabled,
    style: [{ selected: { backgroundColor: colors.accent } }, look(grow)],
    styles: { icon: { imageColor: colors.text, selected: { imageColor: colors.onAccent } } },
  });
  return (
    <box
      {...mergeProps(own, rest)}
      style={styleOf([column(space / 2), { size: [height * 10, 0], autoSize: 'y' }, style])}
    >
      {rows.map((characters, index) => (
        <box key={index} style={line}>
          {charactersOf(characters).map((character, at) => (
            <Letter key={at} {...{ character, isShifted, disabled, type }} style={look(1)} />
          ))}
        </box>
      ))}
      <box style={line}>
        <Button {...command('Shift', SHIFT, 2)} aria-pressed={isShifted} selected={isShifted} onClick={shift} />
        <Button {...command('Space', SPACE, 4)} onClick={() => type(' ')} />
        <Button {...command('Delete', DELETE, 2)} onClick={erase} />
        {submit && <Button {...command('Done', DONE, 2)} selected onClick={submit} />}
      </box>
    </box>
  );
}

interface LetterProps extends Pick<WidgetProps, 'style' | 'disabled'> {
  character: string;
  isShifted: { readonly value: boolean };
  type(character: string): void;
}

function Letter({ character, isShifted, type, ...rest }: LetterProps): ReactElement {
  const shown = useComputed(() => (isShifted.value ? character.toUpperCase() : character));
  return (
    <Button {...rest} localize={false} onClick={() => type(shown.peek())}>
      {shown}
    </Button>
  );
}
