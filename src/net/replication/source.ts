import { untracked } from '@preact/signals-core';
import { GameObject } from '../../world/game-object.js';
import type { Component } from '../../world/component.js';
import { CHILDREN } from '../../world/member-keys.js';
import { Player } from '../../world/player.js';
import type { World } from '../../world/world.js';
import type { Address, References } from '../codec.js';
import { Entry, sees, type Access } from './entry.js';
import { COMPONENT, idOf, isReplicated } from './fields.js';
import { Replication } from './replication.js';

interface News {
  readonly entry: Entry;
  readonly before: Access | null;
  /** Its changes as anyone hears them. Most readers are not its owner, so they share the text. */
  readonly open: string;
}

const PUBLIC: Access = { audience: 'everyone', owner: null };

function accessTo(object: GameObject, outer: Access): Access | null {
  const rule = object.components.find((component): component is Replication => component instanceof Replication);
  const owner = rule?.owner ?? object.getComponent(Player) ?? object.world.playerOf(object) ?? outer.owner;
  if (rule?.to === 'nobody' || (rule?.to === 'owner' && !(owner && sees(outer, owner)))) return null;
  const audience = rule?.to === 'owner' ? owner! : outer.audience;
  return audience === outer.audience && owner === outer.owner ? outer : { audience, owner };
}

/** Finds what has changed in a room's world, and writes that down for each player. */
export class Source {
  /** Parents come before their children. */
  private entries = new Map<number, Entry>();
  private news: News[] = [];

  constructor(private readonly world: World) {}

  /** Names what is of this world, whoever may come to read it. */
  readonly references: References = {
    addressOf: (thing): Address | null => {
      if (thing.world !== this.world) return null;
      return thing instanceof GameObject ? [thing.id] : isReplicated(thing) ? [thing.object.id, idOf(thing)] : null;
    },
    find: () => null,
  };

  /** Whether the clients have been told of it, or never will be. */
  hasTold(thing: GameObject | Component): boolean {
    if (thing.isDestroyed) return true;
    if (thing instanceof GameObject) return this.entries.has(thing.id);
    return this.entries.get(thing.object.id)?.has(`${COMPONENT}${idOf(thing)}`) === true;
  }

  /** What a player's message means by an address. It cannot name what is kept from them. */
  find([id, componentId]: Address, player: Player): GameObject | Component | null {
    const entry = this.entries.get(id);
    if (!entry || entry.object.isDestroyed || !sees(entry.access, player)) return null;
    if (componentId === undefined) return entry.object;
    return entry.object.components.find((each) => idOf(each) === componentId && isReplicated(each)) ?? null;
  }

  /** Takes in all that has changed since the last call, and tells whether anything has. */
  scan(): boolean {
    const known = this.entries;
    this.entries = new Map();
    this.news = [];
    const waiting: [GameObject, Access][] = [[this.world.root, PUBLIC]];
    untracked(() => {
      for (const [object, outer] of waiting) {
        const access = accessTo(object, outer);
        if (!access) continue;
        this.update(known.get(object.id) ?? new Entry(object, this.references), access);
        for (const child of object[CHILDREN]) waiting.push([child, access]);
      }
    });
    for (const [id, entry] of known) {
      if (this.entries.has(id)) continue;
      this.news.push({ entry, before: entry.access, open: '' });
      entry.access = null;
    }
    return this.news.length > 0;
  }

  /** The members of a `Batch`, as text, for what the last `scan` found. Nothing, if none of it is for this player. */
  changesFor(player: Player): string {
    const changes: string[] = [];
    const removed: number[] = [];
    for (const { entry, before, open } of this.news) {
      const { access } = entry;
      if (!sees(access, player)) {
        if (sees(before, player)) removed.push(entry.object.id);
        continue;
      }
      const isOwner = access!.owner === player;
      const isWhole = !entry.changed || !sees(before, player) || (before!.owner === player) !== isOwner;
      const text = isWhole || isOwner ? entry.describe(isWhole, isOwner) : open;
      if (text) changes.push(text);
    }
    if (changes.length + removed.length === 0) return '';
    return `"changes":[${changes.join()}]${removed.length > 0 ? `,"removed":[${removed.join()}]` : ''}`;
  }

  /** The same, for all that a player sees. */
  everythingFor(player: Player): string {
    const seen = [...this.entries.values()].filter(({ access }) => sees(access, player));
    return `"changes":[${seen.map((entry) => entry.describe(true, entry.access!.owner === player)).join()}]`;
  }

  private update(entry: Entry, access: Access): void {
    const before = entry.access;
    entry.access = access;
    entry.compare();
    this.entries.set(entry.object.id, entry);
    const isSame = before?.audience === access.audience && before.owner === access.owner;
    if (isSame && entry.changed?.length === 0) return;
    this.news.push({ entry, before, open: before && entry.changed ? entry.describe(false, false) : '' });
  }
}
