import type { ReactElement, ReactNode } from 'react';
import { unwrap, useComputed, type Bindable, type Color, type Style } from '../index.js';
import { padded, row } from './layouts.js';
import { styleOf } from './look.js';
import { wordingOf, type WidgetProps } from './props.js';
import { shareOf } from './share.js';
import { useTheme } from './theme.js';

/** What `<ProgressBar>` and `<HealthBar>` both take. */
export interface BarProps<Part extends string = never> extends WidgetProps<
  'fill' | 'divider' | 'label' | 'value' | Part
> {
  /** From 0 to `max`. */
  value: Bindable<number>;
  /** Shown at its start, and its name for a screen reader. */
  label?: string;
  /** Divides it into this many equal parts. Default 1. */
  segments?: number;
  /** Of the filled part. */
  color?: Bindable<Color>;
  /** Makes the text at its end. With `null` there is none. */
  format?: ((value: number, max: number) => string) | null;
}

interface Props extends BarProps {
  max: Bindable<number>;
  /** Follows the filled part. */
  children?: ReactNode;
}

/** A stretch of a bar. They stand in a list, so that the bar fills from the right in a right-to-left locale. */
export function useStretch(share: () => number): Style {
  return { size: useComputed(() => [{ scale: share(), offset: 0 }, '100%']) };
}

export function Bar(props: Props): ReactElement {
  const { value, max, label, segments = 1, color, format, children, style, styles, ...rest } = props;
  const theme = useTheme();
  const { space, small } = theme.sizes;
  const share = (): number => shareOf(unwrap(value), unwrap(max));
  const fill = useStretch(share);
  const percent = useComputed(() => Math.round(share() * 100));
  const text = useComputed(() => {
    const most = Math.max(0, unwrap(max)) || 0;
    return format?.(Math.min(most, Math.max(0, unwrap(value))) || 0, most);
  });
  const hasText = label !== undefined || Boolean(format);
  const writing = [theme.outlined, { fontSize: small }];
  return (
    <box
      aria-label={label}
      aria-valuenow={percent}
      aria-valuemin={0}
      aria-valuemax={100}
      aria-valuetext={text}
      {...rest}
      style={styleOf(
        [theme.text, theme.well, { size: [240, small + (hasText ? space * 2 : space / 2)], padding: 3 }, style],
        {
          disabled: rest.disabled,
        },
      )}
    >
      <box style={[row(0), { clip: true, cornerRadius: theme.fill.cornerRadius }]}>
        <box
          name="Fill"
          style={styleOf([theme.fill, fill, { cornerRadius: 0, backgroundColor: color }, styles?.fill])}
        />
        {children}
      </box>
      {Array.from({ length: segments - 1 }, (_, i) => (
        <box
          key={i}
          name="Divider"
          style={styleOf([
            { position: [{ scale: (i + 1) / segments, offset: -1 }, 0], size: [2, '100%'] },
            { backgroundColor: theme.colors.scrim },
            styles?.divider,
          ])}
        />
      ))}
      {hasText && (
        <box style={[row(space), padded(space, 0)]}>
          <text
            {...wordingOf(rest)}
            style={styleOf([
              writing,
              { flex: { grow: 1, shrink: 1 }, textAlign: 'start', textOverflow: 'ellipsis' },
              styles?.label,
            ])}
          >
            {label}
          </text>
          <text
            localize={false}
            style={styleOf([writing, { tabularDigits: true, textDirection: 'auto' }, styles?.value])}
          >
            {text}
          </text>
        </box>
      )}
    </box>
  );
}
