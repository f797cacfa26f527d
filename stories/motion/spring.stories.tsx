import type { Meta, StoryObj } from '@storybook/react-vite';
import { useSpring, type SpringInfo } from 'hudframe';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { Button } from '../input/parts.js';
import { slider } from '../layout/controls.js';
import { Slot } from '../layout/parts.js';
import { NOTE, Scene, WELL } from './parts.js';
import { scripted } from './scripted.js';

export default { title: 'Motion/Spring' } satisfies Meta;

const [LEFT, RIGHT] = [164, 352];

function Lane({ label, index, x, info }: { label: string; index: number; x: number; info: SpringInfo }) {
  const position = useSpring([x, 5], info);
  return (
    <box style={[WELL, { size: ['100%', 50] }]}>
      <text style={[NOTE, { padding: { left: 12 }, textAlign: 'left' }]}>{label}</text>
      <Slot name={label} index={index} style={{ position, size: [40, 40] }} />
    </box>
  );
}

/** Send them back while they move: a spring keeps its velocity, and so turns round smoothly. */
export const Damping: StoryObj<{ stiffness: number }> = {
  args: { stiffness: 170 },
  argTypes: { stiffness: slider(20, 600) },
  render: function Damping({ stiffness }) {
    const [x, setX] = useState(LEFT);
    const send = <Button onClick={() => setX(x === LEFT ? RIGHT : LEFT)}>Send</Button>;
    return (
      <Scene title="Springs" style={{ layout: { type: 'list', gap: 7 } }} footer={send}>
        {[10, 26, 60].map((damping, i) => (
          <Lane key={i} label={`Damping ${damping}`} index={i + 2} x={x} info={{ stiffness, damping }} />
        ))}
      </Scene>
    );
  },
  play: scripted(async ({ root, getAllByName, getByText, click }) => {
    const places = () => getAllByName(/^Damping/).map((slot) => slot.rect.x - slot.parent!.rect.x);
    await click(getByText('Send'));
    root.update(0.25);
    const [loose, firm, slow] = places();
    await expect(loose).toBeGreaterThan(firm);
    await expect(firm).toBeGreaterThan(slow);
    root.update(60);
    await expect(places()).toEqual([RIGHT, RIGHT, RIGHT]);
  }),
};
