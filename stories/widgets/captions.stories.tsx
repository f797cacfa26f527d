import type { Meta, StoryObj } from '@storybook/react-vite';
import { useFrame } from 'hudframe';
import { addSound, AudioListener } from 'hudframe/audio';
import { getHud } from 'hudframe/storybook';
import { Captions, type CaptionsProps } from 'hudframe/widgets';
import { Quat, World, type Vec3Like } from 'hudframe/world';
import { useLayoutEffect, useState } from 'react';
import { expect } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { CENTERED } from '../layout/parts.js';

type Args = Omit<CaptionsProps, 'listener'> & { yaw: number };

/** Its sounds have no files and its listener no output, so it is silent. */
function createAmbush() {
  const world = new World();
  const listener = world.spawn('Ear').addComponent(AudioListener);
  const sound = (caption: string, position: Vec3Like, loop = true) =>
    addSound(world.spawn(caption, { position }), { caption, loop, autoplay: true, fallbackDuration: 0.1 });
  sound('Your heart pounds', [0, 0, 0]);
  sound('Gunfire', [6, 0, -6]);
  sound('Heavy footsteps come up the stairs', [-3, 0, 8]);
  const door = sound('A door creaks', [-10, 0, 0], false);
  world.every(4, () => door.play());
  return { world, listener };
}

function Scene({ yaw, ...props }: Args) {
  const [{ world, listener }] = useState(createAmbush);
  useLayoutEffect(() => void (listener.object.orientation = Quat.fromEuler([0, yaw, 0])), [listener, yaw]);
  useFrame((dt) => world.step(dt));
  return <Captions {...props} listener={listener} style={CENTERED} />;
}

export default {
  title: 'Widgets/Captions',
  component: Captions,
  tags: ['autodocs'],
  argTypes: { listener: { control: false } },
} satisfies Meta<typeof Captions>;

/** Three sounds go on. The door creaks now and then, and its line is dimmed in between. `yaw` turns the listener. */
export const Ambush: StoryObj<Args> = {
  args: { yaw: 0, limit: 4, linger: 5 },
  argTypes: { yaw: slider(-180, 180) },
  render: (args) => <Scene {...args} />,
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    for (let i = 0; i < 2; i++) hud.advance(0.25);
    await expect(hud.getByRole('log').children).toHaveLength(4);
    await expect(hud.getByRole('img', { name: 'Left' }).parent!.textContent).toBe('A door creaks');
    await expect(hud.getByRole('img', { name: 'Behind' }).parent!.textContent).toContain('footsteps');
  },
};
