import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { useMotionFrame, WorldProvider } from 'hudframe';
import { createDamageNumbers, DamageNumbers, type DamageNumbersProps } from 'hudframe/widgets';
import { useRef, useState } from 'react';
import { expect } from 'storybook/test';
import { createField, Figure, GRASS } from '../world/field.js';

export default {
  title: 'Widgets/DamageNumbers',
  component: DamageNumbers,
  tags: ['autodocs'],
  args: { time: 0.9, rise: 64, spread: 36 },
  argTypes: { feed: { control: false } },
  parameters: { hud: { backdrop: GRASS } },
} satisfies Meta<typeof DamageNumbers>;

// prettier-ignore
const SPOTS: [number, number][] = [[-2, 1], [0, -4], [2, 1]];
// prettier-ignore
const BLOWS = [[38, 'normal'], [264, 'critical'], ['+45', 'heal'], [17, 'normal'], ['Miss', 'miss']] as const;
const BETWEEN_BLOWS = 0.17;

function Fight(args: DamageNumbersProps) {
  const [feed] = useState(createDamageNumbers);
  const [{ world, people }] = useState(() => createField(SPOTS, [0, 5, 11], [0, 1.5, 0]));
  const fight = useRef({ time: 0, blows: 0 });
  useMotionFrame((dt) => {
    if ((fight.current.time += dt) < BETWEEN_BLOWS) return;
    fight.current.time = 0;
    const blow = fight.current.blows++;
    const [value, kind] = BLOWS[blow % BLOWS.length];
    feed.showOver(value, people[blow % people.length], kind);
  });
  return (
    <WorldProvider world={world}>
      <box name="Ground" onPointerDown={({ x, y }) => feed.showAt(999, [x, y], 'critical')}>
        {people.map(({ object }) => (
          <Figure key={object.id} object={object} />
        ))}
      </box>
      <DamageNumbers {...args} feed={feed} worldOffset={[0, 2, 0]} styles={{ miss: { fontSize: 15 } }} />
    </WorldProvider>
  );
}

/** Numbers follow the fighters. A press shows one at the pointer. */
export const Skirmish: StoryObj<typeof DamageNumbers> = {
  render: (args) => <Fight {...args} />,
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    hud.pointer.down(100, 120);
    hud.pointer.up();
    hud.advance(0);
    const { x, width } = hud.getByText('999').rect;
    await expect(x + width / 2).toBeCloseTo(100);
    for (let i = 0; i < 6; i++) hud.advance(BETWEEN_BLOWS);
    await expect(hud.getAllByText('264')).not.toHaveLength(0);
  },
};
