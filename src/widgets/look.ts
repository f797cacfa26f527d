import { computed, unwrap, type Bindable, type Style } from '../index.js';

/** From weakest to strongest. */
const STATES = ['hover', 'focused', 'selected', 'pressed', 'disabled'] as const;

/** The states that a look can tell apart. */
export type States = { readonly [Name in (typeof STATES)[number]]?: Bindable<boolean | undefined> };

/** A style, with what changes in it while its widget is hovered, focused, selected, pressed or disabled. */
export type Look = Style & { readonly [Name in keyof States]?: Style };

/** A look, or a list of them in which later entries win and falsy ones are skipped. */
export type LookProp = Look | false | 0 | '' | null | undefined | readonly LookProp[];

/** Overrides for the parts of a widget. */
export type PartStyles<Part extends string> = { readonly [Name in Part]?: LookProp };

type Values = Partial<Record<keyof States | 'rest', unknown>>;

const isState = (key: string): key is keyof States => (STATES as readonly string[]).includes(key);

function gather(look: LookProp, keys: Map<string, Values>): void {
  if (!look) return;
  if (Array.isArray(look)) return look.forEach((each) => gather(each, keys));
  // A colour of the user's must not give way to the theme's on hover, so it replaces the earlier states too.
  for (const key in look) {
    const rest = (look as Look)[key as keyof Style];
    if (rest !== undefined && !isState(key)) keys.set(key, { rest });
  }
  for (const state of STATES) {
    const changes = (look as Look)[state];
    if (!changes) continue;
    for (const [key, value] of Object.entries(changes)) {
      if (value !== undefined) keys.set(key, { ...keys.get(key), [state]: value });
    }
  }
}

/** Makes a style of looks. Each key that depends on a state becomes a signal, so a change of state renders nothing. */
export function styleOf(look: LookProp, states: States = {}): Style {
  const keys = new Map<string, Values>();
  gather(look, keys);
  const style: Record<string, unknown> = {};
  const live = STATES.filter((state) => states[state]);
  keys.forEach((values, key) => {
    const deciding = live.length === 0 ? live : live.filter((state) => state in values);
    const current = (): unknown => unwrap(values[deciding.findLast((state) => unwrap(states[state])) ?? 'rest']);
    style[key] = deciding.length === 0 ? values.rest : computed(current);
  });
  return style;
}
