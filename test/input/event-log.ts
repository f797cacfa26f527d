import type { BoxProps, Style } from 'hudframe';

/** A solid box at a place. */
export function at(x: number, y: number, width = 100, height = 100): Style {
  return { position: [x, y], size: [width, height], backgroundColor: 'red' };
}

/** Records what elements hear, as lines such as `'Slot Click'` and `'Axe DragCancelled outside'`. */
export function eventLog() {
  const lines: string[] = [];
  return {
    /** The name and the handlers of an element that listens to `events`, which are separated by spaces. */
    on(name: string, events: string): BoxProps {
      const handlers = events
        .split(' ')
        .map((event) => [
          `on${event}`,
          ({ reason }: { reason?: string }) => void lines.push(`${name} ${event} ${reason ?? ''}`.trim()),
        ]);
      return { name, ...Object.fromEntries(handlers) };
    },
    /** The lines since the last call. */
    take: () => lines.splice(0),
  };
}
