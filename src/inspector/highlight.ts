import type { PageRoot } from '../hosts/page-root.js';
import { rectOf } from '../layout/coordinates.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from '../layout/padding.js';
import type { Point, Rect } from '../core/vec.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';
import { create, createSvg, setAttribute, setText } from './dom.js';
import { formatSize } from './format.js';

const TAG_HEIGHT = 22;
const TAG_GAP = 8;

function cornersOf({ x, y, width, height }: Rect): Point[] {
  const [right, bottom] = [x + width, y + height];
  return [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ];
}

function outlineOf(corners: readonly Point[]): string {
  return `M${corners.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z`;
}

/** Draws an element's box, padding and anchor over it, in the window's pixels. */
export class Highlight {
  private readonly shapes = {
    content: createSvg('path', { class: 'content' }),
    padding: createSvg('path', { class: 'padding' }),
    rect: createSvg('path', { class: 'rect' }),
    box: createSvg('path', { class: 'box' }),
    anchor: createSvg('circle', { class: 'anchor', r: '4' }),
  };
  private readonly path = create('b');
  private readonly size = create('span');
  private readonly tag = create('div', { class: 'tag' }, this.path, this.size);
  readonly element = create(
    'div',
    { class: 'highlight', 'aria-hidden': 'true', hidden: '' },
    createSvg('svg', {}, ...Object.values(this.shapes)),
    this.tag,
  );

  constructor(private readonly root: PageRoot) {}

  /** Reads what the last update left and runs no layout, which would show in the HUD's figures. */
  show(target: HudNode | null): void {
    let node = target;
    while (node?.isSpan) node = node.parent;
    this.element.hidden = !node?.host || !node.shown || !this.root.isActive;
    if (!node || this.element.hidden) return;

    const { world, width, height, style } = node;
    const { toClient } = this.root;
    const place = ({ x, y }: Point): Point => toClient({ x: world.x(x, y), y: world.y(x, y) });
    const rect = rectOf(node);
    const box = cornersOf({ x: 0, y: 0, width, height }).map(place);
    const padded = {
      x: paddingLeft(node),
      y: paddingTop(node),
      width: innerWidth(node, width),
      height: innerHeight(node, height),
    };
    const content = outlineOf(cornersOf(padded).map(place));
    const anchor = place({ x: style.anchor.x * width, y: style.anchor.y * height });
    const laidOut = outlineOf(cornersOf(rect).map(toClient));

    const { shapes } = this;
    setAttribute(shapes.content, 'd', content);
    setAttribute(shapes.padding, 'd', outlineOf(box) + content);
    setAttribute(shapes.rect, 'd', laidOut);
    setAttribute(shapes.box, 'd', outlineOf(box));
    setAttribute(shapes.anchor, 'cx', anchor.x);
    setAttribute(shapes.anchor, 'cy', anchor.y);
    setText(this.path, pathOf(node));
    setText(this.size, formatSize(rect.width, rect.height));
    this.placeTag(box);
  }

  /** Above the box, or else below it, and always in the window. */
  private placeTag(box: readonly Point[]): void {
    const rows = box.map(({ y }) => y);
    const above = Math.min(...rows) - TAG_GAP - TAG_HEIGHT;
    const top = Math.min(above >= 0 ? above : Math.max(...rows) + TAG_GAP, this.element.clientHeight - TAG_HEIGHT);
    const left = Math.min(...box.map(({ x }) => x), this.element.clientWidth - this.tag.offsetWidth);
    this.tag.style.translate = `${Math.round(Math.max(0, left))}px ${Math.round(Math.max(0, top))}px`;
  }
}
