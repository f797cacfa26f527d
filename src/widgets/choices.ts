import type { Bindable, ImageSource } from '../index.js';
import { badProp } from './bad-prop.js';

/** An option of a `<Select>`, `<Tabs>` or a `<RadialMenu>`. */
export interface Choice<T extends string | number = string> {
  value: T;
  /** Default: the value. */
  label?: string;
  /** `false` keeps the label from being translated, as suits the name of a language or a player. */
  localize?: boolean;
  icon?: ImageSource;
  disabled?: Bindable<boolean | undefined>;
}

/** Tells 1 from '1', as React's keys do not. */
export const keyOf = ({ value }: Choice<string | number>): string => `${typeof value} ${value}`;

/** Checks a list of choices, in which a bare value stands for one that is its own label. */
export function readChoices<T extends string | number>(
  widget: string,
  given: readonly (T | Choice<T>)[],
): (Choice<T> & { label: string })[] {
  if (!Array.isArray(given)) throw badProp(widget, 'options', 'a list', given);
  const seen = new Set<T>();
  return given.map((each, i) => {
    const choice: Choice<T> = typeof each === 'object' && each ? each : { value: each };
    const { value } = choice;
    if ((typeof value !== 'string' && !Number.isFinite(value)) || seen.has(value)) {
      throw badProp(widget, `options[${i}].value`, 'a string or a number that no other has', value);
    }
    seen.add(value);
    return { ...choice, label: choice.label ?? String(value) };
  });
}
