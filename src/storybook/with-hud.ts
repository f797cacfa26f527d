import { createElement, type ComponentType, type CSSProperties, type ReactElement } from 'react';
import { Inspector } from '../inspector/index.js';
import { WorldContext } from '../react/world.js';
import { ThemeProvider } from '../widgets/index.js';
import { HudFrame } from './hud-frame.js';
import { opensInView, type StoryContext } from './story-context.js';
import { StoryLocale } from './story-locale.js';
import { choicesOf } from './toolbar.js';

/** A Storybook decorator that mounts the story's JSX in a HUD root filling the canvas. Use it with `startHud`. */
export function withHud(Story: ComponentType, context: StoryContext): ReactElement {
  const { canvasElement, viewMode, parameters, globals = {} } = context;
  const hud = parameters?.hud ?? {};
  const { docsHeight = 320, root: options, localizer, world = null } = hud;
  const choices = choicesOf(globals, hud);
  const { locale, theme, showsInspector } = choices;
  const place: CSSProperties =
    viewMode === 'docs' ? { position: 'relative', height: docsHeight } : { position: 'fixed', inset: 0 };
  const story = createElement(
    WorldContext,
    { value: world },
    // An element, not a call: the story's hooks must run inside the HUD.
    createElement(StoryLocale, { localizer, locale }, createElement(ThemeProvider, { theme }, createElement(Story))),
    // Its panel lies over the whole page, which a docs page's stories would have to share.
    showsInspector && viewMode !== 'docs' && createElement(Inspector),
  );
  return createElement(HudFrame, { canvasElement, place, options, story, choices, opensInView: opensInView(context) });
}
