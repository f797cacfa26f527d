import { signal } from '@preact/signals-core';
import { reject } from '../core/parser.js';
import { change } from './change.js';
import { Component } from './component.js';
import { GameObject } from './game-object.js';
import { parseProperty, replicated, type Properties } from './properties.js';
import { registerComponent } from './registry.js';

/** The events of a player. */
export interface PlayerEvents {
  characterAdded: [character: GameObject];
  characterRemoving: [character: GameObject];
}

/** Someone who plays. Its `object` outlives each character, so keep a score or a team in that one's attributes. */
export class Player extends Component<PlayerEvents> {
  static override properties: Properties = replicated({ character: { hidden: true } });

  static {
    registerComponent('Player', this);
  }

  readonly #character = signal<GameObject | null>(null);
  /** Null with no character, and from the moment that `characterRemoving` is emitted for it. */
  #stopWatching: (() => void) | null = null;

  /** The name of its object. */
  get name(): string {
    return this.object.name;
  }

  get isLocal(): boolean {
    return this.world.localPlayer === this;
  }

  /** The object that it plays. Set a new one to respawn. It is null again when that is destroyed. */
  get character(): GameObject | null {
    const character = this.#character.value;
    return character?.isDestroyed ? null : character;
  }

  set character(character: GameObject | null) {
    const living = (raw: unknown): GameObject | null =>
      raw === null || (raw instanceof GameObject && raw.world === this.world && !raw.isDestroyed)
        ? raw
        : reject(raw, 'an object of its world that is not destroyed, or null');
    change(() => this.#play(parseProperty(this, 'character', living, character)));
  }

  override onDestroy(): void {
    this.world.emit('playerRemoving', this);
    if (!this.object.isReplica) this.character?.destroy();
  }

  /** A listener may set a character meanwhile. That call is the later one, so it stands. */
  #play(next: GameObject | null): void {
    const [previous, stopWatching] = [this.#character.value, this.#stopWatching];
    if (next === previous) return;
    this.#stopWatching = null;
    stopWatching?.();
    if (previous && stopWatching) this.emit('characterRemoving', previous);
    const other = next && this.world.playerOf(next);
    if (other && other !== this) other.character = null;
    if (this.#character.value !== previous) return;
    const character = next?.isDestroyed ? null : next;
    this.#character.value = character;
    this.#stopWatching = character && character.on('destroying', () => (this.character = null), this);
    if (character) this.emit('characterAdded', character);
  }
}
