import { createElement, type ExoticComponent, type ReactElement } from 'react';
import type { BoxProps, ImageProps, InputProps, TextProps } from './element-props.js';
import { withSignalSpans } from './signal-children.js';

// All but `Text` are the tags themselves under another type, so that they cost no component.

/** `<box>`, for files whose lower-case tags belong to the DOM or to another renderer. */
export const Box = 'box' as unknown as ExoticComponent<BoxProps>;

/** `<input>`, for files whose lower-case tags belong to the DOM or to another renderer. */
export const Input = 'input' as unknown as ExoticComponent<InputProps>;

/** `<image>`, for files whose lower-case tags belong to the DOM or to another renderer. */
export const Image = 'image' as unknown as ExoticComponent<ImageProps>;

/** `<text>`, for files whose lower-case tags belong to the DOM or to another renderer. */
export function Text(props: TextProps): ReactElement {
  const { children, ...rest } = withSignalSpans('text', props);
  // Passed one by one, static children need no keys.
  return createElement('text' as string, rest, ...(Array.isArray(children) ? children : [children]));
}
