import { useLayoutEffect, useRef, type ReactElement } from 'react';
import {
  FocusScope,
  unwrap,
  useComputed,
  useFrame,
  useSticks,
  type BoxProps,
  type HudElement,
  type HudPointerEvent,
  type Point,
  type ReadonlySignal,
} from '../index.js';
import { around, bearingOf } from './bearings.js';
import { readChoices, type Choice } from './choices.js';
import { CENTERED, fromCenter } from './layouts.js';
import { styleOf, type LookProp } from './look.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps, type Wording } from './props.js';
import { useTheme } from './theme.js';
import { useChoiceLabel } from './use-choice-label.js';
import { useElement } from './use-element.js';
import { useHeldValue } from './use-held-value.js';

/** The props of `<RadialMenu>`. Its `value` is the option that is pointed at. */
export interface RadialMenuProps<T extends string | number = string>
  extends WidgetProps<'wedge' | 'divider' | 'option' | 'hub'>, ValueProps<T | null> {
  /** Values, or `{ value, label, icon, disabled }`, clockwise from the top. */
  options: readonly (T | Choice<T>)[];
  /** Called when the player confirms an option. */
  onSelect?: (value: T) => void;
  /** Called for Escape, a gamepad's B, or a click on the hub. */
  onClose?: () => void;
}

/** The hub's share of the diameter. */
const HUB = 0.44;
const STICK_REACH = 0.5;

interface OptionProps extends Pick<BoxProps, 'onClick' | 'onFocus'>, Wording {
  option: Choice<string | number>;
  current: ReadonlySignal<unknown>;
  style: LookProp;
}

function Option({ option, current, style, ...rest }: OptionProps): ReactElement {
  const { value, label, localize, icon, disabled } = option;
  const element = useRef<HudElement>(null);
  const selected = useComputed(() => Object.is(current.value, value));
  // The focus follows what is pointed at, so that confirm takes that, and the arrows go on from it.
  useLayoutEffect(() => selected.subscribe((isSelected) => isSelected && element.current!.focus()), [selected]);
  return (
    <image
      ref={element}
      src={icon}
      role="menuitem"
      aria-label={label}
      disabled={disabled}
      localize={localize}
      {...rest}
      style={styleOf(style, { selected, disabled })}
    >
      {!icon && (
        <text {...wordingOf(rest)} style={{ textWrap: true, textFit: { min: 8, max: 14 } }}>
          {label}
        </text>
      )}
    </image>
  );
}

/** A ring of choices, which holds the focus while it is mounted. Point with a pointer, a stick or the arrows. */
export function RadialMenu<T extends string | number = string>(props: RadialMenuProps<T>): ReactElement {
  const { options: given, onSelect, onClose, value, defaultValue, onChange, style, styles, ref, ...rest } = props;
  const options = readChoices('RadialMenu', given);
  const theme = useTheme();
  const { colors, sizes, time } = theme;
  const [current, point] = useHeldValue<T | null>({ value, defaultValue, onChange }, null);
  const element = useElement(ref);
  const sticks = useSticks({ element });
  const step = 360 / options.length;
  const index = useComputed(() => options.findIndex((option) => Object.is(option.value, current.value)));
  const label = useChoiceLabel(() => options[index.value], '');
  const radialFill = useComputed(() =>
    index.value < 0 ? 0 : { amount: 1 / options.length, from: (index.value - 0.5) * step },
  );

  /** The option that lies that way from the centre, if it can be chosen. */
  function optionAt({ x, y }: Point): Choice<T> | undefined {
    const option = options.at(Math.round(bearingOf({ x, z: y }) / step) % options.length);
    return unwrap(option?.disabled) ? undefined : option;
  }

  function pointAt(direction: Point | undefined): void {
    const option = direction && optionAt(direction);
    if (option) point(option.value);
  }

  /** Nothing for the hub. */
  function directionOf(event: HudPointerEvent): Point | undefined {
    const direction = fromCenter(event.currentTarget, event);
    return Math.hypot(direction.x, direction.y) > (event.currentTarget.size.x * HUB) / 2 ? direction : undefined;
  }

  const tilt = (): Point | undefined =>
    [sticks.right.value, sticks.left.value].find(({ x, y }) => Math.hypot(x, y) > STICK_REACH);
  useFrame(() => pointAt(tilt()));

  const own: Partial<BoxProps> = {
    role: 'menu',
    onPointerDown: (event) => (event.preventDefault(), pointAt(directionOf(event))),
    onPointerMove: (event) => pointAt(directionOf(event)),
    onClick(event) {
      const direction = directionOf(event);
      const option = direction && optionAt(direction);
      if (option) onSelect?.(option.value);
      else if (!direction) onClose?.();
    },
    // The left stick also comes as arrows, which would pull the focus from where it points.
    onKeyDown: (event) => event.key.startsWith('Arrow') && tilt() && event.preventDefault(),
  };
  const side = sizes.slot * 5.5;
  const optionLook: LookProp = [
    { anchor: [0.5, 0.5], imageFit: 'contain', visibility: 'hitTestInvisible', focusRing: { thickness: 0 } },
    { transition: { renderScale: time }, renderScale: 1, selected: { renderScale: 1.2 }, disabled: { opacity: 0.3 } },
    styles?.option,
  ];

  return (
    <FocusScope
      {...mergeProps(own, rest)}
      ref={element}
      autoFocus={false}
      onBack={onClose}
      style={styleOf([
        theme.text,
        theme.panel,
        CENTERED,
        { size: [side, side], cornerRadius: '50%', padding: sizes.space / 2 },
        style,
      ])}
    >
      <box
        style={styleOf([
          { radialFill, cornerRadius: '50%', backgroundColor: colors.accent, backgroundOpacity: 0.35 },
          styles?.wedge,
        ])}
      />
      {options.map((_, i) => (
        <box
          key={i}
          style={styleOf([
            {
              position: ['50%', 0],
              anchor: [0.5, 0],
              pivot: [0.5, 1],
              size: [1.5, '50%'],
              rotation: (i + 0.5) * step,
              backgroundColor: colors.edge,
            },
            styles?.divider,
          ])}
        />
      ))}
      {options.map((option, i) => (
        <Option
          key={i}
          {...wordingOf(rest)}
          option={option}
          current={current}
          onFocus={() => point(option.value)}
          onClick={(event) => (event.stopPropagation(), onSelect?.(option.value))}
          style={[
            { position: around(i * step, (1 + HUB) / 2), size: option.icon ? ['13%', '13%'] : ['20%', '16%'] },
            optionLook,
          ]}
        />
      ))}
      <text
        {...wordingOf(rest)}
        aria-hidden
        {...label}
        style={styleOf([
          theme.control,
          CENTERED,
          { size: [`${HUB * 100}%`, `${HUB * 100}%`], cornerRadius: '50%', padding: '12%', textWrap: true },
          { textFit: { min: 9, max: sizes.large } },
          styles?.hub,
        ])}
      />
    </FocusScope>
  );
}
