import type { Meta, StoryObj } from '@storybook/react-vite';
import { useSignal, type Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { useState } from 'react';
import { expect, fireEvent, waitFor } from 'storybook/test';
import { itemAt } from '../layout/items.js';
import { COLORS, Panel, Slot, upTo } from '../layout/parts.js';
import { Caption, ROW } from './parts.js';

export default { title: 'Input/Pointer' } satisfies Meta;

const SELLERS = ['Mira', 'Tobin', 'Old Wren', 'Halvard', 'Sefa', 'the twins'];
const LABEL: Style = { size: ['100%', 16], fontSize: 12, textAlign: 'left', textColor: COLORS.muted };

function Ware({ index, log }: { index: number; log(line: string): void }) {
  const backgroundColor = useSignal(COLORS.tile);
  const renderScale = useSignal(1);
  const tell = (what: string) => () => log(`${what}: ${itemAt(index).name}`);
  return (
    <Slot
      index={index}
      aria-label={itemAt(index).name}
      style={{ backgroundColor, renderScale, cursor: 'pointer' }}
      onPointerEnter={() => (backgroundColor.value = COLORS.edge)}
      onPointerLeave={() => (backgroundColor.value = COLORS.tile)}
      onPointerDown={() => (renderScale.value = 0.9)}
      onPointerUp={() => (renderScale.value = 1)}
      // A press that turns into a scroll ends here, and makes no click.
      onPointerCancel={() => (renderScale.value = 1)}
      onClick={tell('Click')}
      onDoubleClick={tell('Double click')}
      onLongPress={tell('Long press')}
      onContextMenu={tell('Context menu')}
    />
  );
}

function Market() {
  const [lines, setLines] = useState<string[]>([]);
  const log = (line: string) => setLines((earlier) => [line, ...earlier].slice(0, 8));
  return (
    <Panel title="Market" style={{ size: [520, 220], layout: { ...ROW, gap: 12 } }}>
      <box
        name="Shelves"
        style={{ size: [330, '100%'], scroll: 'y', padding: { right: 16 }, layout: { type: 'list', gap: 4 } }}
      >
        {SELLERS.map((seller, shelf) => (
          <box key={seller} style={{ size: ['100%', 80], layout: { type: 'list', gap: 4 } }}>
            <text style={LABEL}>Sold by {seller}</text>
            <box name="Shelf" style={{ size: ['100%', 60], scroll: 'x', layout: { ...ROW, gap: 6, alignY: 'start' } }}>
              {upTo(12).map((i) => (
                <Ware key={i} index={2 * shelf + i} log={log} />
              ))}
            </box>
          </box>
        ))}
      </box>
      <box style={{ size: [0, '100%'], flex: { grow: 1 }, layout: { type: 'list', gap: 6 } }}>
        <text style={[LABEL, { textColor: COLORS.gold }]}>Events</text>
        {lines.map((line, age) => (
          <text key={age} name="Event" style={[LABEL, { textColor: COLORS.text, opacity: 1 - age / 9 }]}>
            {line}
          </text>
        ))}
      </box>
    </Panel>
  );
}

/** Each shelf scrolls sideways inside a list that scrolls down. A wheel or a drag goes to the one that can use it. */
export const Pointer: StoryObj = {
  name: 'Events and scrollers',
  render: () => (
    <>
      <Market />
      <Caption>Click, double-click, hold or right-click a ware. Scroll with the wheel, a drag or a bar.</Caption>
    </>
  ),
  async play({ canvasElement, userEvent }) {
    const { app, getByName, getAllByName } = await getHud(canvasElement);
    const [shelf] = getAllByName('Shelf');
    const { left, top } = app.canvas.getBoundingClientRect();
    const { x, y } = shelf.children[1].toScreen(24, 24);
    const coords = { clientX: left + x, clientY: top + y };
    await userEvent.pointer({ keys: '[MouseLeft]', target: app.canvas, coords });
    await waitFor(() => expect(getByName('Event').textContent).toBe('Click: Shield'));
    await fireEvent.wheel(app.canvas, { ...coords, deltaX: 54 });
    await waitFor(() => expect(shelf.scrollPosition.x).toBe(54));
    await fireEvent.wheel(app.canvas, { ...coords, deltaY: 84 });
    await waitFor(() => expect(getByName('Shelves').scrollPosition.y).toBe(84));
  },
};
