import type { ReadonlySignal } from '@preact/signals-core';
import { createContext } from 'react';
import type { Fiber } from 'react-reconciler';
import type { Localizer } from '../locale/localizer.js';
import type { LocaleScope } from '../tree/language.js';
import { PORTAL } from './fiber-tags.js';

/** It lasts as long as its provider, whatever localizer that is given. */
export interface ProvidedLocale extends LocaleScope {
  readonly localizer: ReadonlySignal<Localizer>;
}

export const LocaleContext = createContext<ProvidedLocale | null>(null);

/**
 * The provider that an element cannot inherit from its parent element: one that lies between the two, or any above a
 * portal. A provider has no element of its own, which would disturb the layout around it.
 */
export function scopeAbove(fiber: Fiber): LocaleScope | null {
  let isInPortal = false;
  for (let step = fiber.return; step && (isInPortal || typeof step.type !== 'string'); step = step.return) {
    if (step.type === LocaleContext) return step.pendingProps.value;
    isInPortal ||= step.tag === PORTAL;
  }
  return null;
}
