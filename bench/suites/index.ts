import type { Suite } from '../page/suite';
import { bars } from './bars/suite';
import { hitTest } from './hit-test/suite';
import { layout } from './layout/suite';
import { locale } from './locale/suite';
import { sharedContext } from './shared-context/suite';
import { tweens } from './tweens/suite';
import { virtualList } from './virtual-list/suite';
import { world } from './world/suite';

/** The keys are what `npm run bench -- <suite>` takes. */
export const suites: Record<string, Suite> = {
  bars,
  'hit-test': hitTest,
  layout,
  locale,
  'shared-context': sharedContext,
  tweens,
  'virtual-list': virtualList,
  world,
};
