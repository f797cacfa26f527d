import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { fraction, nonNegative, oneOf, positive, record, REQUIRED, type Parser } from '../core/parser.js';
import type { Bindable } from '../core/signal.js';
import { declare, followOption } from '../tree/bindings.js';
import type { Sides } from '../tree/box-values.js';
import { pixelSides } from '../tree/image-values.js';
import type { HudNode } from '../tree/node.js';
import { writeStyle } from '../tree/write-style.js';

/** The size that a HUD was designed at, and how it is scaled to a viewport of another. */
export interface DesignResolution {
  readonly width: number;
  readonly height: number;
  /**
   * `'fit'`, the default, keeps the whole design in view. `'width'` and `'height'` match that side. A number blends
   * the two, from 0 for the width to 1 for the height.
   */
  readonly match?: 'fit' | 'width' | 'height' | number;
  /** The HUD shrinks no further than this, so that a phone's controls stay big enough to tap. Default 0. */
  readonly minScale?: number;
}

/** How a root fits its screen. Each may be a signal. */
export interface ViewportOptions {
  /** Scales the whole HUD with the viewport. Without it, a style unit is a viewport pixel. */
  design?: Bindable<DesignResolution | undefined>;
  /** The player's own scale, on top of that. Default 1. */
  uiScale?: Bindable<number>;
  /** The device's unsafe margins, in viewport pixels. By default they are read from CSS `env()`. */
  safeArea?: Bindable<Partial<Sides<number>> | undefined>;
  /** The height of the game's own top bar, below the safe area, in viewport pixels. Default 0. */
  topBar?: Bindable<number>;
  /** The direction of the whole HUD. Default `'ltr'`. */
  dir?: Bindable<'ltr' | 'rtl'>;
}

/** The room that a HUD has. Lengths are in the style units of its top-level elements. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** Viewport pixels per style unit. */
  readonly scale: number;
  readonly orientation: 'landscape' | 'portrait';
  /** The device's unsafe margins. */
  readonly insets: Sides<number>;
  /** The height of the game's own top bar. */
  readonly topBar: number;
}

export const NO_INSETS: Sides<number> = { left: 0, right: 0, top: 0, bottom: 0 };

const side = oneOf('fit', 'width', 'height');
const match: Parser<unknown, Required<DesignResolution>['match']> = (raw) =>
  typeof raw === 'number' ? fraction(raw) : side(raw);
const design = record<DesignResolution, Required<DesignResolution>>({
  width: [positive, REQUIRED],
  height: [positive, REQUIRED],
  match: [match, 'fit'],
  minScale: [nonNegative, 0],
});

function designScale({ width, height, match }: Required<DesignResolution>, screenX: number, screenY: number): number {
  const [byWidth, byHeight] = [screenX / width, screenY / height];
  if (match === 'fit') return Math.min(byWidth, byHeight);
  const blend = match === 'width' ? 0 : match === 'height' ? 1 : match;
  // Blended by ratio, so that twice the width and half the height cancel out.
  return byWidth ** (1 - blend) * byHeight ** blend;
}

/** Sizes and scales a root element to its screen. */
export class ViewportFit {
  /** In viewport pixels. The host writes it. */
  readonly screen = signal({ width: 0, height: 0, safeArea: NO_INSETS });
  readonly viewport: ReadonlySignal<Viewport>;

  /** `caller` is the public function to blame for a bad option. */
  constructor(root: HudNode, options: ViewportOptions, caller: string) {
    const follow = <T>(key: keyof ViewportOptions, parse: Parser<unknown, T>): ReadonlySignal<T | null> =>
      followOption(root, key, options[key], parse, caller);
    const [resolution, uiScale] = [follow('design', design), follow('uiScale', positive)];
    const [givenInsets, topBar] = [follow('safeArea', pixelSides), follow('topBar', nonNegative)];
    const dir = follow('dir', oneOf('ltr', 'rtl'));

    this.viewport = computed(() => {
      const { width, height, safeArea } = this.screen.value;
      const designed = resolution.value;
      const fitted = designed && Math.max(designScale(designed, width, height), designed.minScale);
      const scale = (fitted || 1) * (uiScale.value ?? 1);
      const { left, right, top, bottom } = givenInsets.value ?? safeArea;
      return {
        width: width / scale,
        height: height / scale,
        scale,
        orientation: width >= height ? 'landscape' : 'portrait',
        insets: { left: left / scale, right: right / scale, top: top / scale, bottom: bottom / scale },
        topBar: (topBar.value ?? 0) / scale,
      };
    });
    declare(root, 'direction', dir, (_, value) => writeStyle(root, value, 'dir'));
    declare(root, 'viewport', this.viewport, (_, value) => {
      const { width, height, scale } = value as Viewport;
      writeStyle(root, [width, height], 'size');
      writeStyle(root, scale, 'uiScale');
    });
  }
}
