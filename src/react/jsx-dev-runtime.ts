import * as runtime from 'react/jsx-dev-runtime';
import { withSignalSpans } from './signal-children.js';

export { Fragment } from 'react/jsx-dev-runtime';
export type { JSX } from './jsx-runtime.js';

/** Compiled JSX calls this in development. */
export const jsxDEV: typeof runtime.jsxDEV = (type, props, ...rest) =>
  runtime.jsxDEV(type, withSignalSpans(type, props as object), ...rest);
