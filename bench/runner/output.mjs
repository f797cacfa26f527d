import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/manifest.mjs';

export const OUT_DIR = join(projectRoot, 'bench/dist');
export const ASSETS_DIR = join(OUT_DIR, 'dist/assets');

/** Writes `dist/<suite>/<case>/<name>`. */
export async function saveOutput(suite, caseName, name, data) {
  const toFileName = (text) => text.toLowerCase().replace(/[^a-z0-9.]+/g, '-');
  const folder = join(OUT_DIR, suite.id, toFileName(caseName));
  await mkdir(folder, { recursive: true });
  const path = join(folder, toFileName(name));
  await writeFile(path, data);
  return path;
}
