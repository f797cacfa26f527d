import { isRecord, parseArgument, reject } from '../core/parser.js';
import { themes as builtInThemes } from '../widgets/index.js';
import { describeProps } from './arg-types.js';
import { startHud } from './story-canvas.js';
import type { HudParameters } from './story-context.js';
import { menusOf } from './toolbar.js';
import { withHud } from './with-hud.js';

/** The options of `hudPreview`. Any other key is one of Storybook's own for a preview, and is merged in. */
export interface HudPreviewOptions extends Pick<HudParameters, 'localizer' | 'themes'> {
  parameters?: { hud?: HudParameters; [name: string]: unknown };
  globalTypes?: object;
  initialGlobals?: object;
  [annotation: string]: unknown;
}

const listOf = (given: unknown): unknown[] => [given ?? []].flat();

/** Gives the default export of `.storybook/preview.ts`: each story is a HUD, and the toolbar has hudframe's menus. */
export function hudPreview(options: HudPreviewOptions = {}): object {
  const { localizer, themes = builtInThemes, parameters, ...preview } = options;
  const hud = { localizer, themes, ...parameters?.hud };
  const isThemes = (raw: unknown): boolean =>
    isRecord(raw) &&
    Object.keys(raw).length > 0 &&
    Object.values(raw).every((theme) => isRecord(theme) && 'colors' in theme);
  parseArgument(
    (raw) => isThemes(raw) || reject(raw, 'themes by name, such as { mine: myTheme }'),
    hud.themes,
    'hudPreview',
    'themes',
  );
  parseArgument(
    (raw) => !raw || (isRecord(raw) && 'setLocale' in raw) || reject(raw, 'a Localizer'),
    hud.localizer,
    'hudPreview',
    'localizer',
  );
  const menus = menusOf(hud);
  const defaults = Object.entries(menus).map(([name, { toolbar }]) => [name, toolbar.items[0].value]);
  return {
    ...preview,
    // Those before `withHud` render inside the HUD, where providers belong.
    decorators: [...listOf(preview.decorators), withHud],
    beforeEach: [...listOf(preview.beforeEach), startHud],
    argTypesEnhancers: [describeProps, ...listOf(preview.argTypesEnhancers)],
    globalTypes: { ...menus, ...preview.globalTypes },
    initialGlobals: { ...Object.fromEntries(defaults), ...preview.initialGlobals },
    parameters: {
      layout: 'fullscreen',
      // These tools of Storybook's work on the DOM, or do what one of the menus does.
      ...Object.fromEntries(['backgrounds', 'viewport', 'measure', 'outline'].map((tool) => [tool, { disable: true }])),
      ...parameters,
      hud,
    },
  };
}
