import type { Meta, StoryObj } from '@storybook/react-vite';
import { Presence, type Style } from 'hudframe';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { Button } from '../input/parts.js';
import { itemAt } from '../layout/items.js';
import { COLORS, Row } from '../layout/parts.js';
import { Scene } from './parts.js';
import { middleOf } from '../middle-of.js';
import { scripted } from './scripted.js';

export default { title: 'Motion/Presence' } satisfies Meta;

const LIST: Style = { layout: { type: 'list', gap: 6 }, glide: 0.3, clip: true };
const ITEM: Style = { size: ['100%', 36], cursor: 'pointer', transition: { backgroundColor: 0.3 } };

/** `Presence` slides rows in and out, `glide` moves the others, and `transition` hands on the top row's colour. */
export const LootFeed: StoryObj = {
  name: 'Loot feed',
  render: function LootFeed() {
    const [{ ids, next }, setFeed] = useState({ ids: [2, 1, 0], next: 3 });
    const add = () => setFeed({ ids: [next, ...ids].slice(0, 4), next: next + 1 });
    const dismiss = (id: number) => setFeed({ ids: ids.filter((other) => other !== id), next });
    return (
      <Scene
        title="Loot feed: click a row to dismiss it"
        style={LIST}
        footer={<Button onClick={add}>Find loot</Button>}
      >
        <Presence
          from={{ opacity: 0, renderOffset: [-80, 0] }}
          exit={{ opacity: 0, renderOffset: [80, 0] }}
          info={0.3}
          initial={false}
        >
          {ids.map((id, i) => (
            <Row
              key={id}
              name={itemAt(id).name}
              index={id}
              label={itemAt(id).name}
              figure={`+${(id % 4) + 1}`}
              style={[ITEM, i === 0 && { backgroundColor: COLORS.edge }]}
              onClick={() => dismiss(id)}
            />
          ))}
        </Presence>
      </Scene>
    );
  },
  play: scripted(async ({ root, getByName, queryByName, getByText, click, colorOf }) => {
    const potion = getByName('Potion');
    const top = middleOf(potion).y;
    await click(getByText('Find loot'));
    root.update(0);
    root.update(0.15);
    await expect(middleOf(potion).y - top).toBeCloseTo(0.75 * 42);
    await expect([COLORS.edge, COLORS.tile]).not.toContain(colorOf(potion));
    root.update(0.15);
    await expect(colorOf(potion)).toBe(COLORS.tile);

    await click(getByName('Shield'));
    root.update(0.15);
    await expect(queryByName('Shield')).not.toBeNull();
    root.update(0.15);
    await expect(queryByName('Shield')).toBeNull();
    await click(getByText('Find loot'));
    root.update(0);
    root.update(0.3);
  }),
};
