import type { ReactElement, ReactNode } from 'react';
import type { Bindable, ImageSource, TextProps } from '../index.js';
import { CENTERED } from './layouts.js';
import { mergeProps, wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { underThumb } from './touch-look.js';
import { useControl } from './use-control.js';
import { useThumb } from './use-thumb.js';

/** The props of `<ActionButton>`. */
export interface ActionButtonProps extends WidgetProps<'icon' | 'label'> {
  /** Called as soon as it is pressed, where a button waits for the release. */
  onPress?: () => void;
  /** Called once for each press, wherever and however that ends. */
  onRelease?: () => void;
  /** With an icon, give it an `aria-label`. */
  icon?: Bindable<ImageSource>;
  /** A word in place of an icon, which shrinks to fit. */
  label?: TextProps['children'];
  /** Drawn over it, as a `<Cooldown>` may be. */
  children?: ReactNode;
}

/** A round button for a thumb, to jump or to shoot, which can be held while another thumb steers. */
export function ActionButton({
  onPress,
  onRelease,
  icon,
  label,
  children,
  style,
  styles,
  ...rest
}: ActionButtonProps): ReactElement {
  const theme = useTheme();
  const { slot, space, large } = theme.sizes;
  const control = useControl({ disabled: rest.disabled });
  const thumb = useThumb({ onStart: () => onPress?.(), onEnd: () => onRelease?.() });
  const onClick: ActionButtonProps['onClick'] = ({ pointerType }) => {
    // A pointer has been heard from already.
    if (pointerType !== 'keyboard' && pointerType !== 'gamepad') return;
    onPress?.();
    onRelease?.();
  };
  return (
    <box
      {...mergeProps({ role: 'button', onClick }, control.props, thumb, rest)}
      style={control.style(
        theme.text,
        theme.control,
        underThumb(theme),
        { size: [slot * 1.3, slot * 1.3], hitSlop: space },
        style,
      )}
    >
      {icon && (
        <image
          src={icon}
          style={control.style(CENTERED, { size: ['54%', '54%'], imageFit: 'contain' }, styles?.icon)}
        />
      )}
      {label !== undefined && (
        <text
          {...wordingOf(rest)}
          style={control.style({ padding: space, textFit: { min: 8, max: large } }, styles?.label)}
        >
          {label}
        </text>
      )}
      {children}
    </box>
  );
}
