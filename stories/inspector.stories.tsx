import type { Meta, StoryObj } from '@storybook/react-vite';
import { useComputed, useFrame, type Style } from 'hudframe';
import { Inspector, type InspectorProps } from 'hudframe/inspector';
import { getHud } from 'hudframe/storybook';
import { Component, Humanoid, World, type Properties } from 'hudframe/world';
import { useState } from 'react';
import { expect, fireEvent, waitFor, within } from 'storybook/test';
import { COLORS, FONT, Slot, upTo } from './layout/parts.js';

export default {
  title: 'Tools/Inspector',
  component: Inspector,
  args: { open: true, hotkey: 'F2' },
  argTypes: { world: { control: false } },
} satisfies Meta<typeof Inspector>;

class Lantern extends Component {
  static override properties: Properties = {
    brightness: { range: [0, 1] },
    fuel: { options: ['oil', 'tallow', 'spirit'] },
    reach: { label: 'Reach (m)' },
    flickers: {},
  };
  brightness = 0.7;
  fuel = 'oil';
  reach = 6;
  flickers = true;
}

function createCamp() {
  const world = new World();
  const hero = world.spawn('Aria', { tags: ['party'], attributes: { level: 12 } });
  const humanoid = hero.addComponent(Humanoid, { health: 72 });
  world.spawn('Lantern', { parent: hero, position: [0.4, 1.1, 0] }).addComponent(Lantern);
  const pack = world.spawn('Wolves');
  for (const i of upTo(3)) world.spawn(`Wolf ${i + 1}`, { parent: pack }).addComponent(Humanoid);
  return { world, humanoid };
}

const CARD: Style = { backgroundColor: '#141a26', stroke: { color: '#ffffff22' }, cornerRadius: 10, padding: 14 };

function Camp(props: InspectorProps) {
  const [{ world, humanoid }] = useState(createCamp);
  const size = useComputed(() => [{ scale: humanoid.health / humanoid.maxHealth, offset: 0 }, '100%'] as const);
  useFrame((dt) => world.step(dt));
  return (
    <box name="Hud" style={[FONT, { padding: 20 }]}>
      <box name="Vitals" style={[CARD, { position: [130, 24], anchor: [0.5, 0], size: [260, 76] }]}>
        <text name="Name" localize={false} style={{ autoSize: 'xy', fontSize: 16, textColor: COLORS.text }}>
          Aria
        </text>
        <box
          name="Health"
          style={{ align: { bottom: 0 }, size: ['100%', 14], cornerRadius: 7, backgroundColor: '#0008' }}
        >
          <box name="Fill" style={{ size, cornerRadius: 7, backgroundColor: '#4cc96b' }} />
        </box>
      </box>
      <box
        name="Hotbar"
        style={{ position: [0, 116], autoSize: 'xy', layout: { type: 'list', direction: 'horizontal', gap: 8 } }}
      >
        {upTo(4).map((index) => (
          <Slot key={index} index={index} style={{ size: [59, 59] }} />
        ))}
      </box>
      <Inspector world={world} {...props} />
    </box>
  );
}

const findPanel = () =>
  waitFor(() => {
    const shadow = document.querySelector('[data-hudframe-inspector]')!.shadowRoot!;
    return { shadow, ...within(shadow.querySelector('aside')!) };
  });

type Story = StoryObj<typeof Inspector>;

export const Elements: Story = {
  render: (args) => <Camp {...args} />,
  async play({ canvasElement, args }) {
    if (!args.open) return;
    const hud = await getHud(canvasElement);
    const panel = await findPanel();
    hud.advance(0);
    const { x, y } = hud.getByName('Vitals').toScreen(200, 8);
    const { left, top, width } = hud.app.canvas.getBoundingClientRect();
    const scale = width / hud.app.screen.width;
    await fireEvent.click(panel.getByRole('button', { name: 'Pick an element' }));
    await fireEvent.click(panel.shadow.querySelector('.sheet')!, {
      clientX: left + x * scale,
      clientY: top + y * scale,
    });
    await expect(panel.getByRole('heading', { level: 2 })).toHaveTextContent('Hud/Vitals');
  },
};

export const Objects: Story = {
  render: (args) => <Camp {...args} />,
  async play({ args }) {
    if (!args.open) return;
    const panel = await findPanel();
    await fireEvent.click(panel.getByRole('tab', { name: 'World' }));
    await fireEvent.click(panel.getByRole('treeitem', { name: /Lantern/ }));
    const brightness = panel.getByRole('textbox', { name: 'Brightness' });
    await fireEvent.input(brightness, { target: { value: '3' } });
    await fireEvent.keyDown(brightness, { key: 'Enter' });
    await expect(panel.getByRole('alert')).toHaveTextContent('Brightness must be from 0 to 1; got 3');
  },
};
