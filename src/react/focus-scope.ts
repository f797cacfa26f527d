import { createElement, useImperativeHandle, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { HudNode } from '../tree/node.js';
import type { BoxProps } from './element-props.js';
import { useStage } from './stage-context.js';
import { useLatest } from './use-latest.js';

/** The props of `<FocusScope>`. */
export interface FocusScopeProps extends BoxProps {
  /** Keeps the focus inside. Default `true`. */
  trap?: boolean;
  /** Focuses the first thing inside when it mounts, unless something there has `autoFocus`. Default `true`. */
  autoFocus?: boolean;
  /** Gives the focus back when it unmounts. Default `true`. */
  restore?: boolean;
  /** Called on Escape or a gamepad's B, while it is the scope opened last. */
  onBack?: () => void;
}

/** A box, such as a menu or a dialog, that holds the focus while it is mounted. */
export function FocusScope(props: FocusScopeProps): ReactElement {
  const { trap = true, autoFocus = true, restore = true, onBack, ref, ...box } = props;
  const stage = useStage('FocusScope');
  const node = useRef<HudNode>(null);
  const latestBack = useLatest(onBack);
  // Read while rendering, since a child's `autoFocus` has moved the focus by the time of the effect.
  const [opener] = useState(() => stage.input.focus.focused);
  useImperativeHandle(ref, () => node.current!, []);
  useLayoutEffect(() => {
    const back = (): boolean => {
      const handler = latestBack.current;
      if (handler) stage.guard('onBack', handler);
      return handler !== undefined;
    };
    return stage.input.focus.open({ node: node.current!, trap, autoFocus, restore, back }, opener);
  }, [stage, latestBack, opener, trap, autoFocus, restore]);
  return createElement('box', { ...box, ref: node });
}
