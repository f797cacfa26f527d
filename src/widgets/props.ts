import type { Bindable, BoxProps } from '../index.js';
import type { LookProp, PartStyles } from './look.js';

/** What every widget takes. Props that it does not know go to its outermost box, as `name` and `ref` do. */
export interface WidgetProps<Part extends string = never> extends Omit<
  BoxProps,
  'style' | 'children' | 'onChange' | 'onSubmit'
> {
  /** For its outermost box. */
  style?: LookProp;
  /** For each of its parts. */
  styles?: PartStyles<Part>;
}

/** The props of a widget that holds a value, which is controlled if `value` is given. */
export interface ValueProps<T> {
  /** Controls it. As a signal, a change renders nothing. */
  value?: Bindable<T>;
  /** Its first value, if it is not controlled. */
  defaultValue?: T;
  /** Called when the player changes it. */
  onChange?: (value: T) => void;
}

/** What a widget hands on to the texts in it, which inherit neither. */
export type Wording = Pick<BoxProps, 'context' | 'values'>;

export const wordingOf = ({ context, values }: Wording): Wording => ({ context, values });

/** Joins the props of an element. Later ones win, but handlers of the same name are all called, in order. */
export function mergeProps<Props extends object = BoxProps>(...all: readonly NoInfer<Partial<Props>>[]): Props {
  const merged: Record<string, unknown> = {};
  for (const [name, value] of all.flatMap((props) => Object.entries(props))) {
    if (value === undefined) continue;
    const earlier = merged[name];
    const chains = /^on[A-Z]/.test(name) && typeof earlier === 'function' && typeof value === 'function';
    // What `onDrop` and `onDragDetected` return counts, and the later handler has the last word.
    merged[name] = chains
      ? (event: unknown): unknown => [earlier(event), value(event)].findLast((said) => said !== undefined)
      : value;
  }
  return merged as Props;
}
