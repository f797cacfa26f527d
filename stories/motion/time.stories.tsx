import type { Meta, StoryObj } from '@storybook/react-vite';
import { RealTime, useTween } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { Button, ROW } from '../input/parts.js';
import { Icon, NOTE, Scene, WELL } from './parts.js';
import { poseOf, scripted } from './scripted.js';

export default { title: 'Motion/Time' } satisfies Meta;

function Spinner({ label, index }: { label: string; index: number }) {
  const rotation = useTween(360, { from: 0, time: 4, style: 'linear', repeat: -1 });
  return (
    <box style={[WELL, { size: [224, '100%'] }]}>
      <Icon name="Spinner" index={index} style={{ rotation }} />
      <text style={[NOTE, { padding: 10, textAlignY: 'bottom' }]}>{label}</text>
    </box>
  );
}

/** `root.paused` stops all motion but that inside `RealTime`, which is where a pause menu goes. */
export const Pause: StoryObj = {
  render: function Pause(_, { canvasElement }) {
    const [isPaused, setIsPaused] = useState(false);
    async function toggle() {
      setIsPaused(!isPaused);
      (await getHud(canvasElement)).root.paused = !isPaused;
    }
    const button = <Button onClick={toggle}>{isPaused ? 'Resume' : 'Pause'}</Button>;
    return (
      <Scene title={isPaused ? 'Paused' : 'Running'} style={{ layout: ROW }} footer={button}>
        <Spinner label="Game time" index={0} />
        <RealTime>
          <Spinner label="Real time" index={4} />
        </RealTime>
      </Scene>
    );
  },
  play: scripted(async ({ root, getAllByName, getByText, click }) => {
    const angles = () => getAllByName('Spinner').map((spinner) => poseOf(spinner).angle);
    function turnsInASecond() {
      const before = angles();
      root.update(1);
      return angles().map((angle, i) => Math.round(angle - before[i] + 360) % 360);
    }
    await expect(turnsInASecond()).toEqual([90, 90]);
    await click(getByText('Pause'));
    await expect(turnsInASecond()).toEqual([0, 90]);
  }),
};
