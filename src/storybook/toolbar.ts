import { nonNegative, oneOf, parseArgument } from '../core/parser.js';
import { PSEUDO_LOCALE } from '../locale/pseudo.js';
import { themes as builtInThemes, type Theme } from '../widgets/index.js';
import { BACKDROPS } from './backdrop.js';
import { DEVICES, type Device } from './devices.js';
import type { HudParameters } from './story-context.js';

type Icon = 'mobile' | 'ruler' | 'photo' | 'globe' | 'paintbrush' | 'timer' | 'search';
type Item = { value: string | number; title: string; right?: string };

/** One of Storybook's `globalTypes`: a menu in its toolbar. Its first item is the default. */
export interface Menu {
  description: string;
  toolbar: { icon: Icon; dynamicTitle: boolean; items: Item[] };
}

/** What the toolbar has chosen. */
export interface Choices {
  device: Device | undefined;
  showsSafeArea: boolean;
  showsThumbZones: boolean;
  backdrop: string;
  locale: string | undefined;
  theme: Theme;
  speed: number;
  showsInspector: boolean;
}

const OVERLAYS = { none: 'No overlay', 'safe-area': 'Safe area', 'thumb-zones': 'Thumb zones', both: 'Both overlays' };

const named = (value: string): Item => ({ value, title: value[0].toUpperCase() + value.slice(1) });

function menu(description: string, icon: Icon, items: Item[], dynamicTitle = false): Menu {
  return { description, toolbar: { icon, dynamicTitle, items } };
}

function languageOf(locale: string): string {
  return locale === PSEUDO_LOCALE
    ? 'Pseudo-locale'
    : (new Intl.DisplayNames('en', { type: 'language' }).of(locale) ?? locale);
}

/** The toolbar's menus, by the names of their globals. */
export function menusOf({ localizer, themes = builtInThemes }: HudParameters): Record<string, Menu> {
  const devices = Object.entries(DEVICES).map(([value, { title, width, height }]) => ({
    value,
    title,
    right: `${width} × ${height}`,
  }));
  const overlays = Object.entries(OVERLAYS).map(([value, title]) => ({ value, title }));
  const locales = [...(localizer?.locales ?? ['en']), PSEUDO_LOCALE].map((value) => ({
    value,
    title: languageOf(value),
  }));
  const speeds = [1, 2, 0.5, 0.25, 0.1].map((value) => ({ value, title: `${value}×` }));
  return {
    device: menu('Device', 'mobile', [{ value: 'none', title: 'Whole frame' }, ...devices], true),
    overlay: menu('Overlay', 'ruler', overlays),
    backdrop: menu('Backdrop', 'photo', [
      { value: 'story', title: "The story's own" },
      ...Object.keys(BACKDROPS).map(named),
    ]),
    locale: menu('Locale', 'globe', locales, true),
    theme: menu('Theme', 'paintbrush', Object.keys(themes).map(named), true),
    time: menu('Time', 'timer', [...speeds, named('paused')], true),
    inspector: menu('Inspector', 'search', [
      { value: 'off', title: 'Hide the inspector' },
      { value: 'on', title: 'Show the inspector' },
    ]),
  };
}

/** Reads Storybook's globals. One that is not set means its menu's first item. */
export function choicesOf(globals: Record<string, unknown>, hud: HudParameters): Choices {
  const choose = (name: string, ...values: string[]): string =>
    parseArgument(oneOf(...values) as (raw: unknown) => string, globals[name] || values[0], 'globals', name);
  const overlay = choose('overlay', ...Object.keys(OVERLAYS));
  const backdrops: Record<string, string> = { story: hud.backdrop ?? BACKDROPS.dusk, ...BACKDROPS };
  const themes: Record<string, Theme> = hud.themes ?? builtInThemes;
  // Without `hudPreview`, a global named `theme` may well be the project's own, for its DOM stories.
  const theme = hud.themes ? choose('theme', ...Object.keys(themes)) : String(globals.theme);
  return {
    device: DEVICES[choose('device', 'none', ...Object.keys(DEVICES))],
    showsSafeArea: overlay === 'safe-area' || overlay === 'both',
    showsThumbZones: overlay === 'thumb-zones' || overlay === 'both',
    backdrop: backdrops[choose('backdrop', ...Object.keys(backdrops))],
    locale: globals.locale as string | undefined,
    theme: themes[theme] ?? builtInThemes.night,
    speed: globals.time === 'paused' ? 0 : parseArgument(nonNegative, globals.time ?? 1, 'globals', 'time'),
    showsInspector: choose('inspector', 'off', 'on') === 'on',
  };
}
