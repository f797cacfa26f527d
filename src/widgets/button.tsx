import type { ReactElement } from 'react';
import type { Bindable, ImageSource, TextProps } from '../index.js';
import { padded, row } from './layouts.js';
import { mergeProps, type WidgetProps } from './props.js';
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
}

/** Calls `onClick` for a click, a tap, Enter, Space or a gamepad's A. It grows to hold its label. */
export function Button({ children, icon, variant = 'plain', style, styles, ...rest }: ButtonProps): ReactElement {
  const theme = useTheme();
  const { space, control: height, large } = theme.sizes;
  const control = useControl({ disabled: rest.disabled });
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
        <text context={rest.context} values={rest.values} style={control.style(styles?.label)}>
          {children}
        </text>
      )}
    </box>
  );
}
