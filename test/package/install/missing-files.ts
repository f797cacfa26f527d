import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { manifest } from '../../../scripts/manifest.mjs';
import { installedPackage, type Origin } from '../consumer.js';

/** Installs the package, and gives the files that its manifest names and it lacks. */
export function missingFiles(origin: Origin): string[] {
  const folder = installedPackage(manifest.name, origin);
  const groups: Record<string, string>[] = [manifest.bin, ...Object.values(manifest.exports)];
  return groups.flatMap((group) => Object.values(group)).filter((file) => !existsSync(join(folder, file)));
}
