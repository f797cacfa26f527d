import { computed, signal } from '@preact/signals-core';
import {
  createElement,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { HudError } from '../core/errors.js';
import { isRecord, parseArgument, reject } from '../core/parser.js';
import { currentLocalizer, untranslated } from '../locale/current.js';
import type { Language } from '../locale/language.js';
import type { Localizer } from '../locale/localizer.js';
import { LocaleContext } from './locale-context.js';
import { useValue } from './signal-hooks.js';

/** The props of `<LocaleProvider>`. */
export interface LocaleProviderProps {
  /** From `createLocalizer`, in `hudframe/locale`. */
  localizer: Localizer;
  children?: ReactNode;
}

/** What `useLocale` returns. */
export type LocaleState = Pick<Localizer, 'locale' | 'locales' | 'resolvedLocale' | 'dir' | 'setLocale' | 'asset'>;

function checkLocalizer(raw: unknown): void {
  if (!isRecord(raw) || !('language' in raw)) reject(raw, 'what createLocalizer returns');
}

/** Translates the texts, placeholders, labels and images inside it, and sets their direction. A switch renders nothing. */
export function LocaleProvider({ localizer, children }: LocaleProviderProps): ReactElement {
  parseArgument(checkLocalizer, localizer, 'LocaleProvider', 'localizer');
  const [provided] = useState(() => {
    const given = signal(localizer);
    const language = computed(() => given.value.language);
    return { localizer: given, language, dir: computed(() => language.value.dir) };
  });
  useLayoutEffect(() => {
    provided.localizer.value = currentLocalizer.value = localizer;
  }, [provided, localizer]);
  return createElement(LocaleContext, { value: provided }, children);
}

const none = (): null => null;

/** The language of the provider above, if any. The component renders again on a switch. */
export function useLanguage(): Language | null {
  return useValue<Language | null>(useContext(LocaleContext)?.language ?? none);
}

/** The locale, and the means to switch it. The component renders again on a switch. */
export function useLocale(): LocaleState {
  const provided = useContext(LocaleContext);
  const language = useLanguage();
  const state = useMemo(() => {
    if (!provided || !language) return null;
    const { locales, resolvedLocale, setLocale, asset } = provided.localizer.peek();
    return { locale: language.locale, dir: language.dir, locales, resolvedLocale, setLocale, asset };
  }, [provided, language]);
  if (!state) throw new HudError('no-provider', 'useLocale', 'must be used inside a <LocaleProvider>');
  return state;
}

/** The function that translates in code. It is a new one after each switch. With no provider, it only fills in values. */
export function useTranslate(): Localizer['translate'] {
  const provided = useContext(LocaleContext);
  const language = useLanguage();
  return useMemo(
    () => (provided && language ? (...args) => provided.localizer.value.translate(...args) : untranslated),
    [provided, language],
  );
}
