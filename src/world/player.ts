import { batch, signal } from '@preact/signals-core';
import { reject } from '../core/parser.js';
import { Component } from './component.js';
import { GameObject } from './game-object.js';
import { parseProperty, type Properties } from './properties.js';
import { registerComponent } from './registry.js';

/** The events of a player. */
export interface PlayerEvents {
  characterAdded: [character: GameObject];
  characterRemoving: [character: GameObject];
}

/** Someone who plays. Its `object` outlives each character, so keep a score or a team in that one's attributes. */
export class Player extends Component<PlayerEvents> {
  static override properties: Properties = { character: { hidden: true } };

  static {
    registerComponent('Player', this);
  }

  readonly #character = signal<GameObject | null>(null);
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
    return this.#character.value;
  }

  set character(character: GameObject | null) {
    const living = (raw: unknown): GameObject | null =>
      raw === null || (raw instanceof GameObject && raw.world === this.world && !raw.isDestroyed)
        ? raw
        : reject(raw, 'an object of its world that is not destroyed, or null');
    const [next, previous] = [parseProperty(this, 'character', living, character), this.#character.peek()];
    if (next === previous) return;
    batch(() => {
      this.#stopWatching?.();
      if (previous) this.emit('characterRemoving', previous);
      const other = next && this.world.playerOf(next);
      if (other) other.character = null;
      this.#character.value = next;
      this.#stopWatching = next && next.on('destroying', () => (this.character = null), this);
      if (next) this.emit('characterAdded', next);
    });
  }

  override onDestroy(): void {
    this.world.emit('playerRemoving', this);
    this.character?.destroy();
  }
}
