import { vec2 } from '../core/lengths.js';
import { number, oneOf, parseArgument, positive, record, REQUIRED } from '../core/parser.js';
import { UDim2, type ScaleAndOffset } from '../core/udim.js';
import type { Rect, Vec2 } from '../core/vec.js';

/** What a rectangle keeps, on each axis, when its parent is not the size it was designed in. */
export interface DesignModes {
  /** Its distance from the left, the right, both or the centre; or, if adaptive, its proportions. Default left. */
  readonly x?: 'left' | 'right' | 'stretch' | 'center' | 'adaptive';
  /** Its distance from the top, the bottom, both or the centre; or, if adaptive, its proportions. Default top. */
  readonly y?: 'top' | 'bottom' | 'stretch' | 'center' | 'adaptive';
}

const rectangle = record<Rect, Rect>({
  x: [number, REQUIRED],
  y: [number, REQUIRED],
  width: [number, REQUIRED],
  height: [number, REQUIRED],
});

const designModes = record<DesignModes, Required<DesignModes>>({
  x: [oneOf('left', 'right', 'stretch', 'center', 'adaptive'), 'left'],
  y: [oneOf('top', 'bottom', 'stretch', 'center', 'adaptive'), 'top'],
});

type Split = [scale: number, offset: number];

/** The start and the length on one axis, each split so that it takes its share of the parent's growth. */
function axisFromDesign(start: number, length: number, whole: number, mode: string): [Split, Split] {
  if (mode === 'adaptive')
    return [
      [start / whole, 0],
      [length / whole, 0],
    ];
  const moves = mode === 'right' || mode === 'bottom' ? 1 : mode === 'center' ? 0.5 : 0;
  const grows = mode === 'stretch' ? 1 : 0;
  return [
    [moves, start - moves * whole],
    [grows, length - grows * whole],
  ];
}

/** The style that puts an element at `rect` in a parent of `designSize`, and follows `modes` in any other. */
export function styleFromDesign(
  rect: Rect,
  designSize: Vec2,
  modes: DesignModes = {},
): { position: ScaleAndOffset; size: ScaleAndOffset } {
  const caller = 'styleFromDesign';
  const { x, y, width, height } = parseArgument(rectangle, rect, caller, 'rect');
  const whole = parseArgument(vec2, designSize, caller, 'designSize');
  const mode = parseArgument(designModes, modes, caller, 'modes');
  const across = axisFromDesign(x, width, parseArgument(positive, whole.x, caller, 'designSize.x'), mode.x);
  const down = axisFromDesign(y, height, parseArgument(positive, whole.y, caller, 'designSize.y'), mode.y);
  return { position: UDim2.new(...across[0], ...down[0]), size: UDim2.new(...across[1], ...down[1]) };
}
