import { HudError, messageOf } from '../../core/errors.js';
import { BadValue } from '../../core/parser.js';
import type { Vec3 } from '../../core/vec.js';
import { FAIL } from '../../world/events.js';
import type { GameObject } from '../../world/game-object.js';
import { REPORT } from '../../world/member-keys.js';
import type { Player } from '../../world/player.js';
import { encode, type References } from '../codec.js';
import { isTransform, visitFields } from './fields.js';

/** Who is told of an object, and who of its private fields as well. */
export interface Access {
  readonly audience: 'everyone' | Player;
  readonly owner: Player | null;
}

interface Field {
  value: unknown;
  /** As a member of a JSON object. Empty while it has only had values that cannot be sent. */
  text: string;
  readonly isPrivate: boolean;
  /** The last `compare` that found it. */
  round: number;
  hasFailed: boolean;
}

export const sees = (access: Access | null, player: Player): boolean =>
  access !== null && (access.audience === 'everyone' || access.audience === player);

/** What the clients were last told of one object. */
export class Entry {
  access: Access | null = null;
  /** The fields that the last `compare` found changed, or null if one has gone. */
  changed: Field[] | null = [];
  private readonly fields = new Map<string, Field>();
  private round = 0;
  private found = 0;
  private hasFailed = false;

  constructor(
    readonly object: GameObject,
    private readonly references: References,
  ) {}

  has(key: string): boolean {
    return this.fields.has(key);
  }

  compare(): void {
    if (this.changed?.length !== 0) this.changed = [];
    this.round++;
    this.found = 0;
    try {
      visitFields(this.object, this.note);
    } catch (thrown) {
      if (!this.hasFailed) this.object.world[FAIL]('a replicated property', thrown, this.object.path);
      this.hasFailed = true;
      return;
    }
    if (this.found === this.fields.size) return;
    for (const [key, { round }] of this.fields) if (round !== this.round) this.fields.delete(key);
    this.changed = null;
  }

  /** The text of a `Change`, or nothing if there is no news for such a reader. */
  describe(isWhole: boolean, isOwner: boolean): string {
    const fields = isWhole ? [...this.fields.values()] : this.changed!;
    const texts = fields.filter(({ text, isPrivate }) => text && (isOwner || !isPrivate)).map(({ text }) => text);
    return isWhole || texts.length > 0 ? `[${this.object.id},{${texts.join()}}${isWhole ? ',1' : ''}]` : '';
  }

  private readonly note = (key: string, value: unknown, isPrivate: boolean): void => {
    let field = this.fields.get(key);
    const isSame = field !== undefined && Object.is(field.value, value);
    if (!field) this.fields.set(key, (field = { value, text: '', isPrivate, round: 0, hasFailed: false }));
    field.round = this.round;
    this.found++;
    if (isSame) return;
    field.value = value;
    const text = this.write(key, field);
    if (text === field.text) return;
    field.text = text;
    this.changed!.push(field);
  };

  private write(key: string, field: Field): string {
    if (isTransform(key)) {
      const { x, y, z, w } = field.value as Vec3 & { w?: number };
      return `"${key}":[${x},${y},${z}${w === undefined ? '' : `,${w}`}]`;
    }
    try {
      const encoded = field.value === undefined ? { $: 'undefined' } : encode(field.value, this.references);
      return `${JSON.stringify(key)}:${JSON.stringify(encoded)}`;
    } catch (thrown) {
      const name = key.replace(/^(@|#\d+\.)/, '');
      const problem = thrown instanceof BadValue ? `${thrown.part} ${thrown.problem}` : `: ${messageOf(thrown)}`;
      const error = new HudError('bad-argument', this.object.path, `to be replicated, ${name}${problem}`);
      if (!field.hasFailed) this.object.world[REPORT](error);
      field.hasFailed = true;
      return field.text;
    }
  }
}
