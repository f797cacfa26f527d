// Node refuses a named import that an older React lacks, before the check of its version can explain.
import * as React from 'react';
import { useEffect, useRef, type ReactElement } from 'react';
import {
  unwrap,
  useFrame,
  useSignal,
  useSticks,
  type HudPointerEvent,
  type ImageSource,
  type Point,
} from '../index.js';
import { badProp, checkAtLeast, checkPositive } from './bad-prop.js';
import { CENTERED, fromCenter } from './layouts.js';
import { mergeProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { underThumb } from './touch-look.js';
import { useControl } from './use-control.js';
import { useElement } from './use-element.js';
import { useThumb } from './use-thumb.js';

/** The props of `<Joystick>`. */
export interface JoystickProps extends WidgetProps<'base' | 'handle' | 'icon'> {
  /** Called with each new push, at most 1 long and with y down, and with `{ x: 0, y: 0 }` when it is let go. */
  onMove?: (push: Point) => void;
  /** Makes it an aim-and-fire stick: called with a direction of length 1 when it is let go, or with null for a tap. */
  onFire?: (direction: Point | null) => void;
  /** With this, it fires every so many seconds for as long as it is pushed, and not when it is let go. */
  fireInterval?: number;
  /** How far the handle moves, in pixels. Default 56. */
  radius?: number;
  /** The share of `radius` that counts as no push. Default 0.15. */
  deadZone?: number;
  /** Its base jumps to wherever a thumb lands in its box. Give it a large `size`. Default `false`. */
  floating?: boolean;
  /** A gamepad's stick that moves it too. */
  stick?: 'left' | 'right';
  /** Shown on the handle. */
  icon?: ImageSource;
}

const REST: Point = { x: 0, y: 0 };
const lengthOf = ({ x, y }: Point): number => Math.hypot(x, y);
const withLength = (point: Point, length: number): Point =>
  length === 0 ? REST : { x: (point.x * length) / lengthOf(point), y: (point.y * length) / lengthOf(point) };

/** A stick for a thumb. It keeps to the pointer that took it, so that another thumb can use something else. */
export function Joystick(props: JoystickProps): ReactElement {
  const {
    onMove,
    onFire,
    fireInterval,
    radius = 56,
    deadZone = 0.15,
    floating,
    stick,
    icon,
    style,
    styles,
    ref,
    ...rest
  } = props;
  checkPositive('Joystick', 'radius', radius);
  if (fireInterval !== undefined) checkAtLeast('Joystick', 'fireInterval', fireInterval, 0);
  if (!(deadZone >= 0 && deadZone < 1)) throw badProp('Joystick', 'deadZone', 'from 0 to below 1', deadZone);
  const theme = useTheme();
  const control = useControl({ disabled: rest.disabled });
  const element = useElement(ref);
  const sticks = useSticks({ element });
  const [baseOffset, handleOffset] = [useSignal(REST), useSignal(REST)];
  const state = useRef({ push: REST, isHeld: false, hasAimed: false, reload: 0, padTilt: REST }).current;

  /** `tilt` is in radii from the centre. */
  function tiltTo(tilt: Point): void {
    const length = Math.min(1, lengthOf(tilt));
    handleOffset.value = withLength(tilt, length * radius);
    const push = withLength(tilt, Math.max(0, (length - deadZone) / (1 - deadZone)));
    if (push.x === state.push.x && push.y === state.push.y) return;
    state.push = push;
    state.hasAimed = true;
    onMove?.(push);
  }

  function follow(event: HudPointerEvent): void {
    const { x, y } = fromCenter(event.currentTarget, event);
    tiltTo({ x: (x - baseOffset.value.x) / radius, y: (y - baseOffset.value.y) / radius });
  }

  function letGo(mayFire: boolean): void {
    // Bringing the handle back to the middle calls the shot off.
    if (mayFire && !state.hasAimed) onFire?.(null);
    else if (mayFire && state.push !== REST && !fireInterval) onFire?.(withLength(state.push, 1));
    baseOffset.value = REST;
    tiltTo(REST);
  }

  const thumb = useThumb({
    onStart(event) {
      Object.assign(state, { isHeld: true, hasAimed: false });
      if (floating) baseOffset.value = fromCenter(event.currentTarget, event);
      follow(event);
    },
    onMove: follow,
    onEnd(isReleased) {
      // A pad that is still pushed takes over again.
      Object.assign(state, { isHeld: false, padTilt: REST });
      letGo(isReleased);
    },
  });

  // A gamepad's push ends with the stick, as a thumb's does.
  const onUnmount = React.useEffectEvent(() => letGo(false));
  useEffect(() => () => onUnmount(), []);

  useFrame((dt) => {
    const tilt = stick ? sticks[stick].value : REST;
    if (!state.isHeld && tilt !== state.padTilt) {
      if (lengthOf(tilt) > 0) tiltTo(tilt);
      else if (lengthOf(state.padTilt) > 0) letGo(false);
      state.padTilt = tilt;
    }
    state.reload = Math.max(0, state.reload - dt);
    if (!fireInterval || state.push === REST || state.reload > 1e-9 || unwrap(rest.disabled)) return;
    state.reload = fireInterval;
    onFire?.(withLength(state.push, 1));
  });

  return (
    <box
      {...mergeProps({ role: 'group', 'aria-label': onFire ? 'Aim' : 'Move' }, control.props, thumb, rest)}
      ref={element}
      style={control.style({ size: [radius * 2.5, radius * 2.5] }, style)}
    >
      <box
        style={control.style(
          theme.well,
          underThumb(theme),
          CENTERED,
          { size: [radius * 2, radius * 2], renderOffset: baseOffset, backgroundOpacity: 0.6 },
          styles?.base,
        )}
      >
        <box
          style={control.style(
            theme.control,
            onFire && theme.accented,
            CENTERED,
            { size: [radius, radius], cornerRadius: '50%', renderOffset: handleOffset },
            { stroke: underThumb(theme).stroke },
            styles?.handle,
          )}
        >
          {icon && (
            <image
              src={icon}
              style={control.style(CENTERED, { size: ['56%', '56%'], imageFit: 'contain' }, styles?.icon)}
            />
          )}
        </box>
      </box>
    </box>
  );
}
