import { signal, type ReadonlySignal } from '@preact/signals-core';
import type { ComponentType } from 'react';
import { isRecord, oneOf, parseArgument, reject } from '../core/parser.js';

/** Components by name. The props of each are the parameters that `show` takes. */
export type ScreenComponents = Readonly<Record<string, ComponentType<never> | ((props: never) => unknown)>>;

type ParamsOf<Component> = Component extends (props: infer Props) => unknown
  ? Props
  : Component extends ComponentType<infer Props>
    ? Props
    : never;

type ShowArgs<Props> = object extends Props ? [params?: Props] : [params: Props];

/** A screen that has been shown, and not destroyed since. */
export interface OpenScreen {
  readonly name: string;
  readonly component: ComponentType<object>;
  /** New after each `destroy`. */
  readonly key: number;
  /** A new object for each `show`. */
  readonly params: object;
  readonly isShown: boolean;
}

/** Opens and closes screens from anywhere, the game's own code included. `<ScreenOutlet>` renders them. */
export interface ScreenService<Screens extends ScreenComponents = ScreenComponents> {
  /** The names of those that are shown, the front one last. It is reactive. */
  readonly shown: readonly (keyof Screens & string)[];
  /** @internal */
  readonly open: ReadonlySignal<readonly OpenScreen[]>;
  /** Shows a screen in front of the others, with these props. One that was hidden still has its state. */
  show<Name extends keyof Screens & string>(name: Name, ...params: ShowArgs<ParamsOf<Screens[Name]>>): void;
  /** Hides it and stops its effects, but keeps its state. */
  hide(name: keyof Screens & string): void;
  /** Unmounts it, so that the next `show` starts afresh. */
  destroy(name: keyof Screens & string): void;
}

/** Counts across services, since an outlet may be given another. */
let made = 0;

/** Makes a service for these screens. */
export function createScreens<Screens extends ScreenComponents>(screens: Screens): ScreenService<Screens> {
  const object = (raw: unknown): object => (isRecord(raw) ? raw : reject(raw, 'an object'));
  const screenName = oneOf(...Object.keys(parseArgument(object, screens, 'createScreens', 'the screens')));
  const open = signal<readonly OpenScreen[]>([]);

  function find(caller: string, name: string): OpenScreen | undefined {
    parseArgument(screenName, name, `screens.${caller}`, 'the name');
    return open.peek().find((screen) => screen.name === name);
  }

  return {
    open,
    get shown() {
      return open.value.flatMap(({ name, isShown }) => (isShown ? [name] : []));
    },
    show(name, ...[given]) {
      const earlier = find('show', name);
      const params = { ...parseArgument(object, given ?? {}, 'screens.show', 'params') };
      const screen = {
        name,
        component: screens[name] as ComponentType<object>,
        key: earlier?.key ?? made++,
        params,
        isShown: true,
      };
      open.value = [...open.peek().filter((other) => other !== earlier), screen];
    },
    hide(name) {
      const screen = find('hide', name);
      if (screen?.isShown)
        open.value = open.peek().map((other) => (other === screen ? { ...screen, isShown: false } : other));
    },
    destroy(name) {
      const screen = find('destroy', name);
      if (screen) open.value = open.peek().filter((other) => other !== screen);
    },
  };
}
