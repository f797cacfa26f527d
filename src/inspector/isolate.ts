import { originOf, tools } from '../hosts/input-target.js';
import type { PageRoot } from '../hosts/page-root.js';

/** These never leave the inspector. */
const KEPT = [
  'click',
  'dblclick',
  'auxclick',
  'contextmenu',
  'wheel',
  'touchstart',
  'touchmove',
  'touchend',
  'input',
  'beforeinput',
  'paste',
];

/**
 * Keeps what is done inside `host`, a shadow host, from the HUD and the game. The release of a key or a button that
 * went down outside goes through, or the game would think it held for ever.
 */
export function isolate(host: HTMLElement, root: PageRoot, signal: AbortSignal): void {
  tools.add(host);
  const held = new Set<string>();
  const listen = <E extends Event>(target: EventTarget, types: string[], listener: (event: E) => unknown): void => {
    const options = { capture: target === window, signal };
    for (const type of types) target.addEventListener(type, listener as EventListener, options);
  };
  const buttonOf = (event: MouseEvent): string => `${event.type.replace(/down|up/, '')} ${event.button}`;

  listen(host, KEPT, (event) => event.stopPropagation());
  listen<MouseEvent>(host, ['pointerdown', 'mousedown'], (event) => {
    held.add(buttonOf(event));
    event.stopPropagation();
  });
  listen<MouseEvent>(window, ['pointerup', 'mouseup'], (event) => {
    if (held.delete(buttonOf(event)) && event.target === host) event.stopPropagation();
  });

  // The keyboard is the inspector's only from a press in a field or a tree until a press elsewhere.
  const giveFocusBack = (): void => {
    const focused = host.shadowRoot!.activeElement as HTMLElement | null;
    if (!focused) return;
    focused.blur();
    root.input.onFocusChange();
  };
  listen(window, ['pointerdown'], ({ target }) => target !== host && giveFocusBack());
  listen(host, ['mousedown'], (event) => {
    if (!(originOf(event) as Element).closest('button, .sheet')) return;
    event.preventDefault();
    giveFocusBack();
  });
  signal.addEventListener('abort', giveFocusBack);

  // Games listen for keys in the capture phase too, so these are stopped at the window. That leaves their default
  // action, and the inspector's own handlers get a copy, which cannot leave the shadow tree.
  listen<KeyboardEvent>(window, ['keydown', 'keypress', 'keyup'], (event) => {
    const { type, code, target, repeat } = event;
    // A release can go missing, as it does under Cmd on a Mac, and the next one must not be taken for it.
    if (type === 'keydown' && !repeat) held.delete(code);
    if (type === 'keyup' ? !held.delete(code) : target !== host) return;
    event.stopImmediatePropagation();
    if (type !== 'keydown') return;
    if (!repeat) held.add(code);
    const copy = new KeyboardEvent(type, {
      key: event.key,
      isComposing: event.isComposing,
      bubbles: true,
      cancelable: true,
    });
    if (!originOf(event)!.dispatchEvent(copy)) event.preventDefault();
  });
}
