import { createContext, createElement, useContext, type ReactElement, type ReactNode } from 'react';
import { badProp } from './bad-prop.js';
import type { Look } from './look.js';
import { night } from './themes/night.js';

/** The tokens that every widget is drawn from. Spread a built-in theme to make your own. */
export interface Theme {
  readonly colors: {
    readonly text: string;
    /** Text that matters less. */
    readonly muted: string;
    /** What is chosen, on, or the main thing to do; and the text on it. */
    readonly accent: string;
    readonly onAccent: string;
    /** A health bar when it is full, at half and nearly empty; and good, doubtful and bad news. */
    readonly good: string;
    readonly warning: string;
    readonly danger: string;
    /** A bar that is not health, and news that is neither good nor bad. */
    readonly info: string;
    /** Dividing lines. */
    readonly edge: string;
    /** What dims the game behind a modal, and an icon while it cools down. */
    readonly scrim: string;
  };
  /** In pixels. */
  readonly sizes: {
    readonly small: number;
    readonly large: number;
    /** The gap between neighbours. Paddings are multiples of it. */
    readonly space: number;
    /** The height of a button or a field, and the side of an item's slot. */
    readonly control: number;
    readonly slot: number;
  };
  /** The corners of what is a pill or a disc in a rounded theme. */
  readonly round: number | `${number}%`;
  /** The seconds that a change of look takes. */
  readonly time: number;
  /** The font and colour of all text, and the focus ring. */
  readonly text: Look;
  /** Added for a title. */
  readonly heading: Look;
  /** Added for text that lies on the game or on a bar, with no panel behind it. */
  readonly outlined: Look;
  /** A window, a menu or a tooltip. */
  readonly panel: Look;
  /** What stands out to be pressed: a button, a tab, a handle. */
  readonly control: Look;
  /** Added to a control that is chosen, or the main one. */
  readonly accented: Look;
  /** What is sunk in: a track, a field, a slot. */
  readonly well: Look;
  /** The filled part of a bar, whose colour is the widget's. */
  readonly fill: Look;
}

const ThemeContext = createContext<Theme>(night);

/** The props of `<ThemeProvider>`. */
export interface ThemeProviderProps {
  theme: Theme;
  children?: ReactNode;
}

/** Gives a theme to the widgets inside it. With none, they use `themes.night`. */
export function ThemeProvider({ theme, children }: ThemeProviderProps): ReactElement {
  const missing = Object.keys(night).find((token) => theme?.[token as keyof Theme] === undefined);
  if (missing) throw badProp('ThemeProvider', `theme.${missing}`, 'given, as it is in themes.night', undefined);
  return createElement(ThemeContext, { value: theme }, children);
}

/** The theme, for a widget of your own. */
export function useTheme(): Theme {
  return useContext(ThemeContext);
}
