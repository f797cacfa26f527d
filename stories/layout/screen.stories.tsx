import type { Meta, StoryObj } from '@storybook/react-vite';
import { Screen, signal, useViewport, type DesignResolution, type ScreenProps, type Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { useLayoutEffect } from 'react';
import { expect } from 'storybook/test';
import { choice, slider } from './controls.js';
import { CENTERED, Chip, COLORS, FONT, Panel, Slot, upTo } from './parts.js';

export default { title: 'Layout/Screen' } satisfies Meta;

const hotbar = (
  <box
    style={{
      align: { centerX: true, bottom: 12 },
      autoSize: 'xy',
      layout: { type: 'list', direction: 'horizontal', gap: 6 },
    }}
  >
    {upTo(5).map((i) => (
      <Slot key={i} index={i} style={{ stroke: { color: COLORS.edge } }} />
    ))}
  </box>
);

/** What the HUD must keep clear of: a phone's notch and home bar, and the game's own top bar. */
function Obstacles() {
  const { insets, topBar } = useViewport();
  const round: Style = { cornerRadius: { topRight: 14, bottomRight: 14 } };
  return (
    <Screen order={10} insets="none">
      <text
        style={[FONT, { size: ['100%', topBar], clip: true, backgroundColor: '#070a12cc', textColor: COLORS.muted }]}
      >
        The game's top bar
      </text>
      <box style={[round, { align: { left: 0, centerY: true }, size: [insets.left, 130], backgroundColor: 'black' }]} />
      <box
        style={{ align: { centerX: true, bottom: 7 }, size: [140, 5], cornerRadius: 3, backgroundColor: COLORS.text }}
      />
    </Screen>
  );
}

const safeArea = signal({ left: 0, bottom: 0 });
const topBar = signal(0);

/** The outline is the HUD's screen. Its slot has a `zIndex` of 999, and still the dialog's `order` decides. */
export const Screens: StoryObj<{ insets: ScreenProps['insets']; notch: number; bar: number; dialogOrder: number }> = {
  args: { insets: 'topBar', notch: 32, bar: 36, dialogOrder: 1 },
  argTypes: {
    insets: choice('none', 'device', 'topBar'),
    notch: slider(0, 60),
    bar: slider(0, 60),
    dialogOrder: slider(-1, 1),
  },
  parameters: { hud: { root: { safeArea, topBar } } },
  render: function Screens({ insets, notch, bar, dialogOrder }) {
    useLayoutEffect(() => {
      safeArea.value = { left: notch, bottom: 20 };
      topBar.value = bar;
    });
    return (
      <>
        <Screen order={dialogOrder}>
          <Panel title="Paused" style={{ size: [180, 60] }}>
            <Chip name="Resume" style={{ backgroundColor: COLORS.green }}>
              Resume
            </Chip>
          </Panel>
        </Screen>
        <Screen name="Hud" insets={insets} style={{ stroke: { color: COLORS.gold, position: 'inside' } }}>
          <Chip style={{ position: [12, 12], size: [130, 28], backgroundColor: COLORS.red }}>84 / 100</Chip>
          <Slot
            name="Behind"
            index={5}
            style={{ align: { centerX: 105, centerY: -25 }, size: [80, 80], zIndex: 999 }}
          />
          {hotbar}
        </Screen>
        <Obstacles />
      </>
    );
  },
  async play({ canvasElement }) {
    const { app, root, getByName } = await getHud(canvasElement);
    const { width, height } = app.screen;
    await expect(getByName('Hud').rect).toEqual({ x: 32, y: 36, width: width - 32, height: height - 56 });
    const overlap = getByName('Behind').toScreen(4, 65);
    await expect(root.hitTest(overlap.x, overlap.y)?.name).toBe('Resume');
  },
};

const design = signal<DesignResolution | undefined>(undefined);
const uiScale = signal(1);

/** The outline is the 480 by 360 that the HUD was designed at. Resize the window, too. */
export const Scaling: StoryObj<{ match: 'fit' | 'width' | 'height' | 'blend'; blend: number; playerScale: number }> = {
  args: { match: 'fit', blend: 0.5, playerScale: 1 },
  argTypes: {
    match: choice('fit', 'width', 'height', 'blend'),
    blend: { ...slider(0, 1, 0.05), if: { arg: 'match', eq: 'blend' } },
    playerScale: slider(0.5, 2, 0.05),
  },
  parameters: { hud: { root: { design, uiScale } } },
  render: function Scaling({ match, blend, playerScale }) {
    useLayoutEffect(() => {
      design.value = { width: 480, height: 360, match: match === 'blend' ? blend : match };
      uiScale.value = playerScale;
    }, [match, blend, playerScale]);
    const { width, height, scale, orientation } = useViewport();
    return (
      <>
        <box
          name="Design"
          style={[CENTERED, { size: [480, 360], stroke: { color: COLORS.gold, position: 'inside' } }]}
        />
        <Chip style={{ position: [12, 12], size: [130, 28], backgroundColor: COLORS.red }}>84 / 100</Chip>
        <Slot index={6} style={{ align: { right: 12, top: 12 }, stroke: { color: COLORS.edge } }} />
        <Panel
          title="useViewport()"
          style={{ autoSize: 'xy', fontSize: 18, layout: { type: 'list', gap: 6, alignX: 'center' } }}
        >
          <text>
            {Math.round(width)} × {Math.round(height)}, {orientation}
          </text>
          <text style={{ textColor: COLORS.muted }}>scale {scale.toFixed(2)}</text>
        </Panel>
        {hotbar}
      </>
    );
  },
  async play({ canvasElement }) {
    const { app, getByName } = await getHud(canvasElement);
    const scale = Math.min(app.screen.width / 480, app.screen.height / 360);
    await expect(getByName('Design').rect.width).toBeCloseTo(480 * scale);
  },
};
