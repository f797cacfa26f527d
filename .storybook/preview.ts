import type { Preview } from '@storybook/react-vite';
import { startHud, withHud } from 'hudframe/storybook';

export default {
  decorators: [withHud],
  beforeEach: startHud,
  parameters: { layout: 'fullscreen', backgrounds: { disable: true } },
} satisfies Preview;
