import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Button, Modal, Select, Slider, Toggle, type ModalProps } from 'hudframe/widgets';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/Modal',
  component: Modal,
  tags: ['autodocs'],
  args: { title: 'Settings' },
} satisfies Meta<typeof Modal>;

function SettingsButton(props: ModalProps) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  const actions = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" onClick={close}>
        Apply
      </Button>
    </>
  );
  return (
    <>
      <Button name="Opener" style={CENTERED} onClick={() => setOpen(true)}>
        Settings
      </Button>
      <Modal {...props} open={open} onClose={close} actions={actions}>
        <Select label="Difficulty" options={['Easy', 'Normal', 'Hard']} defaultValue="Normal" />
        <Slider label="Music" defaultValue={60} />
        <Toggle label="Show subtitles" defaultValue />
        <Toggle label="Invert the camera" />
      </Modal>
    </>
  );
}

export const Settings: StoryObj<typeof Modal> = {
  render: (args) => <SettingsButton {...args} />,
  async play({ canvasElement, userEvent }) {
    const hud = await getHud(canvasElement);
    hud.getByName('Opener').focus();
    hud.key('Enter');
    hud.click(hud.getByRole('combobox'));
    hud.click(hud.getAllByRole('option')[2]);
    await expect(hud.getByRole('combobox').isFocused).toBe(true);
    await userEvent.keyboard('{Escape}');
    await expect(hud.root.focused?.name).toBe('Opener');
    hud.key('Enter');
    hud.advance(1);
  },
};
