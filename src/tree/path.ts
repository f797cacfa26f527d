import type { HudNode } from './node.js';

/** One element on the way from the root to another. */
export interface PathStep {
  readonly name: string;
  readonly type: string;
}

/** The names on the way, such as `Hud/MeterBar`. Past the last name, tags stand in: `Hud/MeterBar/text`. */
export function formatPath(steps: readonly PathStep[]): string {
  const lastNamed = steps.findLastIndex((step) => step.name !== '');
  const labels = steps.map((step, i) => step.name || (i > lastNamed ? step.type : ''));
  return labels.filter(Boolean).join('/') || 'root';
}

export function pathOf(node: HudNode): string {
  const steps: HudNode[] = [];
  for (let step = node; step.parent; step = step.parent) if (!step.isString) steps.push(step);
  return formatPath(steps.reverse());
}
