/** @jsxImportSource hudframe */
import { signal, UDim2, type HudElement, type Rect, type Style } from 'hudframe';
import { renderHud, type RenderedHud } from 'hudframe/testing';
import type { ReactNode } from 'react';
import type { Mounted } from '../../page/suite';
import { CELL, ITEM, repeat, SECTION, widthAt, type LayoutCase } from './scene';

const { gap, padding } = SECTION;
const fullWidth: Style = { size: ['100%', 0], autoSize: 'y' };
const column: Style = { ...fullWidth, layout: { type: 'list', gap } };
const row: Style = { ...fullWidth, layout: { type: 'list', direction: 'horizontal', gap } };
const grid: Style = { ...fullWidth, layout: { type: 'grid', cellSize: [`${CELL.percent}%`, CELL.height], gap } };

function Section(): ReactNode {
  return (
    <box style={[column, { padding }]}>
      <box style={column}>
        {repeat(SECTION.rows, (key) => (
          <box key={key} style={row}>
            {ITEM.grows.map((grow, key) => (
              <box key={key} style={{ size: [ITEM.width, ITEM.height], flex: { grow } }} />
            ))}
          </box>
        ))}
      </box>
      <box style={grid}>
        {repeat(SECTION.cells, (key) => (
          <box key={key} />
        ))}
      </box>
    </box>
  );
}

function rectanglesIn(element: HudElement): Rect[] {
  return element.children.flatMap((child) => [child.rect, ...rectanglesIn(child)]);
}

function mountTree({ elements }: LayoutCase, style: Style, resize: (hud: RenderedHud, width: number) => void): Mounted {
  const sections = repeat(elements / SECTION.elements, (key) => <Section key={key} />);
  const hud = renderHud(<box style={[column, style]}>{sections}</box>, { width: widthAt(0) });
  const [top] = hud.root.element.children;
  const last = top.children.at(-1)!.children.at(-1)!.children.at(-1)!;
  return {
    step(frame: number): void {
      resize(hud, widthAt(frame));
      if (!(last.rect.width > 0)) throw new Error('The last cell was not laid out.');
    },
    rectangles: () => rectanglesIn(top),
  };
}

/** Reading a `rect` runs all the layout that is due and nothing else, which is the work that Yoga does. */
export function mountLayout(params: LayoutCase): Mounted {
  const size = signal(UDim2.fromOffset(widthAt(0), 0));
  return mountTree(params, { size }, (_, width) => (size.value = UDim2.fromOffset(width, 0)));
}

export function mountUpdate(params: LayoutCase): Mounted {
  return mountTree(params, {}, (hud, width) => hud.resize(width, 720));
}
