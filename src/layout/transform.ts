import { resolveOn, X, Y } from '../core/axis.js';
import { multiply, WHITE } from '../core/color.js';
import { Matrix } from '../core/matrix.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { hidesItself } from '../tree/semantics.js';
import { updateClip } from './clip.js';

interface Redrawer {
  redraw(node: HudNode, dirty: number): void;
}

const { Paint, Shift, Show, Transform } = Dirty;
const RADIANS = Math.PI / 180;
const IDENTITY = new Matrix();
const local = new Matrix();

/** Scales, skews and rotates `local` about the element's pivot, in that order, and then offsets it. */
function applyRenderTransform({ style, width, height }: HudNode): void {
  const { rotation, renderScale, renderSkew, renderOffset, pivot, uiScale } = style;
  const turned = rotation % 360 !== 0;
  const cos = turned ? Math.cos(rotation * RADIANS) : 1;
  const sin = turned ? Math.sin(rotation * RADIANS) : 0;
  const skewX = renderSkew ? Math.tan(renderSkew.x * RADIANS) : 0;
  const skewY = renderSkew ? Math.tan(renderSkew.y * RADIANS) : 0;
  const scaleX = uiScale * (renderScale ? renderScale.x : 1);
  const scaleY = uiScale * (renderScale ? renderScale.y : 1);
  local.a = (cos - sin * skewY) * scaleX;
  local.b = (sin + cos * skewY) * scaleX;
  local.c = (cos * skewX - sin) * scaleY;
  local.d = (sin * skewX + cos) * scaleY;
  const pivotX = pivot.x * width;
  const pivotY = pivot.y * height;
  local.tx += (uiScale - local.a) * pivotX - local.c * pivotY;
  local.ty += (uiScale - local.d) * pivotY - local.b * pivotX;
  if (!renderOffset) return;
  local.tx += uiScale * resolveOn(X, renderOffset, width);
  local.ty += uiScale * resolveOn(Y, renderOffset, height);
}

/** The transform from an element's units to those of its frame. The result is overwritten by the next call. */
export function localTransform(node: HudNode): Matrix {
  const { style } = node;
  const scroll = node.frame?.scroller?.position;
  local.a = local.d = style.uiScale;
  local.b = local.c = 0;
  local.tx = scroll ? node.x - scroll.x : node.x;
  local.ty = scroll ? node.y - scroll.y : node.y;
  if (node.glideOffset) {
    local.tx += node.glideOffset.x;
    local.ty += node.glideOffset.y;
  }
  if (style.rotation !== 0 || style.renderScale || style.renderOffset || style.renderSkew) applyRenderTransform(node);
  return local;
}

/**
 * Brings up to date what an element gets from its ancestors, and goes on down as far as anything changes.
 * `reclipped` says that a clip above it has changed, which concerns every descendant.
 */
export function updateTransform(node: HudNode, reclipped: boolean, listener: Redrawer): void {
  const { parent, frame, style } = node;
  // What only goes along with an ancestor keeps its place in its frame. The root's scale counts as its children's own.
  const isOwnMove = (node.dirty & Transform) !== 0 || !frame?.parent;
  node.dirty &= ~Transform;
  const isHidden = hidesItself(node) || (node.concealed && node.isInline);
  const tint = multiply(style.tint, parent?.worldTint ?? WHITE);
  const shown = !isHidden && (parent?.shown ?? true);
  const opacity = parent ? style.opacity * parent.worldOpacity : style.opacity;
  const change = node.world.compose(frame?.world ?? IDENTITY, localTransform(node));
  let dirty = change === 'place' ? Shift : 0;
  if (change === 'shape' || opacity !== node.worldOpacity || tint !== node.worldTint) dirty |= Paint;
  if (shown !== node.shown) dirty |= Show;
  const passesOn = dirty !== 0;
  node.shown = shown;
  node.worldOpacity = opacity;
  node.worldTint = tint;
  node.queueHitBox();
  node.clip = frame && (frame.ownClip ?? frame.clip);
  if (updateClip(node)) reclipped = true;
  if (reclipped) dirty |= Paint;
  listener.redraw(node, passesOn && isOwnMove ? dirty | Transform : dirty);
  if (dirty === Shift && parent) carryChildren(node, listener);
  else if (dirty !== 0) for (let i = 0; i < node.nodes.length; i++) updateTransform(node.nodes[i], reclipped, listener);
}

/** What only goes along with an element that has moved needs nothing of its style, which saves fetching that. */
function carryChildren({ nodes, world }: HudNode, listener: Redrawer): void {
  for (let i = 0; i < nodes.length; i++) {
    const child = nodes[i];
    if (child.dirty & Transform || child.ownClip || child.screenOrder !== null) {
      updateTransform(child, false, listener);
      continue;
    }
    child.world.follow(world);
    child.queueHitBox();
    listener.redraw(child, Shift);
    carryChildren(child, listener);
  }
}
