import { Matrix } from '../core/matrix.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';

const IDENTITY = new Matrix();
const local = new Matrix();

/** The transform from an element's units to its parent's. The result is overwritten by the next call. */
export function localTransform(node: HudNode): Matrix {
  const { rotation } = node.style;
  const radians = (rotation * Math.PI) / 180;
  const turned = rotation % 360 !== 0;
  const cos = turned ? Math.cos(radians) : 1;
  const sin = turned ? Math.sin(radians) : 0;
  const pivotX = node.width / 2;
  const pivotY = node.height / 2;
  local.a = local.d = cos;
  local.b = sin;
  local.c = -sin;
  local.tx = node.x + (pivotX - cos * pivotX + sin * pivotY);
  local.ty = node.y + (pivotY - sin * pivotX - cos * pivotY);
  return local;
}

/** Brings up to date what an element gets from its ancestors, and goes on down as far as anything changes. */
export function updateTransform(node: HudNode, changed: (node: HudNode) => void): void {
  const { parent, style } = node;
  node.dirty &= ~Dirty.Transform;
  const shown = !node.isCollapsed && (parent?.shown ?? true);
  const opacity = style.opacity * (parent?.worldOpacity ?? 1);
  const moved = node.world.compose(parent?.world ?? IDENTITY, localTransform(node));
  const passesOn = moved || shown !== node.shown || opacity !== node.worldOpacity;
  node.shown = shown;
  node.worldOpacity = opacity;
  changed(node);
  if (passesOn) for (const child of node.nodes) updateTransform(child, changed);
}
