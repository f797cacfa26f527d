import type { Theme } from '../theme.js';
import { night } from './night.js';
import { parchment } from './parchment.js';

/** The built-in themes. `night` is the default. */
export const themes: Readonly<Record<'night' | 'parchment', Theme>> = { night, parchment };
