import type { Suite } from '../page/suite';
import { arena } from './arena/suite';
import { bag } from './bag/suite';
import { bars } from './bars/suite';
import { chat } from './chat/suite';
import { damageNumbers } from './damage-numbers/suite';
import { hitTest } from './hit-test/suite';
import { layout } from './layout/suite';
import { locale } from './locale/suite';
import { nameplates } from './nameplates/suite';
import { physics } from './physics/suite';
import { sharedContext } from './shared-context/suite';
import { tweens } from './tweens/suite';
import { virtualList } from './virtual-list/suite';
import { world } from './world/suite';

/** The keys are what `npm run bench -- <suite>` takes. */
export const suites: Record<string, Suite> = {
  arena,
  bag,
  bars,
  chat,
  'damage-numbers': damageNumbers,
  'hit-test': hitTest,
  layout,
  locale,
  nameplates,
  physics,
  'shared-context': sharedContext,
  tweens,
  'virtual-list': virtualList,
  world,
};
