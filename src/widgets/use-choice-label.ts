import { useComputed, useValue, type ReadonlySignal, type TextProps } from '../index.js';
import type { Choice } from './choices.js';

/** The props of a text that shows whichever option `chosen` gives. Only a change of `localize` renders anything. */
export function useChoiceLabel(
  chosen: () => Choice<string | number> | undefined,
  fallback: string,
): Pick<TextProps, 'localize'> & { children: ReadonlySignal<string> } {
  const localize = useValue(() => chosen()?.localize);
  // A label that came before the render that brings its `localize` would be looked up, and reported as missing.
  const children = useComputed(() => (chosen()?.localize === localize ? (chosen()?.label ?? fallback) : ''));
  return { localize, children };
}
