import type { Suite } from '../page/suite';
import { bars } from './bars/suite';

/** The keys are what `npm run bench -- <suite>` takes. */
export const suites: Record<string, Suite> = {
  bars,
};
