import type { Container } from 'pixi.js';
import { createElement, type ReactElement } from 'react';
import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';
import type { BoxProps } from '../react/element-props.js';

/** The props of `<PixiView>`. */
export interface PixiViewProps extends BoxProps {
  /** The game's own container. It is taken from its parent while it is shown, and is never destroyed. */
  container: Container;
}

/**
 * Shows a Pixi container, such as a minimap or particles, in a box that is laid out and clipped like any other. The
 * container's origin is the box's top left corner, and its units are the box's.
 */
export function PixiView({ container, ...props }: PixiViewProps): ReactElement {
  if (typeof container?.addChild !== 'function') {
    throw new HudError('bad-argument', 'PixiView', `container must be a Pixi Container; got ${quote(container)}`);
  }
  return createElement('image' as string, { ...props, embedded: container });
}
