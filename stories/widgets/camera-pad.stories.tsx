import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { useSignal } from 'hudframe';
import { CameraPad, Compass, Joystick, Minimap, styleOf, useTheme, type CameraPadProps } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';
import { MAP } from './terrain.js';
import { middleOf } from '../middle-of.js';
import { finger } from './touch.js';

export default {
  title: 'Widgets/CameraPad',
  component: CameraPad,
  tags: ['autodocs'],
  args: { stick: 'right', onLook: fn() },
} satisfies Meta<typeof CameraPad>;

function LookAround({ onLook, ...args }: CameraPadProps) {
  const { text, outlined } = useTheme();
  const [heading, range] = [useSignal(0), useSignal(50)];
  return (
    <>
      <CameraPad
        name="Pad"
        {...args}
        onLook={(delta) => ((heading.value += delta.x / 2), onLook?.(delta))}
        onZoom={(factor) => (range.value = Math.min(80, Math.max(20, range.value / factor)))}
      />
      <Compass heading={heading} style={{ align: { centerX: true, top: 16 } }} />
      <text style={styleOf([text, outlined, CENTERED, { position: ['50%', 80], autoSize: 'xy' }])}>
        Drag anywhere to look around
      </text>
      <Minimap
        map={MAP}
        heading={heading}
        range={range}
        rotates
        style={{ align: { right: 24, bottom: 24 }, size: [132, 132] }}
      />
      <Joystick name="Move" style={{ align: { left: 20, bottom: 20 } }} />
    </>
  );
}

/** Drag to turn, and pinch or use the wheel to zoom. */
export const BesideAStick: StoryObj<typeof CameraPad> = {
  render: (args) => <LookAround {...args} />,
  async play({ canvasElement, args }) {
    const { pointer, getByName } = await getHud(canvasElement);
    const [move, pad] = [middleOf(getByName('Move')), middleOf(getByName('Pad'))];
    pointer.down(move.x, move.y - 40, finger(1));
    pointer.down(pad.x, 120, finger(2));
    pointer.move(pad.x + 70, 120, finger(2));
    await expect(args.onLook).toHaveBeenLastCalledWith({ x: 70, y: 0 });
    pointer.cancel();
  },
};
