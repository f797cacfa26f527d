import { batch, signal, type Vec2, type BillboardTarget, type HudElement, type Vec3 } from '../index.js';
import { badProp, checkWhole } from './bad-prop.js';

/** The game's end of `<DamageNumbers>`. A number is shown rounded, and a string, such as `'Miss'`, translated. */
export interface DamageFeed {
  /** Shows a value at a point in viewport pixels. `kind` names its look, and is `'normal'` by default. */
  showAt(value: number | string, point: Vec2, kind?: string): void;
  /** Shows a value over a place in the world, and follows that as a `<Billboard>` does. */
  showOver(value: number | string, target: BillboardTarget, kind?: string): void;
  /** Removes all. */
  clear(): void;
}

/** What all the numbers of a pool share in one update. */
export interface Flight {
  readonly layer: HudElement;
  readonly time: number;
  readonly rise: number;
  readonly spread: number;
}

interface InWorld {
  readonly object?: InWorld;
  readonly worldPosition?: Vec3;
  readonly isDestroyed?: boolean;
}

/** The shares of its life in which a number pops in and fades out. */
const POP = 0.15;
const FADE = 0.3;
const FIRST_SLOTS = 16;
/** Steps of this, wrapped, land far from the last few, so a burst fans out with no randomness. */
const GOLDEN = 0.618034;

/** One element of the pool, and the number that it shows now. */
export class Slot {
  readonly text = signal('');
  readonly kind = signal('normal');
  readonly position = signal<readonly [number, number]>([0, 0]);
  readonly offset = signal({ x: 0, y: 0 });
  readonly scale = signal(1);
  readonly opacity = signal(1);
  readonly visible = signal(false);
  /** What the game asked for. It reaches the signals in the next update, all in one batch. */
  readonly order = { text: '', kind: '', x: 0, y: 0, side: 0, target: null as BillboardTarget };
  state: 'free' | 'ordered' | 'flying' = 'free';
  /** It and the value of `offset` take turns, so that a flight makes no new points. */
  private nextOffset = { x: 0, y: 0 };
  private age = 0;
  private target: BillboardTarget = null;
  private lastPlace: Vec3 | undefined;

  constructor(readonly id: number) {}

  /** The number of a killing blow outlives its target, and stays where that was. */
  readonly place = (): ReturnType<Extract<BillboardTarget, () => unknown>> => {
    const { target } = this;
    const place = typeof target === 'function' ? target() : target && 'peek' in target ? target.peek() : target;
    const object = (place as InWorld | null)?.object ?? (place as InWorld | null);
    if (!object?.isDestroyed || !this.lastPlace) this.lastPlace = object?.worldPosition;
    return this.lastPlace ?? place;
  };

  step(dt: number, isStill: boolean, { layer, time, rise, spread }: Flight): void {
    if (this.state === 'ordered') this.launch(layer);
    else this.age += dt;
    const life = this.age / time;
    if (life >= 1) return this.free();
    const way = isStill ? 0 : 1 - (1 - life) ** 3;
    const offset = this.nextOffset;
    this.nextOffset = this.offset.peek();
    offset.x = this.order.side * spread * (isStill ? 1 : way);
    offset.y = -rise * way;
    this.offset.value = offset;
    this.scale.value = isStill ? 1 : 1 + 0.5 * Math.max(0, 1 - life / POP);
    this.opacity.value = Math.min(1, (1 - life) / FADE);
  }

  free(): void {
    this.state = 'free';
    this.visible.value = false;
    this.target = this.order.target = null;
  }

  private launch(layer: HudElement): void {
    const { text, kind, x, y, target } = this.order;
    this.state = 'flying';
    this.age = 0;
    this.target = target;
    this.lastPlace = undefined;
    this.text.value = text;
    this.kind.value = kind;
    this.visible.value = true;
    if (target) return;
    const point = layer.toLocal(x, y);
    // A layer that is scaled to nothing has no place for it.
    if (Number.isFinite(point.x + point.y)) this.position.value = [point.x, point.y];
  }
}

/** Slots that are taken in turn. All live equally long, so the next is always the oldest. */
export class Ring {
  readonly slots = signal<readonly Slot[]>([]);
  private next = 0;
  private taken = 0;
  private isIdle = true;

  constructor(private readonly capacity: number) {}

  take(value: number | string, kind: string): Slot['order'] {
    if (this.slots.peek()[this.next]?.state !== 'free') this.grow();
    const slots = this.slots.peek();
    const slot = slots[this.next];
    this.next = (this.next + 1) % slots.length;
    this.isIdle = false;
    slot.state = 'ordered';
    slot.order.text = typeof value === 'number' ? String(Math.round(value)) : value;
    slot.order.kind = kind;
    slot.order.side = ((0.5 + this.taken++ * GOLDEN) % 1) * 2 - 1;
    return slot.order;
  }

  step(dt: number, isStill: boolean, flight: Flight): void {
    if (this.isIdle) return;
    this.isIdle = true;
    const slots = this.slots.peek();
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (slot.state === 'free') continue;
      this.isIdle = false;
      slot.step(dt, isStill, flight);
    }
  }

  /** Doubles, so that a fight renders a few times at its start and then never. */
  private grow(): void {
    const slots = this.slots.peek();
    const length = Math.min(this.capacity - slots.length, Math.max(FIRST_SLOTS, slots.length));
    if (length === 0) return;
    const added = Array.from({ length }, (_, index) => new Slot(slots.length + index));
    // From oldest to newest, so that later numbers mostly draw over earlier ones.
    const kept = [...slots.slice(this.next), ...slots.slice(0, this.next)];
    this.next = slots.length;
    this.slots.value = [...kept, ...added];
  }
}

function isShowable(caller: string, value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'string') throw badProp(caller, 'the value', 'a number or a string', value);
  return true;
}

export class DamagePool implements DamageFeed {
  readonly onScreen: Ring;
  readonly inWorld: Ring;

  constructor(capacity: number) {
    this.onScreen = new Ring(capacity);
    this.inWorld = new Ring(capacity);
  }

  readonly showAt = (value: number | string, point: Vec2, kind = 'normal'): void => {
    const { x, y } = (Array.isArray(point) ? { x: point[0], y: point[1] } : (point ?? {})) as Record<string, unknown>;
    if (typeof x !== 'number' || typeof y !== 'number')
      throw badProp('showAt', 'the point', '[x, y] or { x, y }', point);
    if (!isShowable('showAt', value) || !Number.isFinite(x + y)) return;
    const order = this.onScreen.take(value, kind);
    order.x = x;
    order.y = y;
  };

  readonly showOver = (value: number | string, target: BillboardTarget, kind = 'normal'): void => {
    if (target != null && Object(target) !== target) throw badProp('showOver', 'the target', 'a place', target);
    if (isShowable('showOver', value) && target) this.inWorld.take(value, kind).target = target;
  };

  readonly clear = (): void =>
    batch(() => [this.onScreen, this.inWorld].forEach(({ slots }) => slots.peek().forEach((slot) => slot.free())));
}

/**
 * Makes the feed of one `<DamageNumbers>`. At most `capacity` numbers (default 128) show at points of the screen, and
 * as many in the world. Beyond that, a new one takes the place of the oldest.
 */
export function createDamageNumbers({ capacity = 128 }: { capacity?: number } = {}): DamageFeed {
  checkWhole('createDamageNumbers', 'capacity', capacity, 1);
  return new DamagePool(capacity);
}
