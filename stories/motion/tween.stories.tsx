import type { Meta, StoryObj } from '@storybook/react-vite';
import { createTween, sequence, type HudElement, type StyleGoal, type TweenInfo } from 'hudframe';
import type { ReactNode } from 'react';
import { expect, waitFor } from 'storybook/test';
import { edgesOf } from '../layout/edges.js';
import { CENTERED, Chip } from '../layout/parts.js';
import { Demo, Icon, Party } from './parts.js';
import { middleOf } from '../middle-of.js';
import { poseOf, scripted, type ScriptedHud } from './scripted.js';

export default { title: 'Motion/Tween' } satisfies Meta;

const INFO: TweenInfo = { time: 2 };
const MIDDLE = ['50%', '50%'] as const;
const inCorner = <Icon style={{ position: [40, 40] }} />;

const tween = (title: string, subject: ReactNode, goal: StyleGoal) => (
  <Demo title={title} animate={(element) => createTween(element, INFO, goal)}>
    {subject}
  </Demo>
);

/** Replays the tween, and checks its element that many seconds in. */
const after = (seconds: number, check: (element: HudElement, hud: ScriptedHud) => Promise<void>) =>
  scripted(async (hud) => {
    await hud.click(hud.getByText('Replay'));
    hud.root.update(seconds);
    await check(hud.getByName('To').children[0], hud);
  });

/** A picture loads in its own time, however the clock is driven. */
const expectPicture = ({ root, colorOf }: ScriptedHud, icon: HudElement, color: string | RegExp) =>
  waitFor(
    () => {
      root.update(0);
      return expect(colorOf(icon, 14, 40)).toMatch(color);
    },
    { timeout: 10_000 },
  );

export const Position: StoryObj = {
  render: () => tween('Position', inCorner, { position: MIDDLE }),
  play: after(1, async (icon, { root }) => {
    // The default curve has gone three quarters of the way in half the time.
    await expect(middleOf(icon).x - icon.parent!.rect.x).toBeCloseTo(40 + 0.75 * (112 - 40));
    root.update(1);
    await expect(middleOf(icon)).toEqual(middleOf(icon.parent!));
  }),
};

/** `aspectRatio` keeps it square all the way. */
export const Size: StoryObj = {
  render: () => tween('Size', <Icon style={{ size: [40, 40], aspectRatio: 1 }} />, { size: ['75%', '75%'] }),
  play: after(2, (icon) => expect(icon.rect).toMatchObject({ width: 123, height: 123 })),
};

export const Rotation: StoryObj = {
  render: () => tween('Rotation', <Icon />, { rotation: 45 }),
  play: after(2, (icon) => expect(poseOf(icon).angle).toBeCloseTo(45)),
};

export const ImageOpacity: StoryObj = {
  name: 'Image opacity',
  render: () => tween('Image opacity', <Icon index={6} />, { imageOpacity: 0.2 }),
  // GPUs round a blend differently.
  play: after(2, (icon, hud) => expectPicture(hud, icon, /^#3c3[ab]66$/)),
};

/** The group fades as one picture, so no disc shows through another, as it would with `opacity`. */
export const GroupOpacity: StoryObj = {
  name: 'Group opacity',
  render: () => tween('Group opacity', <Party />, { groupOpacity: 0.2 }),
  play: after(2, async (party, { colorOf }) => {
    await expect(colorOf(party)).toBe('#484d66');
    await expect(colorOf(party, 58, 36)).toBe('#484d66');
  }),
};

export const ImageColor: StoryObj = {
  name: 'Image colour',
  render: () => tween('Image colour', <Icon index={6} />, { imageColor: '#ff0000' }),
  play: after(2, (icon, hud) => expectPicture(hud, icon, '#c30000')),
};

export const GroupColor: StoryObj = {
  name: 'Group colour',
  render: () => tween('Group colour', <Party />, { tint: '#ff6060' }),
  play: after(2, (party, { colorOf }) => expect(colorOf(party)).toBe('#ff6060')),
};

export const Stroke: StoryObj = {
  render: () =>
    tween(
      'Stroke',
      <Chip style={[CENTERED, { size: [128, 48], stroke: { color: '#ffffff', thickness: 5 } }]}>Boss ahead</Chip>,
      { stroke: { color: '#ff0000', thickness: 10 } },
    ),
  play: after(2, (chip, { colorOf }) => expect(colorOf(chip, -8, 24)).toBe('#ff0000')),
};

export const Several: StoryObj = {
  render: () => tween('Several keys at once', inCorner, { position: MIDDLE, rotation: 45, size: [96, 96] }),
  play: after(1, async (icon, { root }) => {
    await expect(poseOf(icon).angle).toBeCloseTo(0.75 * 45);
    await expect(icon.rect.width).toBeCloseTo(64 + 0.75 * 32);
    root.update(1);
    await expect(edgesOf(icon).centerX).toBeCloseTo(edgesOf(icon.parent!).centerX);
  }),
};

const moveThenTurn = (icon: HudElement) =>
  sequence([createTween(icon, INFO, { position: MIDDLE }), createTween(icon, INFO, { rotation: 45 })]);

export const Sequence: StoryObj = {
  render: () => (
    <Demo title="Move, then turn" animate={moveThenTurn}>
      {inCorner}
    </Demo>
  ),
  play: after(2, async (icon, { root }) => {
    await expect(middleOf(icon)).toEqual(middleOf(icon.parent!));
    await expect(poseOf(icon).angle).toBeCloseTo(0);
    root.update(2);
    await expect(poseOf(icon).angle).toBeCloseTo(45);
  }),
};
