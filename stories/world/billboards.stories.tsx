import type { Meta, StoryObj } from '@storybook/react-vite';
import { Billboard, Nameplate, useComputed, useFrame, WorldProvider, type BillboardState } from 'hudframe';
import type { World } from 'hudframe/world';
import { useState, type ReactNode } from 'react';
import { expect } from 'storybook/test';
import { scripted } from '../motion/scripted.js';
import { svg } from '../paint/art.js';
import { createField, Figure, GOLD, GRASS } from './field.js';

export default {
  title: 'World/Billboards',
  parameters: { hud: { backdrop: GRASS }, docs: { source: { type: 'code' } } },
} satisfies Meta;

function Game({ world, children }: { world: World; children: ReactNode }) {
  useFrame((dt) => world.step(dt));
  return <WorldProvider world={world}>{children}</WorldProvider>;
}

const ARROW = svg(44, 44, '<path d="M22 1 29 10H15Z" fill="#ffd76a" stroke="#0b0e14" stroke-linejoin="round"/>');
const GEM = svg(
  20,
  20,
  '<path d="M10 1 19 10 10 19 1 10Z" fill="#ffd76a" stroke="#0b0e14"/><path d="M10 6 14 10 10 14 6 10Z" fill="#8a5a12"/>',
);

function Waypoint({ label, angle, distance, isOffScreen }: BillboardState & { label: string }) {
  const text = useComputed(() => `${label} ${Math.round(distance.value)} m`);
  return (
    <>
      <box style={{ size: [44, 44] }}>
        <image src={ARROW} style={{ rotation: angle, visible: isOffScreen }} />
        <image src={GEM} style={{ position: [12, 12], size: [20, 20] }} />
      </box>
      <text style={GOLD}>{text}</text>
    </>
  );
}

// prettier-ignore
const PARTY: [number, number][] = [[-4.5, 1], [-1.5, -3], [0.5, 3], [3.5, -1], [-6, -7], [6, -8]];
const PLACES = { Shrine: [1, 4, -16], Camp: [60, 0, -12], Harbour: [-50, -14, 24] } as const;

/** Nameplates keep their size and figures shrink with distance. Waypoints stick to the edge, even from behind. */
export const Party: StoryObj = {
  render: function Party() {
    const [{ world, people }] = useState(() => createField(PARTY, [0, 6.5, 12], [0, 1, -1]));
    return (
      <Game world={world}>
        {people.map(({ object }) => (
          <Figure key={object.id} object={object} />
        ))}
        {people.map((humanoid, i) => (
          <Nameplate key={humanoid.object.id} humanoid={humanoid}>
            {i === 2 && <text style={GOLD}>Party leader</text>}
          </Nameplate>
        ))}
        {Object.entries(PLACES).map(([label, point]) => (
          <Billboard
            key={label}
            name={label}
            target={point}
            stickToEdge
            style={{ layout: { type: 'list', alignX: 'center', itemAlign: 'center' } }}
          >
            {(state) => <Waypoint label={label} {...state} />}
          </Billboard>
        ))}
      </Game>
    );
  },
  play: scripted(async ({ app, getByName }) => {
    const { x, width } = getByName('Camp').rect;
    await expect(x + width).toBeCloseTo(app.screen.width - 8);
  }),
};

/** A sunflower's spiral, which spreads them evenly. */
const CROWD = Array.from({ length: 500 }, (_, i): [number, number] => {
  const [radius, turn] = [Math.sqrt(i + 0.5), i * 2.39996];
  return [3.2 * radius * Math.cos(turn), 1.85 * radius * Math.sin(turn)];
});

/** A function child is called each time that its nameplate renders. */
let renders = 0;

/** 500 nameplates move in every frame and lose health, and React renders nothing. */
export const Crowd: StoryObj = {
  render: function Crowd() {
    const [{ world, people }] = useState(() => createField(CROWD, [0, 100, 36], [0, 0, 3]));
    return (
      <Game world={world}>
        {people.map((humanoid) => (
          <Nameplate key={humanoid.object.id} humanoid={humanoid} style={{ fontSize: 10 }} barStyle={{ size: [30, 5] }}>
            {() => void renders++}
          </Nameplate>
        ))}
      </Game>
    );
  },
  play: scripted(async ({ root, getAllByName }) => {
    const plates = getAllByName('Nameplate');
    const [before, rendersBefore] = [plates.map(({ rect }) => rect.x), renders];
    for (let frame = 0; frame < 30; frame++) root.update(1 / 60);
    await expect(plates.filter(({ rect }, i) => rect.x !== before[i]).length).toBe(500);
    await expect(rendersBefore).toBeGreaterThanOrEqual(500);
    await expect(renders).toBe(rendersBefore);
  }),
};
