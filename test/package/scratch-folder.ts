import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, shared by the package tests and removed after them. */
    scratchFolder: string;
  }
}

export default async function setUp(project: TestProject) {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'hudframe-')));
  project.provide('scratchFolder', folder);
  return () => rm(folder, { recursive: true, force: true });
}
