import { atLeastZero, isRecord, parsePart, record, reject, REQUIRED } from '../../core/parser.js';
import type { Clip, ParsedClip } from './clip.js';

export const ACTIONS = ['idle', 'walk', 'run', 'jump', 'fall', 'climb', 'swim', 'sit', 'die'] as const;

/** What an `Animator` shows a `Humanoid` doing. */
export type AnimationAction = (typeof ACTIONS)[number];

/** One of several clips for an action. */
export interface ClipVariant {
  readonly clip: Clip;
  /** Its chance of being picked, against the others'. Default 1. */
  readonly weight?: number;
}

/** What each action plays: a clip, one of some variants, or with `null` nothing. The rest keep their defaults. */
export type ActionClips = { readonly [Action in AnimationAction]?: Clip | readonly ClipVariant[] | null };

export interface Variant {
  readonly clip: ParsedClip;
  readonly weight: number;
}

/** Below a clip's default, so that whatever the game plays shows over the actions. */
const ACTION_PRIORITY = -1;

/** The action decides whether a clip loops: a jump and a death keep their last pose, and the others go round. */
function fitted(clip: ParsedClip, action: AnimationAction): ParsedClip {
  const isOnce = action === 'jump' || action === 'die';
  return {
    ...clip,
    name: clip.name || action,
    priority: clip.priority ?? ACTION_PRIORITY,
    loop: !isOnce,
    hold: isOnce,
  };
}

/** Parses one entry of `ActionClips` into the variants that have a chance. */
export function variantsOf(action: AnimationAction, raw: unknown, parseClip: (raw: unknown) => ParsedClip): Variant[] {
  const clip = (given: unknown): ParsedClip => fitted(parseClip(given), action);
  if (raw === null) return [];
  if (isRecord(raw)) return [{ clip: clip(raw), weight: 1 }];
  if (!Array.isArray(raw)) return reject(raw, 'a clip, a list of { clip, weight }, or null');
  const variant = record<ClipVariant, Variant>({ clip: [clip, REQUIRED], weight: [atLeastZero, 1] });
  const variants = Array.from(raw, (each, i) => parsePart(variant, each, `[${i}]`)).filter(({ weight }) => weight > 0);
  return variants.length > 0 ? variants : reject(raw, 'a list with a variant whose weight is above 0');
}

/** It draws a number only where there is a choice. */
export function pick(variants: readonly Variant[], random: () => number): Variant | null {
  if (variants.length < 2) return variants[0] ?? null;
  let left = random() * variants.reduce((total, { weight }) => total + weight, 0);
  return variants.find(({ weight }) => (left -= weight) < 0) ?? variants[variants.length - 1];
}
