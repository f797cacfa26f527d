import type { Meta, StoryObj } from '@storybook/react-vite';
import { useComputed, useFrame, useSignal } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect, waitFor } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { CENTERED, COLORS, Panel, TILE } from '../layout/parts.js';
import { COIN_FRAMES, COIN_SIZE, COINS, FRAME, LANDSCAPE } from './art.js';
import { CREDIT, loadGameIcons } from './game-icons.js';
import { SHELF, Specimen } from './specimen.js';

export default { title: 'Paint/Images' } satisfies Meta;

const FITS = ['stretch', 'contain', 'cover', 'tile', 'none'] as const;

function Coin({ fps }: { fps: number }) {
  const frame = useSignal(0);
  useFrame((dt) => (frame.value = (frame.value + dt * fps) % COIN_FRAMES));
  const imageRect = useComputed(() => [Math.floor(frame.value) * COIN_SIZE, 0, COIN_SIZE, COIN_SIZE] as const);
  return <image src={COINS} style={{ imageRect, imageRendering: 'pixelated' }} />;
}

/** The landscape is an SVG of 64 by 32 pixels, drawn anew for each size. The frame is 48 pixels square. */
export const Fits: StoryObj<{ height: number; cornerRadius: number; frameWidth: number; fps: number }> = {
  args: { height: 84, cornerRadius: 8, frameWidth: 170, fps: 8 },
  argTypes: { height: slider(30, 160), cornerRadius: slider(0, 42), frameWidth: slider(120, 200), fps: slider(0, 30) },
  render: ({ height, cornerRadius, frameWidth, fps }) => (
    <Panel title="Gallery" style={{ size: [500, 0], autoSize: 'y', layout: { type: 'list', gap: 8 } }}>
      <box style={[SHELF, { size: ['100%', height + 26], padding: { bottom: 26 } }]}>
        {FITS.map((imageFit) => (
          <Specimen key={imageFit} label={imageFit} style={{ size: [84, height] }}>
            <image src={LANDSCAPE} style={[TILE, { imageFit, cornerRadius }]} />
          </Specimen>
        ))}
      </box>
      <box style={[SHELF, { size: ['100%', 84], padding: { bottom: 20 } }]}>
        <Specimen label="slice" style={{ size: [frameWidth, 64] }}>
          <image src={FRAME} style={{ slice: 16 }}>
            <text style={{ fontSize: 16, textColor: COLORS.gold }}>Open chest</text>
          </image>
        </Specimen>
        <Specimen label="A sprite sheet" style={{ size: [192, 64] }}>
          <image
            name="Sheet"
            src={COINS}
            style={[CENTERED, { autoSize: 'xy', imageScale: 2, imageRendering: 'pixelated' }]}
          />
        </Specimen>
        <Specimen label="imageRect" style={{ size: [64, 64] }}>
          <Coin fps={fps} />
        </Specimen>
      </box>
    </Panel>
  ),
  async play({ canvasElement }) {
    const { root, getByName } = await getHud(canvasElement);
    await waitFor(() => expect(getByName('Sheet').rect).toMatchObject({ width: 192, height: 32 }), { timeout: 15_000 });
    await expect(root.stats.images).toBe(3);
  },
};

const ICONS = 200;
const RARITIES = ['#c9d2e8', '#6fdca8', '#6cb2ff', '#c3a2ff', '#ffb45c'];

/** Storybook runs a loader again for each change of a control. */
let iconFiles: Promise<string[]> | undefined;

function IconWall({ icons, size }: { icons: string[]; size: number }) {
  const loaded = useSignal(0);
  return (
    <Panel
      title="Codex"
      style={{ position: ['50%', '54%'], autoSize: 'xy', layout: { type: 'list', gap: 6, itemAlign: 'stretch' } }}
    >
      <box
        style={{
          layout: { type: 'grid', cellSize: [size, size], gap: 2, maxCells: 20 },
          size: [20 * (size + 2) - 2, 0],
          autoSize: 'y',
        }}
      >
        {icons.map((src, i) => (
          <image
            key={src}
            src={src}
            onLoad={() => loaded.value++}
            style={{ imageColor: RARITIES[Math.floor(i / 40)] }}
          />
        ))}
      </box>
      <box style={{ fontSize: 11, layout: { type: 'list', direction: 'horizontal', alignX: 'spaceBetween' } }}>
        <text style={{ textColor: COLORS.muted }}>{CREDIT}</text>
        <text name="Loaded" style={{ textColor: COLORS.gold }}>
          {loaded} files
        </text>
      </box>
    </Panel>
  );
}

/** 200 separate SVG files share one atlas, and so one draw call. The icons are from game-icons.net, CC BY 3.0. */
export const Icons: StoryObj<{ size: number }> = {
  args: { size: 20 },
  argTypes: { size: slider(20, 44) },
  loaders: [async () => ({ icons: await (iconFiles ??= loadGameIcons(ICONS)) })],
  render: ({ size }, { loaded }) => <IconWall icons={loaded.icons} size={size} />,
  async play({ canvasElement }) {
    const { root, getByName } = await getHud(canvasElement);
    await waitFor(() => expect(getByName('Loaded').textContent).toBe(`${ICONS} files`), { timeout: 30_000 });
    root.update(0);
    await expect(root.stats).toMatchObject({ images: ICONS, drawCalls: 1 });
  },
};
