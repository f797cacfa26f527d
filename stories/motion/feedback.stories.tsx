import type { Meta, StoryObj } from '@storybook/react-vite';
import { createTween, Presence, type Animation, type HudEvent, type Style, type TweenInfo } from 'hudframe';
import { useRef, useState } from 'react';
import { expect } from 'storybook/test';
import { Button, ROW } from '../input/parts.js';
import { CENTERED, COLORS, upTo } from '../layout/parts.js';
import { Icon, Scene, Slime, WELL } from './parts.js';
import { middleOf } from '../middle-of.js';
import { poseOf, scripted } from './scripted.js';

export default { title: 'Motion/Feedback' } satisfies Meta;

/** With `transition`, a change of style is all that it takes. */
export const Press: StoryObj = {
  render: function Press() {
    const [isIn, setIsIn] = useState(false);
    const cap: Style = { size: [140, 56], cornerRadius: 14, fontSize: 18, cursor: 'pointer', transition: 0.15 };
    return (
      <Scene title="A button that presses in" style={WELL} footer="Click to press it in, and again to let it out.">
        <box name="Base" style={[CENTERED, cap, { backgroundColor: '#7d2236', renderOffset: [0, 6] }]} />
        <text
          style={[CENTERED, cap, { backgroundColor: isIn ? '#bf3950' : COLORS.red, renderOffset: [0, isIn ? 4 : -6] }]}
          onClick={() => setIsIn(!isIn)}
        >
          Launch
        </text>
      </Scene>
    );
  },
  play: scripted(async ({ root, getByText, getByName, click }) => {
    for (const height of [2, 12]) {
      await click(getByText('Launch'));
      root.update(0.15);
      await expect(middleOf(getByName('Base')).y - middleOf(getByText('Launch')).y).toBeCloseTo(height);
    }
  }),
};

const WIGGLE: TweenInfo = { time: 0.25, repeat: 1, reverses: true };

/** Playing a tween that is already running does nothing, so eager clicks cannot leave the pet askew. */
export const Wiggle: StoryObj = {
  render: function Wiggle() {
    const wiggle = useRef<Animation>(null);
    const pet = ({ currentTarget }: HudEvent) =>
      (wiggle.current ??= createTween(currentTarget, WIGGLE, { rotation: -45, renderOffset: [0, -20] })).play();
    return (
      <Scene title="A pet that wiggles" style={WELL} footer="Click to pet it.">
        <Slime onClick={pet} />
      </Scene>
    );
  },
  play: scripted(async ({ root, getByName, click }) => {
    for (const angle of [-45, 0, -45, 0]) {
      await click(getByName('Slime'));
      root.update(0.25);
      await expect(poseOf(getByName('Slime')).angle).toBeCloseTo(angle);
    }
  }),
};

/** A pickup leaves the game's state at once. `Presence` keeps it on screen until it has shrunk away. */
export const Pickup: StoryObj = {
  render: function Pickup() {
    const [left, setLeft] = useState(upTo(5));
    return (
      <Scene title="Pickups that shrink" style={WELL} footer={<Button onClick={() => setLeft(upTo(5))}>Refill</Button>}>
        <Presence from={{ renderScale: 0 }} info={{ time: 1, style: 'exponential' }} initial={false}>
          {left.map((i) => (
            <Icon
              key={i}
              name={`Pickup ${i}`}
              aria-label="Pick up"
              index={i + 2}
              style={{ position: [60 + 84 * i, '50%'], cursor: 'pointer' }}
              onClick={() => setLeft(left.filter((other) => other !== i))}
            />
          ))}
        </Presence>
      </Scene>
    );
  },
  play: scripted(async ({ root, getByName, queryByName, click }) => {
    await click(getByName('Pickup 1'));
    root.update(0.1);
    await expect(poseOf(getByName('Pickup 1')).scale).toBeCloseTo(0.5);
    root.update(0.9);
    await expect(queryByName('Pickup 1')).toBeNull();
  }),
};

const FLASH: TweenInfo = { time: 0.2, style: 'exponential', direction: 'inOut', reverses: true };

function Enemy({ onHit }: { onHit: () => void }) {
  const flash = useRef<Animation>(null);
  function hit({ currentTarget }: HudEvent) {
    if (flash.current?.state === 'playing') return;
    flash.current = createTween(currentTarget, FLASH, { backgroundColor: '#ff0032' }).play();
    flash.current.once('finished', onHit);
  }
  return <Slime onClick={hit} />;
}

export const HitFlash: StoryObj = {
  name: 'Hit flash',
  render: function HitFlash() {
    const [lives, setLives] = useState(3);
    const revive = <Button onClick={() => setLives(3)}>Revive</Button>;
    return (
      <Scene title="An enemy that flashes" style={WELL} footer={lives > 0 ? 'Three clicks defeat it.' : revive}>
        {lives > 0 && <Enemy onHit={() => setLives(lives - 1)} />}
        <box style={{ position: [0, 20], size: ['100%', 8], layout: { ...ROW, gap: 4, alignX: 'center' } }}>
          {upTo(3).map((i) => (
            <box
              key={i}
              style={{ size: [24, 8], cornerRadius: 4, backgroundColor: i < lives ? COLORS.red : COLORS.edge }}
            />
          ))}
        </box>
      </Scene>
    );
  },
  play: scripted(async ({ root, getByName, queryByName, getByText, click, colorOf }) => {
    for (let hits = 0; hits < 3; hits++) {
      await expect(colorOf(getByName('Slime'))).toBe('#7ff0c2');
      await click(getByName('Slime'));
      root.update(0.2);
      await expect(colorOf(getByName('Slime'))).toBe('#ff0032');
      root.update(0.2);
    }
    await expect(queryByName('Slime')).toBeNull();
    await click(getByText('Revive'));
  }),
};
