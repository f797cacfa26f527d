import type { HudNode } from '../tree/node.js';
import { writeClip } from './clip-records.js';
import { maskSector } from './masks.js';
import { paintBox } from './paint-box.js';
import { paintField } from './paint-field.js';
import { paintFocusRing } from './paint-focus-ring.js';
import type { ImagePainter } from './paint-image.js';
import { paintScrollBars } from './paint-scroll-bars.js';
import { paintShadows } from './paint-shadow.js';
import type { TextPainter } from './paint-text.js';
import type { Pen } from './pen.js';
import type { View } from './view.js';

/** Rewrites the records of one element, from back to front: shadow, box, picture, text, scroll bars, focus ring. */
export class ElementPainter {
  constructor(
    private readonly pen: Pen,
    private readonly text: TextPainter,
    private readonly images: ImagePainter,
  ) {}

  paint(view: View): void {
    const { pen } = this;
    const { node } = view;
    const isDrawn = node.view !== null && node.worldOpacity > 0 && node.clip !== null && !node.isSpan;
    let overlays = 0;
    pen.begin(view);
    if (isDrawn) {
      this.paintShapes(view, node);
      if (node.holdsText) {
        pen.useClip(node.ownClip ?? node.clip!);
        if (node.field) paintField(pen, this.text, node);
        else this.text.paint(node);
      }
      if (node.scroller || node.ringed) pen.useClip(node.clip!);
      if (node.scroller) overlays += paintScrollBars(pen, node);
      if (node.ringed) overlays += paintFocusRing(pen, node);
    }
    if (node.ownClip && (isDrawn || (node === node.host?.root && node.style.clip))) writeClip(pen, node.ownClip);
    else if (view.clipSlot !== 0) {
      pen.slots.release(view.clipSlot);
      view.clipSlot = 0;
    }
    pen.end(overlays);
  }

  private paintShapes(view: View, node: HudNode): void {
    const { pen } = this;
    const { shadow, stroke, radialFill } = node.style;
    if (radialFill?.amount === 0) return;
    this.enterShape(node);
    if (shadow) paintShadows(pen, node, shadow);
    if (node.type !== 'image') return paintBox(pen, node, true, stroke);
    const isOverPicture = stroke?.position === 'inside';
    paintBox(pen, node, true, isOverPicture ? null : stroke);
    this.images.paint(view);
    if (!isOverPicture) return;
    this.enterShape(node);
    paintBox(pen, node, false, stroke);
  }

  private enterShape(node: HudNode): void {
    const { radialFill } = node.style;
    this.pen.useClip(node.clip!);
    if (radialFill && radialFill.amount < 1) maskSector(this.pen, node, radialFill);
  }
}
