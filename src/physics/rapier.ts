import type * as Library from '@dimforge/rapier3d-compat';
import { loadPeer } from '../core/peer.js';

export type Rapier = typeof Library;

let loading: Promise<Rapier> | null = null;

async function start(): Promise<Rapier> {
  const library = await import('@dimforge/rapier3d-compat');
  await library.init();
  return library;
}

/** On demand, since its WebAssembly is megabytes, and a client that is only told where parts are has no use for it. */
export function loadRapier(): Promise<Rapier> {
  if (!loading) (loading = start()).catch(() => (loading = null));
  return loadPeer('createPhysics', '@dimforge/rapier3d-compat', loading);
}
