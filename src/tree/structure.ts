import { Dirty } from './dirty.js';
import type { TreeHost } from './host.js';
import { inheritFrom } from './inherit.js';
import { inheritLanguage } from './language.js';
import { NO_NODES, type HudNode } from './node.js';

/** Leaves share one empty list, until they get a child. */
function ownNodes(parent: HudNode): HudNode[] {
  if (parent.nodes === NO_NODES) parent.nodes = [];
  return parent.nodes as HudNode[];
}

/** Adds `child` to `parent`, or moves it there, in front of `before` or else last. */
export function insertChild(parent: HudNode, child: HudNode, before?: HudNode): void {
  const { host } = parent;
  const nodes = ownNodes(parent);
  const moved = child.parent === parent;
  if (moved) nodes.splice(nodes.indexOf(child), 1);
  if (before) nodes.splice(nodes.lastIndexOf(before), 0, child);
  else nodes.push(child);
  child.parent = parent;
  parent.drawOrder = null;
  if (!host) return;
  if (!moved) attach(child, host);
  host.childChanged(parent, child);
}

export function removeChild(parent: HudNode, child: HudNode): void {
  ownNodes(parent).splice(parent.nodes.indexOf(child), 1);
  parent.drawOrder = null;
  if (parent.host) {
    parent.host.childChanged(parent, child);
    detach(child, parent.host);
  }
  child.parent = null;
}

export function setSuspended(node: HudNode, suspended: boolean): void {
  node.suspended = suspended;
  node.invalidate(Dirty.Flow | Dirty.Transform);
}

/** Views and subscriptions start here, at commit, because React may throw away whatever it has only rendered. */
function attach(node: HudNode, host: TreeHost): void {
  node.depth = node.parent!.depth + 1;
  inheritLanguage(node);
  node.host = host;
  inheritFrom(node.parent!, node);
  host.attached(node);
  if (node.bindings) for (const binding of node.bindings) binding.start();
  for (const child of node.nodes) attach(child, host);
}

function detach(node: HudNode, host: TreeHost): void {
  for (const child of node.nodes) detach(child, host);
  if (node.bindings) for (const binding of node.bindings) binding.stop();
  host.detached(node);
  node.host = null;
}
