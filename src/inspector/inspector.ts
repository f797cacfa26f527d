import { useContext, useEffect, useRef, useState } from 'react';
import { boolean, isRecord, parseArgument, reject } from '../core/parser.js';
import { isEditable, originOf } from '../hosts/input-target.js';
import { pageRoots } from '../hosts/page-root.js';
import { chord, matches, type Chord } from '../input/hotkeys.js';
import { useStage } from '../react/stage-context.js';
import { useLatest } from '../react/use-latest.js';
import { WorldContext } from '../react/world.js';
import type { World } from '../world/world.js';
import { Panel } from './panel.js';

/** The props of `<Inspector>`. */
export interface InspectorProps {
  /** The world whose objects it lists. Default: that of the `<WorldProvider>` around it, if there is one. */
  world?: World | null;
  /** Whether it shows, at first and each time this changes. The hotkey toggles it in between. Default `true`. */
  open?: boolean;
  /** The key that opens and closes it, such as `'Ctrl+I'`, or `false` for none. Default `'F2'`. */
  hotkey?: string | false;
}

/** Listens on the page and not through the root, so that it works under a modal, and in a HUD that is hidden. */
function onHotkey(hotkey: { readonly current: Chord | null }, run: () => void): () => void {
  const listener = (event: KeyboardEvent): void => {
    const { key, code, repeat, ctrlKey, altKey, shiftKey, metaKey } = event;
    const input = { key, code, repeat, ctrlKey, altKey, shiftKey, metaKey, device: 'keyboard' } as const;
    // Autofill sends events with no key.
    if (!key || !hotkey.current || !matches(hotkey.current, input)) return;
    if (key.length === 1 && !ctrlKey && !metaKey && isEditable(originOf(event))) return;
    event.preventDefault();
    event.stopPropagation();
    if (!repeat) run();
  };
  window.addEventListener('keydown', listener, true);
  return () => window.removeEventListener('keydown', listener, true);
}

/**
 * A developer's panel over the page: the HUD's elements, a world's objects, and frame statistics. Render it anywhere
 * in a HUD. It adds no element to that, and under `renderHud`, which has no page, it does nothing.
 */
export function Inspector({ world, open = true, hotkey = 'F2' }: InspectorProps): null {
  const root = pageRoots.get(useStage('Inspector'));
  const provided = useContext(WorldContext);
  const shownWorld = world === undefined ? provided : world;
  parseArgument(
    (raw) => raw == null || (isRecord(raw) && 'spawn' in raw) || reject(raw, 'a World'),
    world,
    'Inspector',
    'world',
  );
  parseArgument(boolean, open, 'Inspector', 'open');
  const toggleKey = useLatest(hotkey === false ? null : parseArgument(chord, hotkey, 'Inspector', 'hotkey'));

  const [state, setState] = useState({ given: open, isOpen: open });
  if (state.given !== open) setState({ given: open, isOpen: open });
  const { isOpen } = state;
  const panel = useRef<Panel | null>(null);

  // Once and first, so that it comes before the listener with which the panel keeps its keys to itself.
  useEffect(() => {
    if (!root) return;
    return onHotkey(toggleKey, () => setState((last) => ({ ...last, isOpen: !last.isOpen })));
  }, [root, toggleKey]);

  useEffect(() => {
    if (!root || !isOpen) return;
    panel.current = new Panel(root);
    return () => {
      panel.current?.close();
      panel.current = null;
    };
  }, [root, isOpen]);

  useEffect(() => panel.current?.setWorld(shownWorld), [root, isOpen, shownWorld]);
  return null;
}
