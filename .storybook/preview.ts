import type { Preview } from '@storybook/react-vite';
import { hudToolbar, startHud, withHud } from 'hudframe/storybook';
import { localizer } from '../stories/localizer.js';

export default {
  decorators: [withHud],
  beforeEach: startHud,
  globalTypes: hudToolbar({ localizer }),
  initialGlobals: { theme: 'night' },
  parameters: { layout: 'fullscreen', backgrounds: { disable: true }, hud: { localizer } },
} satisfies Preview;
