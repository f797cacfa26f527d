import type { ReactElement } from 'react';
import type { InputProps } from '../index.js';
import { column, padded, PROSE } from './layouts.js';
import { styleOf, type LookProp } from './look.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useControl } from './use-control.js';

/** The props of `<TextField>`. */
export interface TextFieldProps
  extends
    WidgetProps<'label' | 'field'>,
    ValueProps<string>,
    Pick<InputProps, 'placeholder' | 'type' | 'maxLength' | 'inputMode' | 'multiline'> {
  /** Shown above it. With none, give it an `aria-label` or a `placeholder`. */
  label?: string;
  /** Called with its text on Enter. */
  onSubmit?: (value: string) => void;
  /** Marks what it holds as wrong, to the eye and to a screen reader. */
  invalid?: boolean;
}

/** A field to type in. Its `ref` is the `<input>`, which has `focus()` and `value`. */
export function TextField({
  label,
  onChange,
  onSubmit,
  invalid,
  style,
  styles,
  ...rest
}: TextFieldProps): ReactElement {
  const theme = useTheme();
  const { space, control: height } = theme.sizes;
  const { props, hover, focused } = useControl({ disabled: rest.disabled });
  const own: InputProps = {
    'aria-label': label,
    'aria-invalid': invalid,
    onChange: onChange && (({ value }) => onChange(value)),
    onSubmit: onSubmit && (({ value }) => onSubmit(value)),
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
  const field = <input {...mergeProps<InputProps>(props, own, rest)} style={styleOf(looks, states)} />;
  if (label === undefined) return field;
  return (
    <box style={styleOf([theme.text, column(space / 2), { autoSize: 'xy' }, style], states)}>
      <text {...wordingOf(rest)} aria-hidden localize={rest.localize} style={styleOf([PROSE, styles?.label], states)}>
        {label}
      </text>
      {field}
    </box>
  );
}
