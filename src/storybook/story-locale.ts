import { createElement, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { LocaleProvider } from '../index.js';
import { createLocalizer, type Localizer } from '../locale/localizer.js';

interface StoryLocaleProps {
  localizer: Localizer | undefined;
  /** What the toolbar has chosen. */
  locale: string | undefined;
  children?: ReactNode;
}

/** Gives a story its localizer. With none, it can still be seen in the pseudo-locale. */
export function StoryLocale({ localizer: given, locale, children }: StoryLocaleProps): ReactNode {
  const localizer = useMemo(
    () => given ?? (locale ? createLocalizer([], { locale, onWarning: () => {} }) : null),
    [given, locale],
  );
  // Stories share the localizer, so each starts afresh, whatever the one before switched it to.
  useLayoutEffect(() => localizer?.setLocale(locale || localizer.locales[0]), [localizer, locale]);
  return localizer ? createElement(LocaleProvider, { localizer }, children) : children;
}
