import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const OUT_DIR = fileURLToPath(new URL('../out', import.meta.url));

/** Writes `out/<suite>/<case>/<name>`. */
export async function saveOutput(suite, caseName, name, data) {
  const toFileName = (text) => text.toLowerCase().replace(/[^a-z0-9.]+/g, '-');
  const folder = join(OUT_DIR, suite.id, toFileName(caseName));
  await mkdir(folder, { recursive: true });
  const path = join(folder, toFileName(name));
  await writeFile(path, data);
  return path;
}
