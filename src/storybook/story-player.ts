import { createPlayer, settleChange, type TestPlayer } from '../testing/player.js';
import type { StoryRoot } from './story-root.js';

/** A play function's hands, and its clock. */
export interface StoryPlayer extends TestPlayer {
  /** Runs one update of that many seconds, even while paused. The page's own frames run too, whenever you `await`. */
  advance(seconds: number): void;
}

/** What it leaves held stays so for a screenshot, and is let go when a person takes over. */
export function createStoryPlayer(root: StoryRoot): StoryPlayer {
  function step<T>(change: () => T): T {
    const result = settleChange(root, change);
    root.afterEvent();
    return result;
  }
  const player = createPlayer(root.stage, step);
  const { pointer, gamepad } = player;
  const releases = new Map<unknown, () => void>();

  function takeOver(event: Event): void {
    const { type, isTrusted, movementX, movementY, pointerId } = event as PointerEvent;
    // A browser also sends a move when the page changes under a mouse at rest.
    if (!isTrusted || (type === 'pointermove' && !movementX && !movementY)) return;
    // That id is the person's now.
    releases.delete(pointerId);
    for (const release of releases.values()) release();
    releases.clear();
  }
  for (const type of ['pointerdown', 'pointermove', 'keydown']) {
    addEventListener(type, takeOver, true);
    root.cleanUps.push(() => removeEventListener(type, takeOver, true));
  }

  return {
    ...player,
    advance: (seconds) => step(() => root.advance(seconds)),
    pointer: {
      ...pointer,
      down(x, y, options): boolean {
        const id = options?.pointerId ?? 1;
        releases.set(id, () => pointer.cancel(id));
        return pointer.down(x, y, options);
      },
    },
    gamepad: {
      ...gamepad,
      down(button): void {
        gamepad.down(button);
        releases.set(button, () => gamepad.up(button));
      },
      stick(x, y, side = 'left'): void {
        gamepad.stick(x, y, side);
        releases.set(side, () => gamepad.stick(0, 0, side));
      },
    },
  };
}
