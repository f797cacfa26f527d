import type * as React from 'react';
import * as runtime from 'react/jsx-runtime';
import type { BoxProps, ImageProps, InputProps, TextProps } from './element-props.js';
import { withSignalSpans } from './signal-children.js';

export { Fragment } from 'react/jsx-runtime';

/** Compiled JSX calls this. */
export function jsx(type: React.ElementType, props: object, key?: React.Key): React.ReactElement {
  return runtime.jsx(type, withSignalSpans(type, props), key);
}

/** Compiled JSX calls this for an element with several children. */
export function jsxs(type: React.ElementType, props: object, key?: React.Key): React.ReactElement {
  return runtime.jsxs(type, withSignalSpans(type, props), key);
}

/** React's JSX types, with hudframe's four tags in place of the DOM's. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- TypeScript looks for a namespace of this name.
export declare namespace JSX {
  type ElementType = keyof IntrinsicElements | Exclude<React.JSX.ElementType, string>;
  type Element = React.JSX.Element;
  type ElementClass = React.JSX.ElementClass;
  type ElementAttributesProperty = React.JSX.ElementAttributesProperty;
  type ElementChildrenAttribute = React.JSX.ElementChildrenAttribute;
  type LibraryManagedAttributes<Component, Props> = React.JSX.LibraryManagedAttributes<Component, Props>;
  type IntrinsicAttributes = React.JSX.IntrinsicAttributes;
  type IntrinsicClassAttributes<T> = React.JSX.IntrinsicClassAttributes<T>;
  interface IntrinsicElements {
    /** A rectangle, and a holder of other elements. */
    box: BoxProps;
    /** Text. Inside another `<text>`, a span of it. */
    text: TextProps;
    /** A text field. */
    input: InputProps;
    /** A picture, from a URL or a Pixi `Texture`. */
    image: ImageProps;
  }
}
