import type { Suite } from '../../page/suite';
import { SCREEN, type BarsCase } from './scene';

const partOfOneBar = (host: HTMLElement, part: string): HTMLElement => host.querySelectorAll<HTMLElement>(part)[250]!;

export const bars: Suite<BarsCase> = {
  title: '500 health bars, 2,000 elements',
  notes: [
    "Main thread: the signal writes or React's render and commit, then layout, then Pixi's render.",
    'Main-thread frames make every GL call with rasterising off. Whole frames draw, and wait for the last pixel.',
    '@pixi/react uses NineSliceSprite, BitmapText with a prebuilt font, and `memo`. Patched, its Pixi also has no grapheme segmenter.',
    "react-dom's figure has style and layout but no paint, which a page cannot time, so it has no whole frame.",
  ],
  cases: {
    'All 500 change': { changing: 500 },
    '5 change': { changing: 5 },
  },
  contenders: {
    signals: {
      label: 'hudframe, signals',
      load: async () => ({ mount: (await import('./hudframe')).mountWithSignals }),
    },
    'set-state': {
      label: 'hudframe, setState',
      load: async () => ({ mount: (await import('./hudframe')).mountWithState }),
    },
    'pixi-react': { label: '@pixi/react', peer: '@pixi/react', load: () => import('./pixi-react') },
    'pixi-react-patched': {
      label: '@pixi/react, patched',
      peer: '@pixi/react, patched',
      load: async () => ({ mount: (await import('./pixi-react')).mountPatched }),
    },
    'pixi-react-groups': {
      label: '@pixi/react, patched, a render group per row',
      peer: '@pixi/react, patched',
      load: async () => ({ mount: (await import('./pixi-react')).mountInGroups }),
    },
    'react-dom': { label: 'react-dom', peer: 'react-dom', load: () => import('./react-dom') },
  },
  steps: { warmUp: 80, measured: 50 },
  picture: {
    ...SCREEN,
    reference: 'react-dom',
    flaws: {
      'one wrong digit': (host) => {
        const number = partOfOneBar(host, '.number');
        number.textContent = `1${number.textContent.slice(1)}`;
      },
      'one fill 4 px short': (host) => {
        const { style } = partOfOneBar(host, '.fill');
        style.width = `${parseFloat(style.width) - 4}px`;
      },
      'one square fill': (host) => (partOfOneBar(host, '.fill').style.borderRadius = '0'),
      'one darker fill': (host) => (partOfOneBar(host, '.fill').style.filter = 'brightness(0.9)'),
      'one missing track': (host) => partOfOneBar(host, '.track').remove(),
    },
  },
};
