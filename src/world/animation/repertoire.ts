import { signal } from '@preact/signals-core';
import { BadValue, isRecord, parsePart, reject } from '../../core/parser.js';
import { quote } from '../../core/quote.js';
import { suggest } from '../../core/suggest.js';
import { ACTIONS, variantsOf, type ActionClips, type AnimationAction, type Variant } from './actions.js';
import { parseClip, type ParsedClip } from './clip.js';
import { defaultClip } from './default-clips.js';

const defaults: Partial<Record<AnimationAction, readonly Variant[]>> = {};

/** The variants of each action of one animator: the game's, or else the defaults. */
export class Repertoire {
  readonly given = signal<ActionClips>(Object.freeze({}));
  private parsed: typeof defaults = {};

  /** The same list until the action's entry changes. */
  of(action: AnimationAction): readonly Variant[] {
    return this.parsed[action] ?? (defaults[action] ??= variantsOf(action, defaultClip(action), parseClip));
  }

  /** Takes all of it or none. An entry that has not changed is not checked again, and so plays on. */
  set(raw: unknown, parse: (raw: unknown) => ParsedClip): void {
    if (!isRecord(raw)) return reject(raw, `{ ${ACTIONS.join(', ')} }`);
    const parsed: typeof defaults = {};
    for (const [name, entry] of Object.entries(raw)) {
      const action = ACTIONS.find((each) => each === name);
      if (!action) throw new BadValue(`has no key ${quote(name)}; ${suggest(name, ACTIONS)}`);
      if (entry === undefined) continue;
      parsed[action] =
        entry === this.given.peek()[action]
          ? this.parsed[action]
          : parsePart((each) => variantsOf(action, each, parse), entry, `.${action}`);
    }
    this.parsed = parsed;
    this.given.value = Object.freeze({ ...raw });
  }
}
