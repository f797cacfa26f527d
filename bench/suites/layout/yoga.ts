import type { Rect } from 'hudframe';
import Yoga, { Edge, FlexDirection, Gutter, Wrap, type Node } from 'yoga-layout';
import type { Mounted } from '../../page/suite';
import { CELL, ITEM, repeat, SECTION, widthAt, type LayoutCase } from './scene';

const config = Yoga.Config.create();
// hudframe does not round either, and it spares Yoga a pass over the tree.
config.setPointScaleFactor(0);

function stack(direction: FlexDirection, children: Node[]): Node {
  const node = Yoga.Node.create(config);
  node.setFlexDirection(direction);
  node.setGap(Gutter.All, SECTION.gap);
  children.forEach((child, index) => node.insertChild(child, index));
  return node;
}

function leaf(width: number | `${number}%`, height: number, grow = 0): Node {
  const node = Yoga.Node.create(config);
  node.setWidth(width);
  node.setHeight(height);
  node.setFlexGrow(grow);
  return node;
}

function section(): Node {
  const items = (): Node[] => ITEM.grows.map((grow) => leaf(ITEM.width, ITEM.height, grow));
  const rows = repeat(SECTION.rows, () => stack(FlexDirection.Row, items()));
  const cells = repeat(SECTION.cells, () => leaf(`${CELL.percent}%`, CELL.height));
  const grid = stack(FlexDirection.Row, cells);
  grid.setFlexWrap(Wrap.Wrap);
  const node = stack(FlexDirection.Column, [stack(FlexDirection.Column, rows), grid]);
  node.setPadding(Edge.All, SECTION.padding);
  return node;
}

function rectanglesIn(node: Node, x: number, y: number): Rect[] {
  return repeat(node.getChildCount(), (index) => node.getChild(index)).flatMap((child) => {
    const { left, top, width, height } = child.getComputedLayout();
    return [{ x: x + left, y: y + top, width, height }, ...rectanglesIn(child, x + left, y + top)];
  });
}

export function mount({ elements }: LayoutCase): Mounted {
  const top = stack(FlexDirection.Column, repeat(elements / SECTION.elements, section));
  return {
    step: (frame) => top.calculateLayout(widthAt(frame), undefined),
    rectangles: () => rectanglesIn(top, 0, 0),
  };
}
