import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files of a folder in `fixtures`, by name. */
export function readFixture(name: string): Record<string, string> {
  const folder = fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}
