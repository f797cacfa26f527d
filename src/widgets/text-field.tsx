import type { ReactElement } from 'react';
import type { InputProps } from '../index.js';
import { padded } from './layouts.js';
import { styleOf, type LookProp } from './look.js';
import { mergeProps, type ValueProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useControl } from './use-control.js';

/** The props of `<TextField>`. */
export interface TextFieldProps
  extends
    Omit<WidgetProps, 'styles'>,
    ValueProps<string>,
    Pick<InputProps, 'placeholder' | 'type' | 'maxLength' | 'inputMode' | 'multiline'> {
  /** Called with its text on Enter. */
  onSubmit?: (value: string) => void;
  /** Marks what it holds as wrong, to the eye and to a screen reader. */
  invalid?: boolean;
}

/** A field to type in. It is one `<input>`, so its `ref` has `focus()` and `value`. */
export function TextField({ onChange, onSubmit, invalid, style, ...rest }: TextFieldProps): ReactElement {
  const theme = useTheme();
  const { space, control: height } = theme.sizes;
  const { props, hover, focused } = useControl({ disabled: rest.disabled });
  const own: InputProps = {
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
    style,
  ];
  // An input has no focus ring, so it looks selected instead.
  const states = { hover, focused, selected: focused, disabled: rest.disabled };
  return <input {...mergeProps<InputProps>(props, own, rest)} style={styleOf(looks, states)} />;
}
