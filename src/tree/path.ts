import type { HudNode } from './node.js';

const MAX_STEPS = 12;

/** One element on the way from the root to another. */
export interface PathStep {
  readonly name: string;
  readonly type: string;
}

/** The names on the way, such as `Hud/MeterBar`. Past the last name, tags stand in: `Hud/MeterBar/text`. */
export function formatPath(steps: readonly PathStep[]): string {
  const lastNamed = steps.findLastIndex((step) => step.name !== '');
  const labels = steps.map((step, i) => step.name || (i > lastNamed ? step.type : ''));
  const shown = labels.filter(Boolean);
  if (shown.length > MAX_STEPS) shown.splice(MAX_STEPS / 2, shown.length - MAX_STEPS, '…');
  return shown.join('/') || 'root';
}

export function pathOf(node: HudNode): string {
  const steps: HudNode[] = [];
  for (let step = node; step.parent; step = step.parent) if (!step.isString) steps.push(step);
  return formatPath(steps.reverse());
}

function search(node: HudNode, names: readonly string[], index: number): HudNode | null {
  if (index === names.length) return node;
  for (const child of node.nodes) {
    const found =
      child.name === names[index] ? search(child, names, index + 1) : child.name ? null : search(child, names, index);
    if (found) return found;
  }
  return null;
}

/** The first descendant, in JSX order, whose named ancestors below `node` spell the path. */
export function findByPath(node: HudNode, path: string): HudNode | null {
  return search(node, path.split('/').filter(Boolean), 0);
}
