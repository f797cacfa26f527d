import { tools, type InputTarget, type Page } from './input-target.js';
import { PageKeys } from './page-keys.js';
import { PagePointers } from './page-pointers.js';

const PRESSES = ['pointerdown', 'keydown'];

/**
 * Lets all the roots of a page share one set of listeners. They are on the window in the capture phase, which comes
 * before any listener on a canvas, however early that was added.
 */
class PageInput implements Page {
  readonly targets: InputTarget[] = [];
  /** Who took each event that the roots have seen, or null if none did. */
  readonly takers = new WeakMap<Event, InputTarget | null>();
  readonly pointers: PagePointers;
  isDispatching = false;
  private readonly stops: (() => void)[] = [];

  constructor() {
    this.pointers = new PagePointers(this);
    new PageKeys(this);
    const interrupt = (): void => this.frontToBack.forEach(({ input }) => input.interrupt());
    this.on(window, 'blur', interrupt, false);
    this.on(document, 'pointerlockchange', () => document.pointerLockElement && interrupt());
    // Pixi hears of moves on the document, and must, to learn that the pointer has left its objects for the HUD.
    this.on(document, 'pointermove', (event) => this.takers.get(event) && event.stopPropagation());
  }

  get frontToBack(): InputTarget[] {
    return this.targets.toReversed().sort((a, b) => b.rank - a.rank);
  }

  listen<E extends Event>(types: string[], listener: (event: E) => unknown): void {
    const run = (event: Event): void => {
      if (tools.has(event.target!) && PRESSES.includes(event.type)) return void this.takers.set(event, null);
      const { isDispatching } = this;
      this.isDispatching = true;
      try {
        listener(event as E);
      } finally {
        this.isDispatching = isDispatching;
      }
      if (!this.takers.has(event)) this.takers.set(event, null);
      for (const target of this.targets) target.afterEvent();
    };
    for (const type of types) this.on(window, type, run);
  }

  claim(event: Event, taker: InputTarget): void {
    this.takers.set(event, taker);
  }

  take(event: Event, taker: InputTarget, preventDefault: boolean): void {
    this.claim(event, taker);
    event.stopPropagation();
    if (preventDefault && event.cancelable) event.preventDefault();
  }

  stop(): void {
    for (const stop of this.stops) stop();
  }

  private on(target: EventTarget, type: string, listener: (event: Event) => unknown, capture = true): void {
    target.addEventListener(type, listener, { capture, passive: false });
    this.stops.push(() => target.removeEventListener(type, listener, capture));
  }
}

let page: PageInput | null = null;

function stopIfUnused(): void {
  if (page?.targets.length !== 0) return;
  page.stop();
  page = null;
}

/** Lets a root hear the page's input. Returns what stops that. */
export function listenToPage(target: InputTarget): () => void {
  const own = (page ??= new PageInput());
  own.targets.push(target);
  return () => {
    own.targets.splice(own.targets.indexOf(target), 1);
    // A click that unmounts its root has its `mouseup` and `click` still to come, and those are not the game's.
    if (own.isDispatching) setTimeout(stopIfUnused);
    else stopIfUnused();
  };
}

/** The root that took an event or, if the event has not reached the roots yet, the one that will. */
export function takerOf(event: MouseEvent): InputTarget | null {
  const taker = page?.takers.get(event);
  return taker === undefined ? (page?.pointers.predict(event) ?? null) : taker;
}
