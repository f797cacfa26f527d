import { isDisabled, isFocusable } from './input-props.js';
import { ariaLabelOf, placeholderOf } from './language.js';
import type { HudNode } from './node.js';

/** Roles whose content assistive technology does not read. */
const LEAF_ROLES = new Set(['img', 'meter', 'progressbar', 'scrollbar', 'separator', 'slider', 'textbox']);

/** Hidden by itself, as against by an ancestor. It does not wait for layout, as `shown` does. */
export function hidesItself(node: HudNode): boolean {
  return node.isCollapsed || node.style.visibility === 'hidden';
}

export function isHidden(node: HudNode): boolean {
  for (let step: HudNode | null = node; step; step = step.parent) if (hidesItself(step)) return true;
  return false;
}

/** Mounted, shown and enabled. */
export function isOperable(node: HudNode | null): boolean {
  return node !== null && node.host !== null && !isDisabled(node) && !isHidden(node);
}

export function contains(ancestor: HudNode, node: HudNode | null): boolean {
  for (let step = node; step; step = step.parent) if (step === ancestor) return true;
  return false;
}

function holdsFocusable(node: HudNode): boolean {
  return node.nodes.some((child) => isFocusable(child) || holdsFocusable(child));
}

/** Its `role`, or the one that follows from what it is and does. */
export function roleOf(node: HudNode): string | null {
  const { role, onClick, onDragDetected } = node.props;
  if (role !== undefined) return role;
  if (node.type === 'input') return 'textbox';
  if (onClick || onDragDetected) return holdsFocusable(node) ? 'group' : 'button';
  if (!node.aria?.has('aria-label')) return null;
  return node.type === 'image' ? 'img' : 'group';
}

export function hasReadableContent(node: HudNode): boolean {
  return node.aria?.get('aria-hidden') !== 'true' && !LEAF_ROLES.has(roleOf(node) ?? '');
}

function spokenText(node: HudNode): string {
  const isRead = (child: HudNode): boolean => !hidesItself(child) && child.aria?.get('aria-hidden') !== 'true';
  return (
    ariaLabelOf(node) ?? (node.type === 'text' ? node.textContent : node.nodes.filter(isRead).map(spokenText).join(' '))
  );
}

/** What a screen reader calls it: its label, an input's placeholder, or the text in it. */
export function labelOf(node: HudNode): string {
  const label = node.field ? (ariaLabelOf(node) ?? placeholderOf(node)) : spokenText(node);
  return label.replace(/\s+/g, ' ').trim();
}
