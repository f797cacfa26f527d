import type * as Library from '@dimforge/rapier3d-compat';
import { HudError, messageOf } from '../core/errors.js';

export type Rapier = typeof Library;

let loading: Promise<Rapier> | null = null;

/** On demand, since its WebAssembly is megabytes, and a client that is only told where parts are has no use for it. */
export function loadRapier(): Promise<Rapier> {
  return (loading ??= import('@dimforge/rapier3d-compat')
    .then(async (library) => {
      await library.init();
      return library;
    })
    .catch((cause: unknown) => {
      loading = null;
      const problem = `@dimforge/rapier3d-compat must be installed, and WebAssembly allowed: ${messageOf(cause)}`;
      throw new HudError('missing-peer', 'createPhysics', problem, { cause });
    }));
}
