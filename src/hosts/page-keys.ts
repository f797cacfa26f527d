import type { KeyInput } from '../input/hotkeys.js';
import { isEditable, modifiersOf, originOf, type InputTarget, type Page } from './input-target.js';

/** The key code of a key that belongs to an input method. Safari sends it for the Enter that ends composing. */
const COMPOSING = 229;

function keyInputOf(event: KeyboardEvent): KeyInput {
  const { key, code, repeat } = event;
  return { ...modifiersOf(event), key, code, repeat, device: 'keyboard', nativeEvent: event };
}

/** Gives the page's keys to the roots, the one with the focus first, and keeps those that one takes from the game. */
export class PageKeys {
  /** Keys that went down into an input method. Their releases are not the game's either. */
  private readonly composed = new Set<string>();
  private isForwarding = false;

  constructor(private readonly page: Page) {
    page.listen(['keydown', 'keyup'], this.key.bind(this));
    page.listen(['keypress'], (event) => {
      const owner = this.ownerOf(event);
      if (owner && isEditable(originOf(event))) page.take(event, owner, false);
    });
  }

  /** The root whose mirror has the DOM focus. */
  private ownerOf(event: Event): InputTarget | undefined {
    return this.page.frontToBack.find(({ mirror }) => mirror.holds(originOf(event)));
  }

  private key(event: KeyboardEvent): void {
    // Autofill sends events with no key.
    if (event.key === undefined || this.isForwarding) return;
    const owner = this.ownerOf(event);
    const targets = this.page.frontToBack.filter(
      ({ isActive, hearsKeys, input }) => isActive && (hearsKeys || input.editing.active),
    );
    const isDown = event.type === 'keydown';
    const isForPage = !owner && isEditable(originOf(event));
    // Tab may bring the focus from a field of the page's, or from the browser itself, which keeps the press.
    if (event.key === 'Tab' || (isDown && !isForPage)) this.useKeyboard(targets);
    const taker = isForPage ? undefined : isDown ? this.down(event, targets, owner) : this.up(event, targets, owner);
    const tabs = isDown && event.key === 'Tab' && !event.defaultPrevented;
    for (const { mirror } of targets) mirror.expectTab(tabs ? (event.shiftKey ? 'backward' : 'forward') : null);
    if (taker) this.page.take(event, taker, false);
    else if (owner) this.forward(event, owner.canvas);
  }

  private useKeyboard(targets: InputTarget[]): void {
    // A phone's keyboard does not mean that the player has put the phone down.
    for (const { input } of targets)
      if (!input.editing.active || input.device.peek() !== 'touch') input.use('keyboard');
  }

  private down(event: KeyboardEvent, targets: InputTarget[], owner?: InputTarget): InputTarget | undefined {
    if (owner && (event.isComposing || event.keyCode === COMPOSING)) {
      if (!event.repeat) this.composed.add(event.code);
      return owner;
    }
    this.composed.delete(event.code);
    return targets
      .toSorted((a, b) => Number(b.input.holdsKeys) - Number(a.input.holdsKeys))
      .find(({ mirror, input }) => {
        mirror.readSelection();
        const result = input.keys.down(keyInputOf(event));
        if (result === 'used') event.preventDefault();
        return result !== 'ignored';
      });
  }

  private up(event: KeyboardEvent, targets: InputTarget[], owner?: InputTarget): InputTarget | undefined {
    const [taker] = targets.filter(({ input }) => input.keys.up(keyInputOf(event)));
    return this.composed.delete(event.code) ? owner : taker;
  }

  /** A canvas that can have the focus may be where the game listens, and an event in the mirror passes it by. */
  private forward(event: KeyboardEvent, host: HTMLElement): void {
    const canvas = host.hasAttribute('tabindex') ? host : host.querySelector('canvas[tabindex]');
    if (!canvas) return;
    const { type, key, code, keyCode, location, repeat } = event;
    const init = { ...modifiersOf(event), key, code, keyCode, location, repeat, cancelable: true };
    this.isForwarding = true;
    if (!canvas.dispatchEvent(new KeyboardEvent(type, init))) event.preventDefault();
    this.isForwarding = false;
  }
}
