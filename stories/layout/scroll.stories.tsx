import type { Meta, StoryObj } from '@storybook/react-vite';
import { VirtualGrid, VirtualList, type HudElement, type VirtualHandle } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { useLayoutEffect, useRef } from 'react';
import { expect, waitFor } from 'storybook/test';
import { slider } from './controls.js';
import { itemAt } from './items.js';
import { Badge, COLORS, Panel, Row, Slot, upTo } from './parts.js';

// The docs addon logs an error when it prints JSX that has a `ref`, so it is given the source as written.
export default { title: 'Layout/Scroll', parameters: { docs: { source: { type: 'code' } } } } satisfies Meta;

/** `scroll` sets the position, and `selected` scrolls a row into view. */
export const Scrolling: StoryObj<{ scroll: number; selected: number; barThickness: number }> = {
  args: { scroll: 100, selected: 4, barThickness: 6 },
  argTypes: { scroll: slider(0, 640), selected: slider(0, 19), barThickness: slider(0, 10) },
  render: function Scrolling({ scroll, selected, barThickness }) {
    const list = useRef<HudElement>(null);
    useLayoutEffect(() => list.current?.children[selected].scrollIntoView(), [selected]);
    return (
      <Panel title="Merchant" style={{ size: [380, 220] }}>
        <box
          ref={list}
          name="Wares"
          style={{
            scroll: 'y',
            scrollPosition: [0, scroll],
            scrollBar: { thickness: barThickness, color: COLORS.gold },
            padding: { right: 16 },
            layout: { type: 'list', gap: 6 },
          }}
        >
          {upTo(20).map((i) => (
            <Row
              key={i}
              index={i}
              label={itemAt(i).name}
              figure={`${25 * (i + 1)}`}
              style={[{ size: ['100%', 36] }, i === selected && { backgroundColor: COLORS.blue }]}
            />
          ))}
        </box>
      </Panel>
    );
  },
  async play({ canvasElement }) {
    const wares = (await getHud(canvasElement)).getByName('Wares');
    await expect(wares.canvasSize.y).toBe(20 * 42 - 6);
    await expect(wares.children[0].rect.y).toBe(wares.rect.y - 100);
  },
};

/** A ref for a virtual list or grid, which scrolls it to `index` whenever that changes. */
function useScrollToIndex(index: number) {
  const handle = useRef<VirtualHandle>(null);
  useLayoutEffect(() => handle.current?.scrollToIndex(index, 'center'), [index]);
  return handle;
}

/** 100,000 rows, of which only those in view exist. With `measured`, they differ in height. */
export const List: StoryObj<{ rank: number; measured: boolean }> = {
  name: 'Virtual list',
  args: { rank: 54321, measured: false },
  argTypes: { rank: slider(1, 100_000) },
  render: function Leaderboard({ rank, measured }) {
    const list = useScrollToIndex(rank - 1);
    return (
      <Panel title="Leaderboard" style={{ size: [380, 220] }}>
        <VirtualList
          ref={list}
          count={100_000}
          itemSize={measured ? undefined : 36}
          gap={6}
          style={{ padding: { right: 16 } }}
        >
          {(i) => (
            <Row
              index={i}
              label={`Rank ${(i + 1).toLocaleString('en')}`}
              figure={(7 * (100_000 - i)).toLocaleString('en')}
              style={[
                { size: ['100%', measured ? 32 + (i % 3) * 14 : 36] },
                i === rank - 1 && { backgroundColor: COLORS.blue },
              ]}
            />
          )}
        </VirtualList>
      </Panel>
    );
  },
  async play({ canvasElement, args }) {
    const { getByText, getAllByName } = await getHud(canvasElement);
    await waitFor(() => getByText(`Rank ${args.rank.toLocaleString('en')}`));
    await expect(getAllByName('Row').length).toBeLessThan(15);
  },
};

/** 50,000 slots. Resize the panel, and a row holds as many as fit. */
export const Grid: StoryObj<{ slot: number; width: number }> = {
  name: 'Virtual grid',
  args: { slot: 2501, width: 480 },
  argTypes: { slot: slider(0, 49_999), width: slider(160, 800) },
  render: function Vault({ slot, width }) {
    const grid = useScrollToIndex(slot);
    return (
      <Panel title="Guild vault" style={{ size: [width, 220] }}>
        <VirtualGrid ref={grid} count={50_000} itemWidth={50} itemSize={50} gap={6}>
          {(i) => (
            <Slot
              index={i}
              style={[{ size: [50, 50], padding: { bottom: 10 } }, i === slot && { backgroundColor: COLORS.blue }]}
            >
              <box style={{ size: [50, 50] }}>
                <Badge>{i}</Badge>
              </box>
            </Slot>
          )}
        </VirtualGrid>
      </Panel>
    );
  },
  async play({ canvasElement, args }) {
    const { getByText, getAllByName } = await getHud(canvasElement);
    await waitFor(() => getByText(String(args.slot)));
    await expect(getAllByName('Slot').length).toBeLessThan(100);
  },
};
