import { alphaOf, WHITE, type Rgba } from '../core/color.js';
import { textBlockToDraw } from '../layout/text.js';
import type { Piece, TextBlock } from '../text/block.js';
import type { Run } from '../text/face.js';
import { NO_MARKS, type Fragment } from '../tree/fragments.js';
import type { HudNode } from '../tree/node.js';
import type { Atlas } from './atlas.js';
import { Brush, glyphFor, PHASES, type Glyph } from './glyphs.js';
import { paintDecorations } from './paint-decorations.js';
import type { Pen } from './pen.js';
import { Flag } from './records.js';
import { viewOf } from './view.js';
import { coarse, type Zooms } from './zoom.js';

/** Longer text is culled piece by piece. */
const FEW_PIECES = 8;
/** Text that is being zoomed is drawn from a font of this size, whatever size it passes through. */
const ZOOM_FONT_SIZE = 64;

/** From back to front. Each is drawn for the whole text before the next, so no stroke covers a neighbouring letter. */
const SHADOW = 0;
const STROKE = 1;
const FILL = 2;

function isDark(color: Rgba): boolean {
  return (color & 255) * 2 + ((color >> 8) & 255) * 5 + ((color >> 16) & 255) < 128 * 8;
}

/** Draws text as one quad for each piece, texel for pixel wherever the transform allows. */
export class TextPainter {
  private readonly brush = new Brush();
  private node!: HudNode;
  /** Device pixels per unit of the element. */
  private scale = 1;
  /** What is added to each baseline. */
  private shift = 0;
  private snaps = false;
  private zooming = false;
  /** The colour of the next quad, for a glyph with none of its own and for one with. */
  private ink = 0;
  private emojiInk = 0;
  /** Where the next run's origin goes. */
  private x = 0;
  private y = 0;

  constructor(
    private readonly pen: Pen,
    private readonly atlas: Atlas,
    private readonly zooms: Zooms,
  ) {}

  paint(node: HudNode): void {
    const { pen } = this;
    const { world } = pen;
    const { textShadow, textStroke, maxVisibleGraphemes } = node.style;
    const block = textBlockToDraw(node);
    pen.x = block.left;
    pen.y = block.top;
    pen.width = block.width;
    pen.height = block.height;
    if (block.count === 0 || !pen.isInView(this.overhang(node, block.sizeRange / 2))) return;

    const isEven = world.isUpright && world.a === world.d;
    this.node = node;
    // Rounded, so that text which only turns keeps one size.
    this.scale = (isEven ? world.a : Math.round(world.scale * 1e4) / 1e4) * pen.ratio;
    if (this.scale === 0) return;
    this.zooming = this.zooms.isMoving(viewOf(node), this.scale * block.sizeRange);
    this.snaps = isEven && !this.zooming;
    this.shift = block.baselineShift(pen.ratio);

    const reach = block.reachOf(maxVisibleGraphemes);
    const isStyled = block.lines !== null;
    if (isStyled) paintDecorations(pen, block, reach, 'under');
    if (isStyled || textShadow) this.paintLayer(block, reach, SHADOW);
    if (isStyled || textStroke) this.paintLayer(block, reach, STROKE);
    this.paintLayer(block, reach, FILL);
    if (isStyled) paintDecorations(pen, block, reach, 'over');
  }

  /** How far ink may reach beyond the lines. */
  private overhang({ style: { textShadow, textStroke } }: HudNode, fontSize: number): number {
    const shadow = textShadow
      ? Math.abs(textShadow.offset.x) + Math.abs(textShadow.offset.y) + 1.5 * textShadow.blur
      : 0;
    return fontSize + shadow + (textStroke ? textStroke.thickness : 0);
  }

  private paintLayer({ pieces, count }: TextBlock, reach: number, layer: number): void {
    for (let i = 0; i < count; i++) {
      const piece = pieces[i];
      const { atom, start } = piece;
      if (start >= reach || (atom && atom.kind !== 'word' && atom.kind !== 'single')) continue;
      this.x = piece.x;
      this.y = piece.y + this.shift;
      // All of a simple line is filled alike.
      const isReady = i > 0 && !atom && layer === FILL;
      if (!(isReady || this.prepare(piece, layer)) || (count > FEW_PIECES && !this.isInView(piece))) continue;
      const run = reach === Infinity ? piece.run : piece.upTo(reach);
      if (run.rightToLeft) this.x += piece.run.width - run.width;
      if (this.zooming) this.drawZoomed(run);
      else this.draw(run);
    }
  }

  private isInView({ run, x, y }: Piece): boolean {
    const { pen } = this;
    const { ascent, descent, font } = run.face;
    pen.x = x;
    pen.y = y - ascent;
    pen.width = run.width;
    pen.height = ascent + descent;
    return pen.isInView(this.overhang(this.node, font.size / 2));
  }

  /** Chooses the brush and the ink for a piece, and tells whether it has anything in this layer. */
  private prepare({ atom, run }: Piece, layer: number): boolean {
    const { pen, brush } = this;
    const source = atom?.span.source as Fragment | undefined;
    const node = source ? source.node : this.node;
    const marks = source ? source.marks : NO_MARKS;
    const color = marks.color ?? node.style.textColor;
    const opacity = marks.opacity ?? 1;
    if (!node.shown) return false;
    if (layer === FILL) {
      brush.fill(isDark(color));
      this.ink = pen.inkOf(node, color, opacity);
      this.emojiInk = pen.inkOf(node, WHITE, alphaOf(color) * opacity);
      return true;
    }
    const stroke = marks.stroke ?? node.style.textStroke;
    const { size } = run.face.font;
    const texels = this.zooming ? coarse(size * this.scale) / size : this.scale;
    const outline = (stroke?.thickness ?? 0) * texels;
    if (layer === STROKE) {
      if (!stroke || outline === 0) return false;
      brush.effect(outline, 0, alphaOf(color) * opacity * node.worldOpacity < 1);
      this.ink = pen.inkOf(node, stroke.color, stroke.opacity);
      return true;
    }
    const shadow = node.style.textShadow;
    if (!shadow) return false;
    brush.effect(outline, shadow.blur * texels, false);
    this.ink = pen.inkOf(node, shadow.color, opacity);
    this.x += shadow.offset.x;
    this.y += shadow.offset.y;
    return true;
  }

  private draw(run: Run): void {
    const { pen, brush, scale, snaps } = this;
    const steps = Math.floor(this.x * scale * PHASES + 0.5);
    brush.scale = scale;
    brush.phase = snaps ? steps & (PHASES - 1) : 0;
    const glyph = glyphFor(this.atlas, run, brush);
    if (!glyph) return;
    if (!snaps || glyph.density !== scale) return this.drawScaled(glyph, 1, 1);

    const { world, ratio } = pen;
    const pixel = 1 / ratio;
    const at = pen.next(glyph.colored ? this.emojiInk : this.ink, Flag.Glyph, this.atlas.texture);
    const { floats } = pen.slots;
    floats[at] = floats[at + 3] = pixel;
    floats[at + 1] = floats[at + 2] = 0;
    // The element's corner goes to a whole pixel first, so that moving text does not shimmer.
    floats[at + 4] = (Math.floor(world.tx * ratio + 0.5) + (steps >> 2) + glyph.left) * pixel;
    floats[at + 5] = (Math.floor(world.ty * ratio + 0.5) + Math.floor(this.y * scale + 0.5) + glyph.top) * pixel;
    floats[at + 6] = glyph.width;
    floats[at + 7] = glyph.height;
    this.writeTexels(at, glyph);
  }

  private drawZoomed({ text, face, width, rightToLeft }: Run): void {
    const { family, size, weight, style } = face.font;
    const standIn = this.node.host!.faces.get(family, ZOOM_FONT_SIZE, weight, style).run(text, rightToLeft);
    this.brush.scale = coarse(size * this.scale) / ZOOM_FONT_SIZE;
    this.brush.phase = 0;
    const glyph = glyphFor(this.atlas, standIn, this.brush);
    const shrink = size / ZOOM_FONT_SIZE;
    // Hinting makes a word's width not quite proportional to its size.
    if (glyph) this.drawScaled(glyph, text.length > 1 && standIn.width > 0 ? width / standIn.width : shrink, shrink);
  }

  private drawScaled(glyph: Glyph, scaleX: number, scaleY: number): void {
    const { pen } = this;
    pen.isRigid = false;
    pen.x = this.x + (glyph.left * scaleX) / glyph.density;
    pen.y = this.y + (glyph.top * scaleY) / glyph.density;
    pen.width = (glyph.width * scaleX) / glyph.density;
    pen.height = (glyph.height * scaleY) / glyph.density;
    this.writeTexels(pen.quad(glyph.colored ? this.emojiInk : this.ink, Flag.Glyph, this.atlas.texture), glyph);
  }

  private writeTexels(at: number, glyph: Glyph): void {
    const { floats } = this.pen.slots;
    floats[at + 12] = glyph.x;
    floats[at + 13] = glyph.y;
    floats[at + 14] = glyph.x + glyph.width;
    floats[at + 15] = glyph.y + glyph.height;
  }
}
