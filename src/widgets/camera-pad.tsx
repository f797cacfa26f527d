import { useState, type ReactElement } from 'react';
import { useFrame, useSticks, type HudPointerEvent, type Point } from '../index.js';
import { styleOf } from './look.js';
import { mergeProps, type WidgetProps } from './props.js';
import { useElement } from './use-element.js';

/** The props of `<CameraPad>`. */
export interface CameraPadProps extends Omit<WidgetProps, 'styles'> {
  /** Called with how far a pointer has moved since the last call, in pixels with y down. */
  onLook?: (delta: Point) => void;
  /** Called for a pinch or the wheel. Above 1 asks to come that many times nearer. */
  onZoom?: (factor: number) => void;
  /** A gamepad's stick that looks too. */
  stick?: 'left' | 'right';
  /** The pixels a second that the stick counts for at full tilt. Default 600. */
  stickSpeed?: number;
}

/** This many pixels of the wheel double or halve the zoom. */
const WHEEL_DOUBLING = 500;

const between = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** An unseen area to drag the view with. Put it before the other controls, so that they lie over it. */
export function CameraPad({
  onLook,
  onZoom,
  stick,
  stickSpeed = 600,
  style,
  ref,
  ...rest
}: CameraPadProps): ReactElement {
  const [pointers] = useState(() => new Map<number, Point>());
  const element = useElement(ref);
  const sticks = useSticks({ element });

  useFrame((dt) => {
    const { x, y } = stick ? sticks[stick].value : { x: 0, y: 0 };
    if (dt > 0 && (x !== 0 || y !== 0)) onLook?.({ x: x * stickSpeed * dt, y: y * stickSpeed * dt });
  });

  function onPointerMove({ pointerId, currentTarget, x, y }: HudPointerEvent): void {
    const [from, to] = [pointers.get(pointerId), currentTarget.toLocal(x, y)];
    if (!from) return;
    const other = [...pointers.values()].find((point) => point !== from);
    pointers.set(pointerId, to);
    if (!other) onLook?.({ x: to.x - from.x, y: to.y - from.y });
    else if (between(from, other) > 0 && between(to, other) > 0) onZoom?.(between(to, other) / between(from, other));
  }

  const lift = ({ pointerId }: HudPointerEvent): void => void pointers.delete(pointerId);
  const own = mergeProps(
    {
      role: 'group',
      'aria-label': 'Look',
      onPointerDown: ({ pointerId, currentTarget, x, y }) => pointers.set(pointerId, currentTarget.toLocal(x, y)),
      onPointerMove,
      onPointerUp: lift,
      onPointerCancel: lift,
      onWheel: ({ deltaY }) => onZoom?.(2 ** (-deltaY / WHEEL_DOUBLING)),
    },
    rest,
  );
  return <box {...own} ref={element} style={styleOf(style)} />;
}
