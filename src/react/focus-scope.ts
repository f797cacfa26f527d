import {
  createContext,
  createElement,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ReactElement,
} from 'react';
import type { HudNode } from '../tree/node.js';
import type { BoxProps } from './element-props.js';
import { LeavingContext } from './leaving-context.js';
import { useStage } from './stage-context.js';
import { useLatest } from './use-latest.js';

/** The box of the nearest scope. */
export const ScopeContext = createContext<{ readonly current: HudNode | null } | null>(null);

/** The props of `<FocusScope>`. */
export interface FocusScopeProps extends BoxProps {
  /** Keeps the focus inside, and silences the hotkeys outside. Default `true`. */
  trap?: boolean;
  /** Focuses the first thing inside when it mounts, unless something there has `autoFocus`. Default `true`. */
  autoFocus?: boolean;
  /** Gives the focus back when it unmounts. Default `true`. */
  restore?: boolean;
  /** Called on Escape or a gamepad's B, unless a scope in front of it takes that or traps. */
  onBack?: () => void;
}

/** A box, such as a menu or a dialog, that holds the focus while it is mounted. */
export function FocusScope(props: FocusScopeProps): ReactElement {
  const { trap = true, autoFocus = true, restore = true, onBack, ref, ...box } = props;
  const stage = useStage('FocusScope');
  const isLeaving = useContext(LeavingContext);
  const node = useRef<HudNode>(null);
  const latest = useLatest({ trap, autoFocus, restore, onBack });
  useImperativeHandle(ref, () => node.current!, []);
  // It is opened once and reads its props as it needs them, so that changing one does not move the focus.
  useLayoutEffect(() => {
    if (isLeaving) return;
    return stage.input.focus.open({
      node: node.current!,
      autoFocus: latest.current.autoFocus,
      get trap() {
        return latest.current.trap;
      },
      get restore() {
        return latest.current.restore;
      },
      back() {
        const handler = latest.current.onBack;
        if (handler) stage.guard('onBack', handler);
        return handler !== undefined;
      },
    });
  }, [stage, latest, isLeaving]);
  return createElement(ScopeContext, { value: node }, createElement('box', { ...box, ref: node }));
}
