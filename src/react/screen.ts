import { createElement, type ReactElement } from 'react';
import { oneOf, parseArgument } from '../core/parser.js';
import { NO_INSETS, type Viewport } from '../layout/viewport.js';
import type { BoxProps } from './element-props.js';
import { useComputed, useValue } from './signal-hooks.js';
import { useStage } from './stage-context.js';

/** The props of `<Screen>`. */
export interface ScreenProps extends BoxProps {
  /** Screens draw from low to high, whatever the `zIndex` inside them. What is in no screen has order 0. Default 0. */
  order?: number;
  /** What it keeps clear of: nothing, the device's unsafe margins, or those and the game's top bar (the default). */
  insets?: 'none' | 'device' | 'topBar';
}

const insetMode = oneOf('none', 'device', 'topBar');

/** The size, orientation and insets of the root. The component renders again when they change. */
export function useViewport(): Viewport {
  return useValue(useStage('useViewport').fit.viewport);
}

/** A layer that covers the viewport, wherever it stands in the JSX. No ancestor moves or clips it. */
export function Screen({ order = 0, insets = 'topBar', style, ...rest }: ScreenProps): ReactElement {
  const { viewport } = useStage('Screen').fit;
  const mode = parseArgument(insetMode, insets, 'Screen', 'insets');
  // As a signal, it moves in the very update that resizes the root.
  const align = useComputed(() => {
    const margins = mode === 'none' ? NO_INSETS : viewport.value.insets;
    return { ...margins, top: margins.top + (mode === 'topBar' ? viewport.value.topBar : 0) };
  });
  return createElement('box', { ...rest, screenOrder: order, style: [style, { align }] });
}
