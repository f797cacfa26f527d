import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { slider } from './controls.js';
import { edgesOf } from './edges.js';
import { CENTERED, COLORS, Panel, Slot, upTo } from './parts.js';

export default { title: 'Layout/Show' } satisfies Meta;

const MODES = ['visible', 'collapsed', 'hidden', 'hitTestInvisible', 'selfHitTestInvisible'] as const;

/** Each line gives one slot another mode. The last two differ from the first only to the pointer. */
export const Visibility: StoryObj<{ slot: number }> = {
  args: { slot: 1 },
  argTypes: { slot: slider(0, 4) },
  render: ({ slot }) => (
    <Panel title="Hotbars" style={{ autoSize: 'xy', layout: { type: 'list', gap: 6 } }}>
      {MODES.map((visibility) => (
        <box key={visibility} name={visibility} style={{ layout: { type: 'list', direction: 'horizontal', gap: 6 } }}>
          <text style={{ size: [160, 36], textAlign: 'left', textColor: COLORS.muted }}>{visibility}</text>
          {upTo(5).map((i) => (
            <Slot
              key={i}
              index={i}
              name={i === slot ? 'Chosen' : 'Slot'}
              style={[{ size: [36, 36] }, i === slot && { visibility, stroke: { color: COLORS.gold } }]}
            />
          ))}
        </box>
      ))}
    </Panel>
  ),
  async play({ canvasElement }) {
    const { root, getByName, getAllByName } = await getHud(canvasElement);
    const widths = MODES.map((mode) => getByName(mode).rect.width);
    await expect(widths).toEqual([370, 328, 370, 370, 370]);

    const [visible, , hidden, ghost, shell] = getAllByName('Chosen').map(edgesOf);
    await expect(root.hitTest(visible.x + 3, visible.centerY)?.name).toBe('Chosen');
    await expect(root.hitTest(hidden.centerX, hidden.centerY)?.name).toBe('Panel');
    await expect(root.hitTest(ghost.centerX, ghost.centerY)?.name).toBe('Panel');
    await expect(root.hitTest(shell.x + 3, shell.centerY)?.name).toBe('Panel');
    await expect(root.hitTest(shell.centerX, shell.centerY)?.type).toBe('image');
  },
};

/** The outlines are where layout has the slots. No transform moves those. */
export const Transforms: StoryObj<{ rotation: number; scale: number; lift: number; skew: number; pivot: number }> = {
  args: { rotation: 20, scale: 1.3, lift: 20, skew: -15, pivot: 0.5 },
  argTypes: {
    rotation: slider(-180, 180),
    scale: slider(0.2, 2, 0.05),
    lift: slider(-40, 40),
    skew: slider(-45, 45),
    pivot: slider(0, 1, 0.1),
  },
  render: ({ rotation, scale, lift, skew, pivot }) => (
    <Panel
      title="Loot drop"
      style={{
        size: [480, 180],
        layout: { type: 'list', direction: 'horizontal', alignX: 'spaceAround', alignY: 'center' },
      }}
    >
      {Object.entries({ rotation, renderScale: scale, renderOffset: [0, -lift], renderSkew: [skew, 0] }).map(
        ([key, value], i) => (
          <box key={key} style={{ size: [68, 68] }}>
            <Slot name={key} index={i} style={{ size: [68, 68], pivot: [pivot, pivot], [key]: value }} />
            <box style={{ cornerRadius: 6, stroke: { color: COLORS.gold } }} />
            <text style={{ position: [-21, 88], size: [110, 20], textColor: COLORS.muted }}>{key}</text>
          </box>
        ),
      )}
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { getByName } = await getHud(canvasElement);
    const [lifted, scaled] = [getByName('renderOffset'), getByName('renderScale')];
    await expect(scaled.rect).toEqual(scaled.parent!.rect);
    await expect(scaled.toScreen(68, 0).x - scaled.toScreen(0, 0).x).toBeCloseTo(68 * args.scale);
    await expect(lifted.toScreen(0, 0).y).toBeCloseTo(lifted.rect.y - args.lift);
  },
};

/** A turning map in a round clip, which a second clip cuts in turn as it slides out of the panel. */
export const Clips: StoryObj<{ clip: boolean; radius: number; heading: number; slide: number }> = {
  args: { clip: true, radius: 90, heading: 20, slide: 160 },
  argTypes: { radius: slider(0, 90), heading: slider(-180, 180), slide: slider(-200, 200) },
  render: ({ clip, radius, heading, slide }) => (
    <Panel title="Minimap" style={{ size: [440, 220] }}>
      <box style={{ clip, cornerRadius: 24, backgroundColor: '#1a2140' }}>
        {[-100, slide].map((x, i) => (
          <box
            key={i}
            name="Map"
            style={{
              align: { centerX: x, centerY: true },
              size: [180, 180],
              clip,
              cornerRadius: radius,
              backgroundColor: COLORS.blue,
            }}
          >
            <box
              style={[
                CENTERED,
                { size: [256, 256], rotation: heading, layout: { type: 'grid', cellSize: [48, 48], gap: 4 } },
              ]}
            >
              {upTo(25).map((cell) => (
                <Slot key={cell} index={cell} />
              ))}
            </box>
          </box>
        ))}
      </box>
    </Panel>
  ),
  async play({ canvasElement }) {
    const { root, getAllByName } = await getHud(canvasElement);
    const [whole, cut] = getAllByName('Map').map(edgesOf);
    await expect(root.hitTest(whole.centerX, whole.centerY)?.type).toBe('image');
    await expect(root.hitTest(whole.right - 8, whole.y + 8)).toBe(getAllByName('Map')[0].parent);
    await expect(root.hitTest(cut.right - 8, cut.centerY)).toBeNull();
  },
};
