import { createContext, useContext } from 'react';
import { HudError } from '../core/errors.js';
import type { Stage } from './stage.js';

export const StageContext = createContext<Stage | null>(null);

/** The stage of the root that renders this component. `caller` is the public name to blame if there is none. */
export function useStage(caller: string): Stage {
  const stage = useContext(StageContext);
  if (!stage) throw new HudError('no-root', caller, 'must be used in a component that a hudframe root renders');
  return stage;
}
