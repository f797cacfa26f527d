import { useState, type ReactElement } from 'react';
import { unwrap, useValue, type InputProps } from '../index.js';
import { KeypadDialog } from './keypad-dialog.js';
import { column, padded, PROSE } from './layouts.js';
import { styleOf, type LookProp } from './look.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useControl } from './use-control.js';
import { useHeldValue } from './use-held-value.js';

/** The props of `<TextField>`. */
export interface TextFieldProps
  extends
    WidgetProps<'label' | 'field' | 'keypad' | 'key'>,
    ValueProps<string>,
    Pick<InputProps, 'placeholder' | 'type' | 'maxLength' | 'inputMode' | 'multiline'> {
  /** Shown above it. With none, give it an `aria-label` or a `placeholder`. */
  label?: string;
  /** Called with its text on Enter, and on the keypad's last key. */
  onSubmit?: (value: string) => void;
  /** Marks what it holds as wrong, to the eye and to a screen reader. */
  invalid?: boolean;
  /** A gamepad's A opens a keypad. Give the characters of its rows, or `false` to make A submit. Default `true`. */
  keypad?: boolean | readonly string[];
}

/** A field to type in. Its `ref` is the `<input>`, which has `focus()` and `value`. */
export function TextField(props: TextFieldProps): ReactElement {
  const { label, value, defaultValue, onChange, onSubmit, invalid, keypad = true, style, styles, ...rest } = props;
  const theme = useTheme();
  const { space, control: height } = theme.sizes;
  const { props: watchers, hover, focused } = useControl({ disabled: rest.disabled });
  const [text, change] = useHeldValue({ value, defaultValue, onChange }, '');
  const [isSpelling, setSpelling] = useState(false);
  if (useValue(() => isSpelling && (!keypad || unwrap(rest.disabled)))) setSpelling(false);

  const own: InputProps = {
    'aria-label': label,
    'aria-invalid': invalid,
    value: text,
    onChange: (event) => change(event.value),
    onSubmit: onSubmit && ((event) => onSubmit(event.value)),
    onKeyDown({ code, preventDefault }) {
      if (code !== 'GamepadA' || !keypad) return;
      preventDefault();
      setSpelling(true);
    },
  };
  const looks: LookProp = [
    theme.text,
    theme.well,
    padded(space * 1.5, rest.multiline ? space : 0),
    { size: [height * 6, rest.multiline ? height * 2.5 : height], textAlign: 'start' },
    rest.multiline && { textAlignY: 'top' },
    invalid && { stroke: { color: theme.colors.danger, thickness: 2, position: 'inside' } },
    styles?.field,
    label === undefined && style,
  ];
  // An input has no focus ring, so it looks selected instead.
  const states = { hover, focused, selected: focused, disabled: rest.disabled };
  const field = <input {...mergeProps<InputProps>(watchers, own, rest)} style={styleOf(looks, states)} />;
  const wording = { ...wordingOf(rest), localize: rest.localize };
  const fits = ({ length }: string): boolean => length <= Math.max(rest.maxLength ?? Infinity, text.peek().length);
  return (
    <>
      {label === undefined ? (
        field
      ) : (
        <box style={styleOf([theme.text, column(space / 2), { autoSize: 'xy' }, style], states)}>
          <text {...wording} aria-hidden style={styleOf([PROSE, styles?.label], states)}>
            {label}
          </text>
          {field}
        </box>
      )}
      <KeypadDialog
        {...wording}
        open={isSpelling}
        title={[label, rest['aria-label'], rest.placeholder].find((name) => typeof name === 'string')}
        rows={typeof keypad === 'boolean' ? undefined : keypad}
        type={rest.type}
        inputMode={rest.inputMode}
        text={text}
        onChange={(next) => fits(next) && change(next)}
        onClose={() => setSpelling(false)}
        onDone={() => (setSpelling(false), onSubmit?.(text.peek()))}
        style={styles?.keypad}
        keyStyle={styles?.key}
      />
    </>
  );
}
