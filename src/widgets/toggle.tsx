import type { ReactElement } from 'react';
import type { BoxProps, TextProps } from '../index.js';
import { PROSE, row } from './layouts.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useControl } from './use-control.js';
import { useHeldValue } from './use-held-value.js';

/** The props of `<Toggle>`. */
export interface ToggleProps extends WidgetProps<'label' | 'track' | 'handle'>, ValueProps<boolean> {
  /** Shown before the switch. With none, give it an `aria-label`. */
  label?: TextProps['children'];
}

/** A switch, which a click, a tap, Enter, Space or a gamepad's A turns on and off. */
export function Toggle({ label, value, defaultValue, onChange, style, styles, ...rest }: ToggleProps): ReactElement {
  const theme = useTheme();
  const { colors, round, time } = theme;
  const { space, large, control: height } = theme.sizes;
  const [isOn, change] = useHeldValue({ value, defaultValue, onChange }, false);
  const control = useControl({ disabled: rest.disabled, selected: isOn });
  const own: BoxProps = { role: 'switch', 'aria-checked': isOn, onClick: () => change(!isOn.peek()) };
  const inset = space / 2;
  return (
    <box
      {...mergeProps(own, control.props, rest)}
      style={control.style(
        theme.text,
        row(space * 1.5),
        { size: [0, height], autoSize: 'xy', cursor: 'pointer', cornerRadius: round && inset },
        style,
      )}
    >
      {label !== undefined && (
        <text
          {...wordingOf(rest)}
          style={control.style(
            { ...PROSE, flex: { grow: 1, shrink: 1 }, disabled: theme.well.disabled },
            styles?.label,
          )}
        >
          {label}
        </text>
      )}
      <box
        style={control.style(
          { ...theme.well, selected: { backgroundColor: colors.accent } },
          row(0),
          { size: [2 * (large + inset), large + 2 * inset], padding: inset, cornerRadius: round },
          styles?.track,
        )}
      >
        {/* It pushes the handle along, which unlike a position mirrors from right to left. */}
        <box style={control.style({ size: [0, 0], selected: { size: [large, 0] }, transition: time })} />
        <box
          style={control.style(
            { size: [large, large], cornerRadius: round, backgroundColor: colors.muted, stroke: theme.well.stroke },
            { selected: { backgroundColor: colors.onAccent } },
            styles?.handle,
          )}
        />
      </box>
    </box>
  );
}
