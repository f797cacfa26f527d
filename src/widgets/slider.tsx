import { useRef, type ReactElement } from 'react';
import { unwrap, useComputed, type BoxProps, type HudKeyEvent, type HudPointerEvent } from '../index.js';
import { badProp } from './bad-prop.js';
import { CENTERED, column, padded, PROSE, row } from './layouts.js';
import { styleOf } from './look.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useControl } from './use-control.js';
import { useHeldValue } from './use-held-value.js';
import { useThumb } from './use-thumb.js';

/** The props of `<Slider>`. */
export interface SliderProps extends WidgetProps<'label' | 'value' | 'track' | 'fill' | 'handle'>, ValueProps<number> {
  /** Shown above the track, with the value. With none, give it an `aria-label`. */
  label?: string;
  /** Default 0. */
  min?: number;
  /** Default 100. */
  max?: number;
  /** Values are `min` plus a multiple of this, or `max`. 0 allows any. Default 1. */
  step?: number;
  /** How far an arrow or the d-pad moves it, if more than a step. Default: a step, or with none a twentieth. */
  keyStep?: number;
  /** The value as it is shown and read out. */
  format?: (value: number) => string;
  /** Called when a drag ends, and after each key, if that changed the value. */
  onChangeEnd?: (value: number) => void;
}

/** Drops the error of binary fractions, so that three steps of 0.1 are 0.3. */
const tidy = (value: number): number => Number(value.toFixed(10));

/** Picks a number from a range by a drag, the arrows or the d-pad. */
export function Slider(props: SliderProps): ReactElement {
  const { min = 0, max = 100, step = 1, keyStep = step || (max - min) / 20, ...others } = props;
  const { label, format, value, defaultValue, onChange, onChangeEnd, style, styles, ...rest } = others;
  if (!Number.isFinite(min)) throw badProp('Slider', 'min', 'a finite number', min);
  for (const [name, given, least] of [
    ['max', max, min],
    ['step', step, 0],
    ['keyStep', keyStep, 0],
  ] as const) {
    if (!Number.isFinite(given) || given < least) throw badProp('Slider', name, `a number, ${least} or more`, given);
  }
  const theme = useTheme();
  const { space, large, control: height } = theme.sizes;
  const control = useControl({ disabled: rest.disabled });
  const [held, change] = useHeldValue({ value, defaultValue, onChange }, min);
  const clamp = (raw: number): number => (raw > min ? Math.min(raw, max) : min);
  const current = useComputed(() => clamp(held.value));
  const text = useComputed(() => format?.(current.value) ?? String(Number(current.value.toFixed(step ? 10 : 2))));
  const filled = useComputed(() => [{ scale: (current.value - min) / (max - min || 1), offset: 0 }, '100%'] as const);
  const drag = useRef({ from: min, to: min });

  function moveTo(raw: number): number {
    const next = raw >= max ? max : clamp(tidy(step ? min + Math.round((raw - min) / step) * step : raw));
    change(next);
    return next;
  }

  function follow({ currentTarget: rail, x, y }: HudPointerEvent): void {
    const share = (rail.toLocal(x, y).x - large / 2) / Math.max(1, rail.size.x - large);
    drag.current.to = moveTo(min + (max - min) * (rail.dir === 'rtl' ? 1 - share : share));
  }

  const thumb = useThumb({
    onStart(event) {
      drag.current.from = current.peek();
      follow(event);
    },
    onMove: follow,
    onEnd: () => drag.current.to !== drag.current.from && onChangeEnd?.(drag.current.to),
  });

  // Up and down are left to move the focus through a menu.
  function onKeyDown({ key, currentTarget, preventDefault }: HudKeyEvent): void {
    const stride = Math.max(step, keyStep);
    const [right, page] = [currentTarget.dir === 'rtl' ? -stride : stride, Math.max(stride, (max - min) / 10)];
    const by = { ArrowRight: right, ArrowLeft: -right, PageUp: page, PageDown: -page, Home: -Infinity, End: Infinity }[
      key
    ];
    if (by === undefined) return;
    preventDefault();
    const from = current.peek();
    const to = moveTo(from + by);
    if (to !== from) onChangeEnd?.(to);
  }

  const own: BoxProps = {
    role: 'slider',
    'aria-label': label,
    'aria-valuemin': min,
    'aria-valuemax': max,
    'aria-valuenow': current,
    'aria-valuetext': format && text,
    focusable: true,
    onKeyDown,
  };
  // The whole slider is dimmed, so its parts need not be.
  const part = { hover: control.hover, focused: control.focused, pressed: control.pressed };
  return (
    <box
      {...mergeProps(own, control.props, rest)}
      style={control.style(
        theme.text,
        column(0),
        {
          size: [height * 6, 0],
          autoSize: 'y',
          padding: { top: label === undefined ? 0 : space / 2 },
          cornerRadius: theme.round && space / 2,
          focusRing: { ...unwrap(theme.text.focusRing), offset: space * 0.75 },
          // As one picture, or the track would show through the handle.
          disabled: { groupOpacity: theme.well.disabled?.opacity },
        },
        style,
      )}
    >
      {label !== undefined && (
        <box style={row(space)}>
          <text {...wordingOf(rest)} style={control.style({ ...PROSE, flex: { grow: 1, shrink: 1 } }, styles?.label)}>
            {label}
          </text>
          <text
            {...wordingOf(rest)}
            localize={format ? undefined : false}
            style={control.style({ textColor: theme.colors.muted, tabularDigits: true }, styles?.value)}
          >
            {text}
          </text>
        </box>
      )}
      <box {...thumb} style={[row(0), padded(large / 2, 0), { size: [0, large + space * 1.5], cursor: 'pointer' }]}>
        <box
          style={styleOf(
            [theme.well, { ignoreLayout: true, size: [{ scale: 1, offset: large }, space] }, CENTERED, styles?.track],
            part,
          )}
        />
        <box style={{ size: filled }}>
          <box
            style={styleOf(
              [
                theme.fill,
                CENTERED,
                { size: [{ scale: 1, offset: large }, space], backgroundColor: theme.colors.accent },
                styles?.fill,
              ],
              part,
            )}
          />
        </box>
        {/* It follows the fill in a list, which unlike a position mirrors from right to left. */}
        <box style={{ size: [0, 0] }}>
          <box
            style={styleOf(
              [
                theme.control,
                CENTERED,
                { size: [large, large], cornerRadius: theme.round, backgroundColor: theme.colors.accent },
                styles?.handle,
              ],
              part,
            )}
          />
        </box>
      </box>
    </box>
  );
}
