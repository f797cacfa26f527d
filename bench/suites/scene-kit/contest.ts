import type { Contender, Target } from '../../page/suite';

const NAMES = {
  hudframe: { label: 'hudframe' },
  'pixi-react': { label: '@pixi/react, patched', peer: '@pixi/react' },
  'pixi-layout': { label: '@pixi/react, patched, with @pixi/layout', peer: '@pixi/layout' },
  pixi: { label: 'Plain Pixi, patched', peer: 'Plain Pixi' },
  'react-dom': { label: 'react-dom', peer: 'react-dom' },
};

type Id = keyof typeof NAMES;

/** Gives each library the same name in every scene. */
export function contendersOf<Params>(
  loaders: Partial<Record<Id, Contender<Params>['load']>>,
): Record<string, Contender<Params>> {
  return Object.fromEntries(Object.entries(loaders).map(([id, load]) => [id, { ...NAMES[id as Id], load }]));
}

export function wholeFrameTarget(name: string): Target {
  return { case: name, contender: 'hudframe', peer: '@pixi/react', measure: 'whole', timesAsLong: 1.25 };
}

/** For the scenes in which elements come and go. */
export function churnTargets(name: string): Target[] {
  return [
    { case: name, contender: 'hudframe', peer: '@pixi/react', timesAsFast: 3 },
    { case: name, contender: 'hudframe', peer: 'react-dom', timesAsFast: 1 },
    wholeFrameTarget(name),
  ];
}

export const PEER_NOTES = [
  'The Pixi peers use BitmapText with a prebuilt font, and are patched to skip the grapheme segmenter.',
  "react-dom's figure has style and layout but no paint. There is no floor: only the bars have one.",
];
