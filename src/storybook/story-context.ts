import type { AppRootOptions } from '../index.js';
import type { Localizer } from '../locale/localizer.js';
import type { Theme } from '../widgets/index.js';
import type { World } from '../world/index.js';

/** A story's `parameters.hud`. */
export interface HudParameters {
  /** The CSS background behind the HUD, unless the toolbar has chosen one. Default: hills at dusk. */
  backdrop?: string;
  /** The canvas's height on a docs page, in pixels. Default 320. */
  docsHeight?: number;
  /** Translates the story into the locale that the toolbar has chosen, or else into its first. */
  localizer?: Localizer;
  /** The themes that the toolbar chooses among, of which the first is the default. Default: the built-in ones. */
  themes?: Readonly<Record<string, Theme>>;
  /** Provided to the story and to the inspector. The story still steps it. */
  world?: World;
  /** The options of `createRoot`. They are read once, so pass a signal for one that a control changes. */
  root?: Omit<AppRootOptions, 'parent' | 'size'>;
}

/** The part of Storybook's story context that hudframe reads. */
export interface StoryContext {
  /** Tells one story on a page from another. */
  canvasElement: HTMLElement;
  viewMode?: string;
  globals?: Record<string, unknown>;
  parameters?: { hud?: HudParameters; docs?: { story?: { autoplay?: boolean } }; [name: string]: unknown };
}

/**
 * Whether a story has a canvas only while it is in view. A page gets about 16 WebGL contexts, and a docs page may have
 * more stories than that. One that plays by itself there needs its HUD at once.
 */
export function opensInView({ viewMode, parameters }: StoryContext): boolean {
  return viewMode === 'docs' && !parameters?.docs?.story?.autoplay;
}
