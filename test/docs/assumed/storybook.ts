export type { StoryObj } from '@storybook/react-vite';
