import { useLayoutEffect, type ReactElement, type RefObject } from 'react';
import { Screen, useFrame, useSignal, type BoxProps, type HudElement, type Rect, type Signal } from '../index.js';
import { useTheme } from './theme.js';
import { useElement } from './use-element.js';

/** The screen order of lists and tooltips: over any modal, and under what is dragged. */
export const FLOATING_ORDER = 1e6;

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;

interface FloatingProps extends BoxProps {
  /** What it stays beside. */
  target: RefObject<HudElement | null>;
  side: (typeof SIDES)[number];
  /** Its greatest size, where the screen has the room. */
  limit: readonly [number, number];
  /** It is at least as wide as the target, and no higher than the room above or below that. */
  isList?: boolean;
}

/** Where an element is drawn, in the units of another. */
function boundsIn(frame: HudElement, element: HudElement): Rect {
  const { x: width, y: height } = element.size;
  const corners = [0, width].flatMap((x) => [0, height].map((y) => frame.toLocal(element.toScreen(x, y))));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

const scaleOf = ({ rect, size }: HudElement): number => rect.width / size.x;

/** Where a length starts that goes before or after a stretch: on the side it prefers, unless the other suits better. */
function beside(start: number, end: number, length: number, room: number, prefersBefore: boolean): number {
  const [before, after] = [start, room - end];
  const goesBefore = (prefersBefore ? before : after) >= length ? prefersBefore : before > after;
  return goesBefore ? start - length : end;
}

function write(pair: Signal<[number, number]>, x: number, y: number): void {
  const [oldX, oldY] = pair.peek();
  if (x !== oldX || y !== oldY) pair.value = [x, y];
}

/** A box that follows an element at its scale, outside every clip, and stays within the safe area. */
export function Floating({ target, side, limit, isList, style, ref, ...rest }: FloatingProps): ReactElement {
  const { space } = useTheme().sizes;
  const box = useElement(ref);
  const position = useSignal<[number, number]>([0, 0]);
  const minSize = useSignal<[number, number]>([0, 0]);
  const maxSize = useSignal<[number, number]>([...limit]);
  const uiScale = useSignal(1);

  function place(): void {
    const screen = box.current?.parent;
    if (!screen || !target.current) return;
    const room = screen.size;
    const { x, y, width, height } = boundsIn(screen, target.current);
    // A target that is scaled to nothing has no place.
    if (!Number.isFinite(x + y + width + height)) return;
    const scale = (uiScale.value = scaleOf(target.current) / scaleOf(screen) || 1);
    const widest = Math.max(0, room.x - 2 * space) / scale;
    const highest = Math.max(0, (isList ? Math.max(y, room.y - y - height) : room.y) - 2 * space) / scale;
    write(minSize, isList ? Math.min(width / scale, widest) : 0, 0);
    write(maxSize, Math.min(limit[0], widest), Math.min(limit[1], highest));
    const [across, down] = [box.current!.size.x * scale, box.current!.size.y * scale];
    const isSideways = (side === 'left' || side === 'right') && Math.max(x, room.x - x - width) >= across + space;
    const [left, top] = isSideways
      ? [beside(x - space, x + width + space, across, room.x, side === 'left'), y + (height - down) / 2]
      : [x + (width - across) / 2, beside(y - space, y + height + space, down, room.y, side !== 'bottom')];
    const within = (at: number, length: number, all: number): number =>
      Math.max(space, Math.min(at, all - space - length));
    write(position, within(left, across, room.x), within(top, down, room.y));
  }
  useLayoutEffect(place);
  useFrame(place);

  return (
    <Screen order={FLOATING_ORDER} insets="device">
      <box {...rest} ref={box} style={[{ autoSize: 'xy' }, style, { position, minSize, maxSize, uiScale }]} />
    </Screen>
  );
}
