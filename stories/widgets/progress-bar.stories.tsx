import type { Meta, StoryObj } from '@storybook/react-vite';
import { unwrap } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { Panel, ProgressBar } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/ProgressBar',
  component: ProgressBar,
  tags: ['autodocs'],
  args: { label: 'Smithing', value: 0.64, segments: 1 },
  argTypes: { value: { control: { type: 'range', min: 0, max: 1, step: 0.01 } } },
} satisfies Meta<typeof ProgressBar>;

export const Skills: StoryObj<typeof ProgressBar> = {
  render: (args) => (
    <Panel title="Skills" style={CENTERED}>
      <ProgressBar name="First" {...args} />
      <ProgressBar label="Alchemy" value={340} max={800} color="#9a5cff" format={(now, max) => `${now} / ${max}`} />
      <ProgressBar aria-label="Level" value={0.75} segments={10} format={null} color="#e0a23c" />
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const fill = (await getHud(canvasElement)).getByName('First').findByPath('Fill')!;
    await expect(fill.rect.width / fill.parent!.rect.width).toBeCloseTo(unwrap(args.value));
  },
};
