import { NO_LENGTH, udim, type Length } from '../core/lengths.js';
import { isRecord, record, type Fields, type Parser } from '../core/parser.js';
import type { UDim } from '../core/udim.js';

/** A value for each side of a box. */
export interface Sides<T> {
  readonly left: T;
  readonly right: T;
  readonly top: T;
  readonly bottom: T;
}

/** A value for each corner of a box. */
export interface Corners<T> {
  readonly topLeft: T;
  readonly topRight: T;
  readonly bottomRight: T;
  readonly bottomLeft: T;
}

/** One length for all of `names`, or an object that gives some of them their own. */
function lengthForEach<Name extends string>(
  ...names: Name[]
): Parser<UDim | Partial<Record<Name, UDim>>, Record<Name, Length>> {
  const fill = <T>(value: T): Record<Name, T> => {
    const filled = {} as Record<Name, T>;
    for (const name of names) filled[name] = value;
    return filled;
  };
  const each = record(fill([udim, NO_LENGTH] as const) as Fields<Record<Name, Length>>);
  return (raw) => (isRecord(raw) && !('scale' in raw || 'offset' in raw) ? each(raw) : fill(udim(raw)));
}

export const sides: Parser<UDim | Partial<Sides<UDim>>, Sides<Length>> = lengthForEach(
  'left',
  'right',
  'top',
  'bottom',
);

export const corners: Parser<UDim | Partial<Corners<UDim>>, Corners<Length>> = lengthForEach(
  'topLeft',
  'topRight',
  'bottomRight',
  'bottomLeft',
);
