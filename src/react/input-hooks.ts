import { useContext, useLayoutEffect, type RefObject } from 'react';
import { parseArgument } from '../core/parser.js';
import { Dispatch } from '../input/dispatch.js';
import { chord, type Hotkey } from '../input/hotkeys.js';
import type { HudElement } from '../tree/element.js';
import type { HudKeyEvent, InputDevice } from '../tree/events.js';
import type { HudNode } from '../tree/node.js';
import { contains, isOperable } from '../tree/semantics.js';
import { ScopeContext } from './focus-scope.js';
import { LeavingContext } from './leaving-context.js';
import { useValue } from './signal-hooks.js';
import { useStage } from './stage-context.js';
import { useLatest } from './use-latest.js';

/** What the player last used. The component renders again when that changes. */
export function useInputDevice(): InputDevice {
  return useValue(useStage('useInputDevice').input.device);
}

/** The options of `useHotkey`. */
export interface HotkeyOptions {
  /** Default `true`. */
  enabled?: boolean;
  /** It also works while an input has the focus. Default `false`. */
  whileTyping?: boolean;
  /** It also works while a scope that it is not in traps the focus, as a key that toggles a menu must. Default `false`. */
  whileTrapped?: boolean;
  /** It works only while this element is shown and enabled, and otherwise leaves its keys to the game. */
  element?: RefObject<HudElement | null>;
  /** Called once for each press, when the key comes up or the window loses the focus. */
  onRelease?: () => void;
}

/**
 * Calls `handler` when one of `keys` is pressed, and keeps that press from the game. A key is a name such as `'i'`,
 * `'KeyI'`, `'Ctrl+K'` or `'GamepadStart'`. Of two hooks with the same key, the one mounted later has it.
 */
export function useHotkey(
  keys: string | readonly string[],
  handler: (event: HudKeyEvent) => void,
  { enabled = true, whileTyping = false, whileTrapped = false, element, onRelease }: HotkeyOptions = {},
): void {
  const stage = useStage('useHotkey');
  const latest = useLatest(handler);
  const latestRelease = useLatest(onRelease);
  const scope = useContext(ScopeContext);
  const isOn = !useContext(LeavingContext) && enabled;
  // As a string, a list that is written out anew in each render is the same dependency.
  const chords = JSON.stringify([keys].flat().map((key) => parseArgument(chord, key, 'useHotkey', 'the key')));
  useLayoutEffect(() => {
    if (!isOn) return;
    const { hotkeys } = stage.input.keys;
    const hotkey: Hotkey = {
      chords: JSON.parse(chords),
      whileTyping,
      works: (trap) =>
        (!element || isOperable(element.current as HudNode | null)) &&
        (!trap || whileTrapped || contains(trap, scope?.current ?? null)),
      run: (input) =>
        stage.guard('useHotkey', () => latest.current(new Dispatch(stage.root, input) as Dispatch & HudKeyEvent)),
      release: () => stage.guard('useHotkey', () => latestRelease.current?.()),
    };
    hotkeys.push(hotkey);
    return () => void hotkeys.splice(hotkeys.indexOf(hotkey), 1);
  }, [stage, latest, latestRelease, chords, isOn, whileTyping, whileTrapped, scope, element]);
}
