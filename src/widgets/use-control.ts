import { useState } from 'react';
import { signal, type Bindable, type BoxProps, type ReadonlySignal, type Style } from '../index.js';
import { styleOf, type LookProp } from './look.js';
import { useTheme } from './theme.js';

/** The states that a control does not find out by itself. */
export interface ControlOptions {
  disabled?: Bindable<boolean | undefined>;
  selected?: Bindable<boolean | undefined>;
}

/** What `useControl` returns. */
export interface Control {
  /** Spread these on the element that takes the input. */
  readonly props: Pick<BoxProps, 'disabled'> & Handlers;
  readonly hover: ReadonlySignal<boolean>;
  readonly pressed: ReadonlySignal<boolean>;
  /** It, or something in it, has the focus. */
  readonly focused: ReadonlySignal<boolean>;
  /** A style for it or for one of its parts, which follows its states. */
  style(...looks: LookProp[]): Style;
}

type Handlers = Required<
  Pick<
    BoxProps,
    | 'onPointerEnter'
    | 'onPointerLeave'
    | 'onPointerDown'
    | 'onPointerUp'
    | 'onPointerCancel'
    | 'onFocus'
    | 'onBlur'
    | 'onKeyDown'
    | 'onKeyUp'
  >
>;

function watchInput(): Pick<Control, 'hover' | 'pressed' | 'focused'> & { handlers: Handlers } {
  const [hover, pressed, focused] = [signal(false), signal(false), signal(false)];
  const release = (): void => void (pressed.value = false);
  const handlers: Handlers = {
    onPointerEnter: () => (hover.value = true),
    onPointerLeave: () => (hover.value = false),
    onPointerDown: ({ button }) => (pressed.value = button === 0),
    onPointerUp: release,
    onPointerCancel: release,
    onFocus: () => (focused.value = true),
    onBlur: () => (focused.value = pressed.value = false),
    onKeyDown: ({ key, target }) => (pressed.value = (key === 'Enter' || key === ' ') && target.type !== 'input'),
    onKeyUp: release,
  };
  return { hover, pressed, focused, handlers };
}

/** Follows whether an element is hovered, pressed and focused, and makes styles that show that with no render. */
export function useControl({ disabled, selected }: ControlOptions = {}): Control {
  const { time } = useTheme();
  const [{ handlers, ...input }] = useState(watchInput);
  const transition = time > 0 && { transition: { backgroundColor: time, gradient: time, stroke: time, opacity: time } };
  return {
    ...input,
    props: { ...handlers, disabled },
    style: (...looks) => styleOf([transition, looks], { ...input, disabled, selected }),
  };
}
