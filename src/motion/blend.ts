import { color, isCssColor, toHex, toRgb } from '../core/color.js';
import { udim, udim2, vec2, type Length } from '../core/lengths.js';
import { checkNesting } from '../core/nesting.js';
import { BadValue, isRecord, number, parseArgument, parsePart, reject } from '../core/parser.js';
import { fromAxisAngle, isQuat, multiply, turnBetween, type Quat } from '../core/quat.js';
import { quote } from '../core/quote.js';

/** The type of the values on the way to a `T`: its literal numbers and percentages are widened. */
export type Tweened<T> = T extends number
  ? number
  : T extends `${number}%`
    ? `${number}%`
    : T extends object
      ? { readonly [Key in keyof T]: Tweened<T[Key]> }
      : T;

/** Makes a value from a list of channels. */
type Build = (channels: readonly number[]) => unknown;

const isPercentage = (value: unknown): boolean => typeof value === 'string' && value.endsWith('%');
const isColor = (value: unknown): boolean =>
  isRecord(value) ? 'r' in value && 'g' in value && 'b' in value : isCssColor(value);

/** What `scale` or `offset` holds in a UDim or a UDim2, which have no other keys. */
function scaledPart(value: unknown): unknown {
  const isScaled = isRecord(value) && Object.keys(value).every((key) => key === 'scale' || key === 'offset');
  if (!isScaled) return undefined;
  const { scale = value.offset, offset = scale } = value;
  // A zoom and a pan may have the same names.
  return typeof scale === typeof offset ? scale : undefined;
}

const isUDim2Object = (value: unknown): boolean => typeof scaledPart(value) === 'object';
const isRelative = (value: unknown): boolean => isPercentage(value) || typeof scaledPart(value) === 'number';

/** Two values as two lists of numbers, and the way back from any list between them to a value in the goal's form. */
export class Blend {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly build: Build;
  /** Blends with the same shape mean the same by each channel. */
  shape = '';
  private readonly channels: number[] = [];
  /** How many lists and objects are around the part that is being planned. */
  private depth = 0;

  /** Throws a `BadValue` if the two are not of one kind. */
  constructor(
    readonly start: unknown,
    readonly goal: unknown,
  ) {
    this.build =
      this.plan(start, goal) ?? reject(goal, 'a number, a length, a vector, a colour, or a list or an object of these');
  }

  /** The value `t` of the way. At the ends it is the very value that was given. */
  at(t: number): unknown {
    if (t === 0 || t === 1) return t === 0 ? this.start : this.goal;
    const { from, to, channels } = this;
    for (let i = 0; i < from.length; i++) channels[i] = from[i] + (to[i] - from[i]) * t;
    return this.build(channels);
  }

  private add(kind: string, from: number[], to: number[]): number {
    this.shape += kind;
    this.to.push(...to);
    return this.from.push(...from) - from.length;
  }

  /** Null for what has no values in between, such as a word. */
  private plan(from: unknown, to: unknown): Build | null {
    if (typeof from === 'number' && typeof to === 'number') return this.planNumber(from, to);
    if (isQuat(from) && isQuat(to)) return this.planTurn(from, to);
    if (isColor(from) || isColor(to)) return this.planColor(from, to);
    if (isUDim2Object(from) || isUDim2Object(to)) return this.planUDim2(from, to);
    if (isRelative(from) || isRelative(to)) return this.planUDim(udim(from), udim(to), isPercentage(to));
    if (Array.isArray(to))
      return this.planList(isRecord(from) && 'x' in from ? [from.x, from.y, from.z].slice(0, to.length) : from, to);
    if (isRecord(to))
      return this.planObject(Array.isArray(from) && 'x' in to ? { ...vec2(from.slice(0, 2)), z: from[2] } : from, to);
    if (typeof from === typeof to || from == null) return null;
    throw mismatch(from, to);
  }

  private planNumber(from: number, to: number): Build {
    if (Number.isNaN(to)) number(to);
    // There is no halfway to infinity.
    if (!Number.isFinite(from + to)) return () => to;
    const i = this.add('n', [from], [to]);
    return (channels) => channels[i];
  }

  /** The one channel is the angle along the shortest arc. */
  private planTurn(from: Quat, to: Quat): Build {
    const { axis, degrees } = turnBetween(from, to);
    const i = this.add('q', [0], [degrees]);
    // Copied, since the setter that a tween writes may change the instance that it gave.
    const start = { x: from.x, y: from.y, z: from.z, w: from.w };
    return (channels) => multiply(start, fromAxisAngle(axis, channels[i]));
  }

  /** Premultiplied, so that a fade from transparent does not pass through the black which that hides. */
  private planColor(from: unknown, to: unknown): Build {
    const [start, goal] = [from, to].map((value) => {
      const { r, g, b, a } = toRgb(color(value));
      return [r * a, g * a, b * a, a];
    });
    const i = this.add('c', start, goal);
    return (channels) => {
      const a = Math.max(0, channels[i + 3]);
      const rgb = {
        r: channels[i] / (a || 1),
        g: channels[i + 1] / (a || 1),
        b: channels[i + 2] / (a || 1),
        a: Math.min(1, a),
      };
      return typeof to === 'string' ? toHex(color(rgb)) : rgb;
    };
  }

  private planUDim(from: Length, to: Length, asPercentage: boolean): Build {
    const i = this.add('u', [from.scale, from.offset], [to.scale, to.offset]);
    return (channels) =>
      asPercentage && channels[i + 1] === 0 ? `${channels[i] * 100}%` : { scale: channels[i], offset: channels[i + 1] };
  }

  private planUDim2(from: unknown, to: unknown): Build {
    const [start, goal] = [from, to].map((value) => {
      const { xScale, xOffset, yScale, yOffset } = udim2(value);
      return [xScale, xOffset, yScale, yOffset];
    });
    const i = this.add('uu', start, goal);
    return (c) => ({ scale: { x: c[i], y: c[i + 2] }, offset: { x: c[i + 1], y: c[i + 3] } });
  }

  private planList(from: unknown, to: readonly unknown[]): Build {
    if (!Array.isArray(from) || from.length !== to.length) throw mismatch(from, to);
    const parts = Array.from(to, (item, i) => this.planPart(from[i], item, `[${i}]`));
    return (channels) => parts.map((part) => part(channels));
  }

  private planObject(from: unknown, to: Record<string, unknown>): Build {
    if (!isRecord(from)) throw mismatch(from, to);
    const parts = Object.keys(to).map((key) => [key, this.planPart(from[key], to[key], `.${key}`)] as const);
    return (channels) => {
      const value: Record<string, unknown> = {};
      for (const [key, part] of parts) value[key] = part(channels);
      return value;
    };
  }

  /** A part that has no values in between, or that the start lacks, is the goal's throughout. */
  private planPart(from: unknown, to: unknown, part: string): Build {
    checkNesting(this.depth++);
    const build = from == null || to == null ? null : parsePart(() => this.plan(from, to), null, part);
    this.depth--;
    return build ?? ((): unknown => to);
  }
}

function mismatch(from: unknown, to: unknown): BadValue {
  return new BadValue(`must be of the same kind as ${quote(from)}; got ${quote(to)}`);
}

/**
 * The value `t` of the way between two numbers, lengths, vectors or colours, or lists or objects of these. A colour
 * written as a number counts as a number, unless the other end shows that it is a colour.
 */
export function interpolate<const T>(from: T, to: T, t: number): Tweened<T> {
  const blend = parseArgument(() => new Blend(from, to), to, 'interpolate', 'to');
  return blend.at(parseArgument(number, t, 'interpolate', 't')) as Tweened<T>;
}
