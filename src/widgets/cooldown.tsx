import type { ReactElement } from 'react';
import { unwrap, useComputed, type Bindable, type ImageSource } from '../index.js';
import { CENTERED } from './layouts.js';
import { styleOf, type Look, type PartStyles } from './look.js';
import type { WidgetProps } from './props.js';
import { shareOf } from './share.js';
import { useTheme } from './theme.js';

/** A wait, which the game counts down. */
export interface CooldownTime {
  /** The seconds that are left. At 0 or less it is ready. */
  readonly remaining: Bindable<number>;
  /** The seconds of the whole wait. */
  readonly duration: Bindable<number>;
}

/** The props of `<Cooldown>`. */
export interface CooldownProps extends CooldownTime, WidgetProps<'icon' | 'sweep' | 'time'> {
  /** The picture of what is waited for. */
  icon?: Bindable<ImageSource>;
  /** Its name for a screen reader. */
  label?: string;
}

export const ICON: Look = { ...CENTERED, size: ['68%', '68%'], imageFit: 'contain' };

/** An icon under a shade that sweeps away clockwise, with the time that is left. */
export function Cooldown({ remaining, duration, icon, label, style, styles, ...rest }: CooldownProps): ReactElement {
  const theme = useTheme();
  const { slot } = theme.sizes;
  const percent = useComputed(() => Math.round(100 - shareOf(unwrap(remaining), unwrap(duration)) * 100));
  return (
    <box
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      {...rest}
      style={styleOf([theme.text, theme.well, { size: [slot, slot] }, style], { disabled: rest.disabled })}
    >
      {icon && <image src={icon} style={styleOf([ICON, styles?.icon])} />}
      <Sweep remaining={remaining} duration={duration} styles={styles} />
    </box>
  );
}

/** The shade leaves in view the outline of a slot, which shows that it is selected. */
const INSET: Look = { align: { left: 2, right: 2, top: 2, bottom: 2 } };

function timeText(seconds: number): string {
  if (!(seconds > 0 && seconds < Infinity)) return '';
  if (seconds <= 0.9) return (Math.ceil(seconds * 10) / 10).toFixed(1);
  const whole = Math.ceil(seconds);
  return whole < 60 ? String(whole) : `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** The shade and the time, which fill their parent. */
export function Sweep(props: CooldownTime & { styles?: PartStyles<'sweep' | 'time'> }): ReactElement {
  const { remaining, duration, styles } = props;
  const { colors, well, outlined, sizes } = useTheme();
  const radialFill = useComputed(() => ({ amount: shareOf(unwrap(remaining), unwrap(duration)), clockwise: false }));
  const visible = useComputed(() => unwrap(remaining) > 0);
  const time = useComputed(() => timeText(unwrap(remaining)));
  const shade = { visible, radialFill, backgroundColor: colors.scrim, cornerRadius: well.cornerRadius };
  return (
    <box name="Sweep" aria-hidden style={styleOf([INSET, shade, styles?.sweep])}>
      <text localize={false} style={styleOf([outlined, { fontSize: sizes.large, tabularDigits: true }, styles?.time])}>
        {time}
      </text>
    </box>
  );
}
