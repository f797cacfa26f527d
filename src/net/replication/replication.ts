import { reject } from '../../core/parser.js';
import { Component } from '../../world/component.js';
import { Player } from '../../world/player.js';
import type { Properties } from '../../world/properties.js';
import { registerComponent } from '../../world/registry.js';

/** On a server, says who owns its object and all inside it, and who is told of them. Without one, everyone is. */
export class Replication extends Component {
  static override properties: Properties = {
    to: { options: ['everyone', 'owner', 'nobody'] },
    owner: {
      hidden: true,
      parse: (raw) => (raw === null || raw instanceof Player ? raw : reject(raw, 'a Player, or null')),
    },
  };

  static {
    registerComponent('Replication', this);
  }

  /** Default `'everyone'`. */
  to: 'everyone' | 'owner' | 'nobody' = 'everyone';
  /** Default `null`: the player whose object or character it is, or else its parent's owner. */
  owner: Player | null = null;
}
