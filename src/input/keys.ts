import type { HudNode } from '../tree/node.js';
import { Dispatch, pathTo, type InputHost } from './dispatch.js';
import type { DragAndDrop } from './drag.js';
import type { Editing } from './editing.js';
import type { Focus } from './focus.js';
import { matches, type Hotkey, type KeyInput } from './hotkeys.js';
import type { Heading } from './navigation.js';

/**
 * What became of a key. The game gets one that was `'ignored'`. One that is `'typed'` is left to the native field,
 * and one that was `'used'` to nobody.
 */
export type KeyResult = 'ignored' | 'typed' | 'used';

const HEADINGS: Record<string, Heading> = { ArrowUp: 'up', ArrowDown: 'down', ArrowLeft: 'left', ArrowRight: 'right' };

/** What pairs a press with its release. A phone's keyboard gives no `code`. */
const idOf = ({ code, key }: KeyInput): string => code || key;

/** Decides what each key and gamepad button does. With nothing focused, only hotkeys are taken from the game. */
export class Keys {
  /** The one registered last is asked first. */
  readonly hotkeys: Hotkey[] = [];
  /** A release goes to whoever got the press, so that opening chat leaves no key of the game's stuck down. */
  private readonly taken = new Set<string>();
  private readonly held = new Map<string, Hotkey>();

  constructor(
    private readonly host: InputHost,
    private readonly focus: Focus,
    private readonly editing: Editing,
    private readonly drags: DragAndDrop,
  ) {}

  down(input: KeyInput): KeyResult {
    const result = this.host.withPriority('discrete', () => this.respond(input));
    // A held key stays the HUD's when what took it has closed, since the game will not get its release.
    if (input.repeat) return result === 'ignored' && this.taken.has(idOf(input)) ? 'used' : result;
    if (result === 'ignored') this.taken.delete(idOf(input));
    else this.taken.add(idOf(input));
    return result;
  }

  /** Tells whether the HUD took it. */
  up(input: KeyInput): boolean {
    const { focused } = this.focus;
    if (focused) this.host.withPriority('discrete', () => new Dispatch(focused, input).send('onKeyUp'));
    this.release(idOf(input));
    return this.taken.delete(idOf(input));
  }

  /** For when no release will come, as after the window has lost the focus. */
  releaseAll(): void {
    for (const code of this.held.keys()) this.release(code);
  }

  /** Clicks an element on behalf of a key, a gamepad or a screen reader. */
  activate(node: HudNode, input: object, device: KeyInput['device']): void {
    this.host.withPriority('discrete', () => new Dispatch(node, asPointer(input, device)).send('onClick'));
  }

  /** The same as a press of confirm, for a screen reader's click. */
  confirm(node: HudNode): void {
    this.focus.set(node);
    const input: KeyInput = { key: 'Enter', code: '', repeat: false, device: 'keyboard' };
    this.host.withPriority('discrete', () => (this.drags.source ? this.carry(input) : this.operate(node, input)));
  }

  private respond(input: KeyInput): KeyResult {
    this.focus.validate();
    if (this.drags.source && this.carry(input)) return 'used';
    const { focused, trap } = this.focus;
    const target = focused ?? trap;
    const event = target && new Dispatch(target, input).send('onKeyDown');
    if (event?.defaultPrevented) return 'used';
    if (focused?.field) return this.type(focused, input);
    if (input.key === 'Escape') return this.back(input) ? 'used' : 'ignored';
    const isUsed =
      (focused && this.operate(focused, input)) || (target && this.navigate(input)) || this.runHotkey(input);
    return isUsed || event?.stopped ? 'used' : 'ignored';
  }

  private type(field: HudNode, input: KeyInput): KeyResult {
    const { key, shiftKey, ctrlKey, metaKey, device } = input;
    const { multiline, onSubmit } = field.props;
    if (key === 'Escape') {
      // In a dialog, a player who has only passed over a field expects back to close that.
      if (!(this.focus.trap && (input.repeat || this.focus.back()))) this.focus.set(null);
    } else if (key === 'Enter' && (!multiline || (onSubmit && !shiftKey))) {
      if (!input.repeat) new Dispatch(field, { ...input, value: field.text }).send('onSubmit');
    } else {
      const leaves =
        device === 'gamepad' || key === 'Tab' || (!multiline && (key === 'ArrowUp' || key === 'ArrowDown'));
      const movesCaret =
        multiline && !leaves && !ctrlKey && !metaKey && this.editing.moveByLine(field, key, !!shiftKey);
      return movesCaret || (leaves && this.navigate(input)) || this.runHotkey(input) ? 'used' : 'typed';
    }
    return 'used';
  }

  private navigate({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyInput): boolean {
    if (ctrlKey || altKey || metaKey) return false;
    if (key === 'Tab') return this.focus.step(!!shiftKey, this.drags.source !== null);
    if (Object.hasOwn(HEADINGS, key)) this.focus.move(HEADINGS[key]);
    return Object.hasOwn(HEADINGS, key);
  }

  /** Confirm clicks, or picks up what cannot be clicked. Space and a gamepad's X pick up whatever can be dragged. */
  private operate(node: HudNode, input: KeyInput): boolean {
    const { onClick, onDragDetected } = node.props;
    const confirms = input.key === 'Enter' || input.key === ' ';
    const picksUp = onDragDetected && (input.key === ' ' || input.code === 'GamepadX' || (confirms && !onClick));
    if (input.repeat) return confirms;
    if (picksUp && this.drags.start(new Dispatch(node, asPointer(input, input.device)), true)) {
      this.focus.includesDropTargets = true;
      this.carryTo(node);
      return true;
    }
    if (confirms) this.activate(node, input, input.device);
    return confirms;
  }

  /** The keys of a drag that is under way. */
  private carry(input: KeyInput): boolean {
    const { drags, focus } = this;
    const { source, byKeys } = drags;
    const { key, code, repeat } = input;
    if (key === 'Escape') drags.cancel('aborted');
    else if (!byKeys) return false;
    else if (key === 'Delete' || code === 'GamepadY') drags.cancel('outside');
    else if (key === 'Enter' || key === ' ' || code === 'GamepadX') {
      if (!repeat) this.drop();
      return true;
    } else {
      const moved = this.navigate(input);
      if (moved && focus.focused) this.carryTo(focus.focused);
      return moved;
    }
    if (byKeys) focus.set(source);
    return true;
  }

  private drop(): void {
    const { drags, focus } = this;
    const path = pathTo(focus.focused);
    // The focus may have been moved by other means than these keys, as a screen reader does.
    if (focus.focused && focus.focused !== drags.target) this.carryTo(focus.focused);
    this.host.withPriority('discrete', () => drags.drop());
    focus.land(path);
  }

  private carryTo(node: HudNode): void {
    this.drags.moveTo(node, node.toScreen(node.width / 2, node.height / 2));
  }

  private back(input: KeyInput): boolean {
    const { focus } = this;
    if ((!input.repeat && focus.back()) || this.runHotkey(input)) return true;
    if (!focus.focused || focus.trap) return false;
    focus.set(null);
    return true;
  }

  private runHotkey(input: KeyInput): boolean {
    const isTyping = this.editing.active !== null && input.device === 'keyboard';
    const { trap } = this.focus;
    const find = (isExact: boolean): Hotkey | undefined =>
      this.hotkeys.findLast(
        ({ chords, whileTyping, works }) =>
          (whileTyping || !isTyping) &&
          chords.some((chord) => matches(chord, input) && (!isExact || chord.shiftKey === !!input.shiftKey)) &&
          works(trap),
      );
    const hotkey = find(true) ?? find(false);
    if (!hotkey || input.repeat) return hotkey !== undefined;
    this.release(idOf(input));
    this.held.set(idOf(input), hotkey);
    hotkey.run(input);
    return true;
  }

  private release(code: string): void {
    const hotkey = this.held.get(code);
    this.held.delete(code);
    if (hotkey) this.host.withPriority('discrete', () => hotkey.release());
  }
}

function asPointer(input: object, device: KeyInput['device']): object {
  return { ...input, pointerId: -1, pointerType: device, button: 0 };
}
