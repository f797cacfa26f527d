import type { Quat } from '../../core/quat.js';
import type { Vec3 } from '../../core/vec.js';
import { change } from '../../world/change.js';
import type { Component } from '../../world/component.js';
import { GameObject } from '../../world/game-object.js';
import { ATTACH, SPAWN_QUIETLY } from '../../world/member-keys.js';
import { LIFE } from '../../world/owner.js';
import { Player } from '../../world/player.js';
import type { World } from '../../world/world.js';
import type { Address, References } from '../codec.js';
import type { Batch, Change, Welcome } from '../protocol.js';
import { Glides, type Transform } from './glides.js';
import { Pointers } from './pointers.js';
import { Replica } from './replica.js';

type Placing = { [Key in keyof Transform]?: number[] } & { name?: string; parent?: number; tags?: string[] };

const vectorOf = (list: number[]): Vec3 => ({ x: list[0], y: list[1], z: list[2] });
const quatOf = (list: number[]): Quat => ({ x: list[0], y: list[1], z: list[2], w: list[3] });

/** Keeps a client's world equal to its room's. */
export class Mirror implements References {
  private readonly replicas = new Map<number, Replica>();
  /** What the last batch removed. An event of the same tick may still name it. */
  private readonly lastRemoved = new Map<number, Replica>();
  private readonly ids = new WeakMap<GameObject, number>();
  private readonly pointers = new Pointers();
  private readonly glides: Glides;
  private epoch = '';
  private playerId = 0;

  constructor(
    private readonly world: World,
    delay: number,
  ) {
    this.glides = world.root.addComponent(Glides, { delay });
    this.adopt(0, world.root);
  }

  addressOf(thing: GameObject | Component): Address | null {
    const id = this.ids.get(thing instanceof GameObject ? thing : thing.object);
    if (id === undefined || this.replicas.get(id)?.object.isDestroyed !== false) return null;
    if (thing instanceof GameObject) return [id];
    const [componentId] = [...this.replicas.get(id)!.components].find(([, each]) => each === thing) ?? [];
    return componentId === undefined ? null : [id, componentId];
  }

  find([id, componentId]: Address): GameObject | Component | null {
    const replica = this.replicas.get(id) ?? this.lastRemoved.get(id);
    return (componentId === undefined ? replica?.object : replica?.components.get(componentId)) ?? null;
  }

  /** Objects that both sides still have are kept, so that a reconnect remounts nothing in the HUD. */
  restore({ epoch, player, snapshot }: Welcome): void {
    change(() => {
      if (epoch !== this.epoch) this.apply({ ...snapshot, changes: [[0, {}, 1]], removed: this.idsExcept([]) }, true);
      this.epoch = epoch;
      this.playerId = player;
      this.apply({ ...snapshot, removed: this.idsExcept(snapshot.changes) }, true);
    });
  }

  /** Effects and listeners never find a batch half applied to a new object. */
  apply(batch: Batch, snaps = false): void {
    const [born, made, notices]: [GameObject[], Component[], (() => void)[]] = [[], [], []];
    change(() => {
      this.glides.hear(batch);
      this.lastRemoved.clear();
      const { changes, removed = [] } = batch;
      const replicas = changes.map((each) => this.place(each, batch, snaps, born));
      const renewed = [...removed];
      changes.forEach(([, fields], i) => replicas[i]?.addComponents(fields, made));
      // After the moves, which may carry a child to safety, and before the values, which have the last word.
      for (const id of removed) this.remove(id);
      changes.forEach(
        ([id, fields, isWhole], i) => isWhole && renewed.push(id) && replicas[i]?.keepOnly(fields, notices),
      );
      changes.forEach(([, fields], i) => {
        for (const key in fields) replicas[i]?.write(key, fields[key], notices);
      });
      if (renewed.length > 0) this.pointers.refresh(renewed, notices);
      if (snaps || born.length + made.length > 0) this.introduce(born, made);
      for (const notice of notices) notice();
    });
  }

  /** The replicas stay as they were last seen. */
  stop(): void {
    if (!this.glides.isDestroyed) change(() => this.glides.advance(Infinity));
    this.glides.destroy();
  }

  private idsExcept(changes: readonly Change[]): number[] {
    const kept = new Set([0, ...changes.map(([id]) => id)]);
    return [...this.replicas.keys()].filter((id) => !kept.has(id));
  }

  private adopt(id: number, object: GameObject): Replica {
    const replica = new Replica(object, this, this.pointers);
    this.replicas.get(id)?.destroy();
    this.replicas.set(id, replica);
    this.ids.set(object, id);
    return replica;
  }

  /** Makes or moves an object. Null if the game has destroyed it or its parent, which only a snapshot undoes. */
  private place([id, fields, isWhole]: Change, batch: Batch, snaps: boolean, born: GameObject[]): Replica | null {
    const { name, parent: parentId, tags, position, orientation, scale } = fields as Placing;
    const parent = parentId === undefined ? undefined : this.replicas.get(parentId)?.object;
    if (parentId !== undefined && parent?.isDestroyed !== false) return null;
    let replica = this.replicas.get(id);
    const isNew = !replica || replica.object.isDestroyed;
    if (isNew && !(isWhole && parent)) return null;
    if (isNew) {
      replica = this.adopt(id, this.world[SPAWN_QUIETLY](name!, { parent }));
      born.push(Object.assign(replica.object, { isReplica: true }));
    }
    const { object, transform: from } = replica!;
    const isMoved = parent !== undefined && parent !== object.parent;
    if (name !== undefined) object.name = name;
    if (isMoved) object.parent = parent;
    if (tags) for (const tag of object.tags) if (!tags.includes(tag)) object.removeTag(tag);
    if (tags) for (const tag of tags) object.addTag(tag);
    if (position || orientation || scale || isMoved) {
      const to = {
        position: position ? vectorOf(position) : from.position,
        orientation: orientation ? quatOf(orientation) : from.orientation,
        scale: scale ? vectorOf(scale) : from.scale,
      };
      replica!.transform = to;
      if (snaps || isNew || isMoved) this.glides.snap(object, to);
      else this.glides.add(object, from, to, batch);
    }
    return replica!;
  }

  private remove(id: number): void {
    const replica = this.replicas.get(id);
    if (!replica) return;
    this.replicas.delete(id);
    this.lastRemoved.set(id, replica);
    replica.destroy();
  }

  private introduce(born: readonly GameObject[], made: readonly Component[]): void {
    const { world } = this;
    const living = made.filter(({ object }) => !object.isDestroyed);
    for (const component of living) component.object[ATTACH](component);
    world.localPlayer = this.replicas.get(this.playerId)?.object.getComponent(Player) ?? null;
    for (const object of born) object.parent?.emit('childAdded', object);
    for (const component of living) component[LIFE].load();
    for (const component of living) if (component instanceof Player) world.emit('playerAdded', component);
  }
}
