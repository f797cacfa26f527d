import * as React from 'react';
import { withSignalSpans } from './signal-children.js';

/** Compiled JSX calls this, from the package's main entry, for an element whose `key` comes after a spread. */
export function createElement(
  type: React.ElementType,
  props: object | null,
  ...children: unknown[]
): React.ReactElement {
  if (children.length === 0) return React.createElement(type, props && withSignalSpans(type, props));
  return React.createElement(type, props, ...(withSignalSpans(type, { children }).children as React.ReactNode[]));
}
