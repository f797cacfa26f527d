import { oneWay, type ParsedInfo } from '../motion/info.js';
import type { Subject } from '../motion/subject.js';
import { Tween } from '../motion/tween.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';

const ROUTES = [{ key: 'glideOffset', goals: [null], offsets: null }];

/** Lets the pixels of an item that layout is about to move by `x` and `y` follow from where they are now. */
export function glide(node: HudNode, x: number, y: number, info: ParsedInfo): void {
  const offset = (node.glideOffset ??= { x: 0, y: 0 });
  const from = { x: (offset.x -= x), y: (offset.y -= y) };
  const show = (_leg: number, t: number): void => {
    offset.x = from.x * (1 - t);
    offset.y = from.y * (1 - t);
    node.invalidate(Dirty.Transform);
  };
  const subject: Subject = {
    target: node,
    clock: () => node.host && (info.clock ?? node.host.clockOf(node)),
    track: () => ({ show }),
  };
  node.isAnimated = true;
  new Tween(subject, oneWay(info), ROUTES).play();
}
