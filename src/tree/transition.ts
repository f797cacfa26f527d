import { untracked } from '@preact/signals-core';
import { oneWay, type ParsedInfo } from '../motion/info.js';
import { ownerOf } from '../motion/owners.js';
import { Tween } from '../motion/tween.js';
import { canAnimate, elementSubject } from './element-subject.js';
import type { HudNode } from './node.js';
import { writeStyle } from './write-style.js';

/** Numbers that are an order or a rule, not an amount. They animate only when `transition` names them. */
const STEPPED = new Set(['zIndex', 'layoutOrder', 'transition', 'glide', 'textFit', 'maxVisibleGraphemes']);

/** Takes a key to a value, or to its default, by a tween where there is a way between. Returns that tween. */
export function animateTo(node: HudNode, key: string, raw: unknown, info: ParsedInfo | undefined): Tween | null {
  if (info && canAnimate(node, key, raw)) {
    return new Tween(elementSubject(node, false, info.clock), oneWay(info), [
      { key, goals: [raw], offsets: null },
    ]).play();
  }
  // Written first, so that a bad value changes nothing.
  writeStyle(node, raw, key);
  ownerOf(node, key)?.cancel();
  return null;
}

/** Sets a key to what the `style` prop, or a signal in it, now says. That ends any tween of the key. */
export function writeDeclared(node: HudNode, raw: unknown, key: string): void {
  if (node.style.transition || node.isAnimated) writeAnimated(node, raw, key);
  else writeStyle(node, raw, key);
}

/** Apart, because a function that holds a closure allocates on every call, even one that returns before it. */
function writeAnimated(node: HudNode, raw: unknown, key: string): void {
  const { transition } = node.style;
  // As in CSS, what has not been seen yet does not animate.
  const info = node.shown
    ? (transition?.get(key) ?? (STEPPED.has(key) ? undefined : transition?.get('all')))
    : undefined;
  untracked(() => animateTo(node, key, raw, info));
}
