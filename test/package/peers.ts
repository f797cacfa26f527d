import { manifest } from '../../scripts/manifest.mjs';

/** Each peer dependency's range. */
export const PEERS: Record<string, string> = manifest.peerDependencies;

/** The oldest version in the range of each peer that is not optional. */
export const OLDEST_REQUIRED_PEERS: Record<string, string> = Object.fromEntries(
  Object.keys(PEERS)
    .filter((name) => !manifest.peerDependenciesMeta[name]?.optional)
    .map((name) => [name, oldestOf(name)]),
);

/** The entry points that load neither React nor Pixi. */
export const SERVER_ENTRY_POINTS = ['world', 'locale', 'physics', 'audio', 'net', 'net/server'].map(
  (name) => `${manifest.name}/${name}`,
);

export function oldestOf(peer: string): string {
  return PEERS[peer].replace(/^~/, '');
}
