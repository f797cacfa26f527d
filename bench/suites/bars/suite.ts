import type { CaseOptions, Suite, Target } from '../../page/suite';
import { IDLE_UPDATE, SCREEN, type BarsCase } from './scene';

const partOfOneBar = (host: HTMLElement, part: string): HTMLElement => host.querySelectorAll<HTMLElement>(part)[250]!;

const ALL = 'All 500 change';
const FEW = '5 of 500 change';
const NONE = 'None of 500 changes';
const LARGE_ALL = 'All 5,000 change';
const LARGE_FEW = '5 of 5,000 change';
const LARGE_NONE = 'None of 5,000 changes';

const cases: Record<string, BarsCase> = {
  [ALL]: { bars: 500, changing: 500 },
  [FEW]: { bars: 500, changing: 5 },
  [NONE]: { bars: 500, changing: 0 },
  [LARGE_ALL]: { bars: 5000, changing: 5000 },
  [LARGE_FEW]: { bars: 5000, changing: 5 },
  [LARGE_NONE]: { bars: 5000, changing: 0 },
};

/** A bar is four elements, of which the fill and the number change. */
const sized = (name: string): CaseOptions => ({ elements: cases[name]!.bars * 4, changing: cases[name]!.changing * 2 });

const large = (name: string, tenTimes: string, contenders: string[]): CaseOptions => ({
  ...sized(name),
  tenTimes,
  contenders,
  steps: { warmUp: 20, measured: 10 },
});

const faster = (name: string, contender: string, peers: Record<string, number>): Target[] =>
  Object.entries(peers).map(([peer, timesAsFast]) => ({ case: name, contender, peer, timesAsFast }));

export const bars: Suite<BarsCase> = {
  title: 'Health bars',
  notes: [
    'A bar is four elements: a holder, a rounded track, a rounded fill and a number. The last two change. 5,000 bars lie ten deep, all on screen.',
    "@pixi/react uses `NineSliceSprite`, `BitmapText` with a prebuilt font, and `memo`. Much of its time goes to Pixi's grapheme segmenter, which the patched entries and plain Pixi take out.",
    'The floor is one instanced Pixi mesh whose buffer is written directly, with no tree and no layout.',
    'The idle update is `root.update` alone, called many times in a row.',
  ],
  cases,
  caseOptions: {
    [ALL]: sized(ALL),
    [FEW]: {
      ...sized(FEW),
      contenders: ['signals', 'set-state', 'pixi-react', 'pixi-react-groups', 'pixi', 'react-dom', 'floor'],
    },
    [NONE]: {
      ...sized(NONE),
      contenders: ['signals', 'pixi-react', 'react-dom', 'floor'],
      steps: { warmUp: 20, measured: 10 },
    },
    [LARGE_ALL]: large(LARGE_ALL, ALL, ['signals', 'set-state', 'pixi-react', 'pixi', 'react-dom', 'floor']),
    [LARGE_FEW]: large(LARGE_FEW, FEW, ['signals', 'set-state', 'pixi', 'react-dom']),
    [LARGE_NONE]: large(LARGE_NONE, NONE, ['signals', 'floor']),
  },
  targets: [
    ...faster(ALL, 'signals', { '@pixi/react': 15, '@pixi/react, patched': 15, 'react-dom': 4 }),
    { case: ALL, contender: 'signals', peer: 'the floor', timesAsLong: 5 },
    { case: ALL, contender: 'signals', peer: '@pixi/react', measure: 'whole', timesAsLong: 1.25 },
    { case: ALL, contender: 'signals', bytesPerChange: 16 },
    ...faster(ALL, 'set-state', { '@pixi/react': 4, '@pixi/react, patched': 4, 'react-dom': 1 }),
    ...faster(FEW, 'signals', { '@pixi/react': 1, '@pixi/react, patched': 1, 'plain Pixi': 1, 'react-dom': 1 }),
    { case: NONE, contender: 'signals', count: 'Bytes uploaded', atMost: 0 },
    { case: LARGE_NONE, contender: 'signals', count: 'Bytes uploaded', atMost: 0 },
    // Work for each element would make it ten. The rest is room for noise in a microsecond.
    { case: LARGE_NONE, contender: 'signals', count: IDLE_UPDATE, growsAtMost: 2 },
  ],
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
    pixi: { label: 'Plain Pixi, a render group per row', peer: 'plain Pixi', load: () => import('./plain-pixi') },
    'react-dom': { label: 'react-dom', peer: 'react-dom', load: () => import('./react-dom') },
    floor: { label: 'The floor: one mesh', peer: 'the floor', load: () => import('./floor') },
  },
  steps: { warmUp: 60, measured: 30 },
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
