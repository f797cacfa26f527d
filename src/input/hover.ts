import type { HudNode } from '../tree/node.js';
import { Dispatch, pathTo } from './dispatch.js';

/** Tells elements when a pointer or a drag comes onto them or a descendant, and when it leaves. */
export class Hover {
  /** Those that have heard it come and not yet go, outermost first. */
  private readonly entered = new Set<HudNode>();
  private moves = 0;

  constructor(
    private readonly enter: string,
    private readonly leave: string,
  ) {}

  /** Moves it onto an element, or off them all, and tells whether a handler threw. `except` is not told that it left. */
  moveTo(target: HudNode | null, fields: object, except?: HudNode | null): boolean {
    const { entered } = this;
    const move = ++this.moves;
    const path = pathTo(target);
    const after = path.slice(path.findLastIndex((node) => node.disabled) + 1);
    let failed = false;
    if (except) entered.delete(except);
    // A handler may move it on again, and that move then does the rest.
    for (const node of [...entered].reverse()) {
      if (move !== this.moves || after.includes(node)) continue;
      entered.delete(node);
      if (tell(node, this.leave, fields)) failed = true;
    }
    for (const node of after.reverse()) {
      if (move !== this.moves || entered.has(node)) continue;
      entered.add(node);
      if (tell(node, this.enter, fields)) failed = true;
    }
    return failed;
  }
}

/** Calls one element's handler, and tells whether that threw. */
function tell(node: HudNode, name: string, fields: object): boolean {
  if (!(name in node.props)) return false;
  const event = new Dispatch(node, fields);
  event.call(node, name);
  return event.failed;
}
