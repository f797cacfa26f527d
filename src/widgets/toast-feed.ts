import { signal, type ImageSource, type Signal, type TextValues } from '../index.js';
import { badProp, checkPositive } from './bad-prop.js';

const KINDS = ['info', 'good', 'warning', 'danger'] as const;

/** What `ToastFeed.show` takes beside the text. */
export interface ToastOptions {
  /** A line above the text. */
  title?: string;
  /** Its colour and its sign. Default `'info'`. */
  kind?: (typeof KINDS)[number];
  /** Shown in place of the sign. */
  icon?: ImageSource;
  /** The seconds that it stays, or `Infinity`. Default: the `time` of `<Toasts>`. */
  time?: number;
  /** Fills `{name}` in the text and the title. Pass players' names this way. */
  values?: TextValues;
}

/** The game's end of `<Toasts>`. */
export interface ToastFeed {
  /** Adds a toast, or counts it on one that says the same. Returns the function that dismisses it. */
  show(text: string, options?: ToastOptions): () => void;
  /** Dismisses all, those that wait too. */
  clear(): void;
}

export interface Toast extends ToastOptions {
  readonly id: number;
  readonly text: string;
  readonly count: Signal<number>;
  readonly dismiss: () => void;
  /** The seconds for which it has been shown. */
  age: number;
}

/** A game that shows more than can be read loses the stalest of those that wait. */
const MOST_HELD = 64;

function saysTheSame(a: ToastOptions, b: ToastOptions): boolean {
  const [ours, theirs] = [Object.entries(a.values ?? {}), new Map(Object.entries(b.values ?? {}))];
  return (
    (['title', 'kind', 'icon', 'time'] as const).every((key) => a[key] === b[key]) &&
    ours.length === theirs.size &&
    ours.every(([name, value]) => theirs.get(name) === value)
  );
}

export class ToastQueue implements ToastFeed {
  readonly toasts = signal<readonly Toast[]>([]);
  private nextId = 0;

  readonly show = (text: string, options: ToastOptions = {}): (() => void) => {
    const { kind = 'info', time } = options;
    if (typeof text !== 'string') throw badProp('toasts.show', 'the text', 'a string', text);
    if (!KINDS.includes(kind)) throw badProp('toasts.show', 'kind', `one of ${KINDS.join(', ')}`, kind);
    checkPositive('toasts.show', 'time', time);
    const given = { ...options, kind, values: options.values && { ...options.values } };
    const held = this.toasts.peek();
    const twin = held.find((toast) => toast.text === text && saysTheSame(toast, given));
    if (twin) {
      twin.age = 0;
      twin.count.value = twin.count.peek() + 1;
      return twin.dismiss;
    }
    const dismiss = (): void => void (this.toasts.value = this.toasts.peek().filter((other) => other !== toast));
    const toast: Toast = { ...given, id: this.nextId++, text, count: signal(1), dismiss, age: 0 };
    const dropped = held.length < MOST_HELD ? null : held.find(({ age }) => age === 0);
    this.toasts.value = [...held.filter((other) => other !== dropped), toast];
    return dismiss;
  };

  readonly clear = (): void => void (this.toasts.value = []);
}

/** Makes the feed of one `<Toasts>`. The game calls it from anywhere, before the HUD is mounted too. */
export function createToasts(): ToastFeed {
  return new ToastQueue();
}
