import type { ReactElement } from 'react';
import type { Bindable, ImageSource, TextProps } from '../index.js';
import { padded, row } from './layouts.js';
import { mergeProps, wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useControl } from './use-control.js';

/** The props of `<Button>`. */
export interface ButtonProps extends WidgetProps<'label' | 'icon'> {
  /** Its label. With only an icon, give it an `aria-label`. */
  children?: TextProps['children'];
  /** Shown before the label. */
  icon?: Bindable<ImageSource>;
  /** `'primary'` is for the main thing to do, and `'danger'` for what cannot be undone. Default `'plain'`. */
  variant?: 'plain' | 'primary' | 'danger';
  /** Gives it and its parts the `selected` state of their looks. */
  selected?: Bindable<boolean | undefined>;
}

/** Calls `onClick` for a click, a tap, Enter, Space or a gamepad's A. It grows to hold its label. */
export function Button(props: ButtonProps): ReactElement {
  const { children, icon, variant = 'plain', selected, style, styles, ...rest } = props;
  const theme = useTheme();
  const { space, control: height, large } = theme.sizes;
  const control = useControl({ disabled: rest.disabled, selected });
  const hasLabel = children !== undefined;
  return (
    <box
      {...mergeProps({ role: 'button', focusable: true }, control.props, rest)}
      style={control.style(
        theme.text,
        theme.control,
        variant !== 'plain' && theme.accented,
        variant === 'danger' && { backgroundColor: theme.colors.danger, textColor: 'white' },
        row(space, { alignX: 'center' }),
        padded(hasLabel ? space * 2 : 0, 0),
        { size: [height, height], autoSize: 'x', cursor: 'pointer' },
        style,
      )}
    >
      {icon && <image src={icon} style={control.style({ size: [large, large], imageFit: 'contain' }, styles?.icon)} />}
      {hasLabel && (
        <text {...wordingOf(rest)} style={control.style(styles?.label)}>
          {children}
        </text>
      )}
    </box>
  );
}
