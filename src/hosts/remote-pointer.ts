import { isFiniteNumber, number, parseArgument } from '../core/parser.js';
import type { PointerInput } from '../input/gesture.js';
import type { PageRoot } from './page-root.js';

/** Which pointer the game speaks of. A DOM `PointerEvent` will do. Default: a mouse, and its main button. */
export interface RemotePointerOptions {
  readonly pointerId?: number;
  readonly pointerType?: string;
  readonly button?: number;
}

/** How a game tells a HUD in its world where the player points, in the HUD's pixels. A boolean tells whether the HUD took it. */
export interface RemotePointer {
  move(x: number, y: number, options?: RemotePointerOptions): boolean;
  down(x: number, y: number, options?: RemotePointerOptions): boolean;
  up(x: number, y: number, options?: RemotePointerOptions): boolean;
  wheel(x: number, y: number, deltaX: number, deltaY: number): boolean;
  /** It no longer points at the HUD. A press that is under way is cancelled. */
  leave(options?: RemotePointerOptions): void;
}

/** Apart from the ids of the page's own pointers, which the root hears of too, and from the -1 of a key's click. */
const idOf = ({ pointerId }: RemotePointerOptions): number => -2 - Math.abs(isFiniteNumber(pointerId) ? pointerId : 0);

export function createRemotePointer(root: PageRoot): RemotePointer {
  const { input, stage } = root;
  const { pointers } = input;
  /** The page's press that made the game call `down` must not take the DOM focus from an input that this has focused. */
  const keepFocus = (event: Event): void => void (input.editing.active && event.preventDefault());
  addEventListener('mousedown', keepFocus, true);
  root.cleanUps.push(() => removeEventListener('mousedown', keepFocus, true));

  function at(x: number, y: number, options: RemotePointerOptions = {}): PointerInput {
    const { pointerType, button = 0 } = options;
    return {
      x: parseArgument(number, x, 'pointer', 'x'),
      y: parseArgument(number, y, 'pointer', 'y'),
      pointerId: idOf(options),
      pointerType: pointerType === 'touch' || pointerType === 'pen' ? pointerType : 'mouse',
      button: Math.max(0, button),
      time: stage.time,
    };
  }

  return {
    move: (x, y, options) => pointers.move(at(x, y, options)),
    down: (x, y, options) => pointers.down(at(x, y, options)),
    up: (x, y, options) => pointers.up(at(x, y, options)),
    wheel: (x, y, across, down) =>
      pointers.wheel({
        ...at(x, y),
        deltaX: parseArgument(number, across, 'pointer.wheel', 'deltaX'),
        deltaY: parseArgument(number, down, 'pointer.wheel', 'deltaY'),
      }),
    leave: (options = {}) => void pointers.cancel(idOf(options)),
  };
}
