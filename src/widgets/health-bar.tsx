import { useRef, type ReactElement } from 'react';
import { interpolate, unwrap, useComputed, useFrame, useSignal, type Bindable, type Color } from '../index.js';
import { checkWhole } from './bad-prop.js';
import { Bar, useStretch, type BarProps } from './bar.js';
import { styleOf } from './look.js';
import { shareOf } from './share.js';
import { useTheme } from './theme.js';

/** The props of `<HealthBar>`. */
export interface HealthBarProps extends BarProps<'trail'> {
  /** The value at which it is full. Default 100. */
  max?: Bindable<number>;
  /** Shows what a hit took, for a moment. Default `true`. */
  trail?: boolean;
}

/** The seconds that a trail waits after a hit, and the share of the bar that it then loses each second. */
const HOLD = 0.5;
const DRAIN = 0.6;
/** A smaller loss in one frame is no hit, or poison would hold the trail for ever. */
const HIT = 0.01;

/** Rounds up, so that 0 means dead. */
const asFraction = (value: number, max: number): string => `${Math.ceil(value)} / ${Math.ceil(max)}`;

/** A bar that turns from green to red as it empties, and leaves a trail of the damage taken. */
export function HealthBar(props: HealthBarProps): ReactElement {
  const { max = 100, format = asFraction, color, trail = true, ...rest } = props;
  checkWhole('HealthBar', 'segments', rest.segments, 1);
  const { good, warning, danger } = useTheme().colors;
  const share = (): number => shareOf(unwrap(rest.value), unwrap(max));
  const shade = useComputed<Color>(() =>
    interpolate(warning, share() > 0.5 ? good : danger, Math.min(1, Math.abs(share() - 0.5) * 4)),
  );
  return (
    <Bar role="meter" {...rest} max={max} format={format} color={color ?? shade}>
      {trail && <Trail share={share} styles={rest.styles} />}
    </Bar>
  );
}

function Trail({ share, styles }: { share: () => number } & Pick<HealthBarProps, 'styles'>): ReactElement {
  const { outlined } = useTheme();
  const end = useSignal(share());
  const last = useRef({ share: share(), age: Infinity });
  useFrame((dt) => {
    const now = share();
    const age = last.current.share - now >= HIT ? 0 : last.current.age + dt;
    last.current = { share: now, age };
    end.value = Math.max(now, end.value - DRAIN * Math.min(dt, Math.max(0, age - HOLD)));
  });
  const stretch = useStretch(() => Math.max(0, end.value - share()));
  return (
    <box
      name="Trail"
      style={styleOf([stretch, { backgroundColor: outlined.textColor, opacity: 0.75 }, styles?.trail])}
    />
  );
}
