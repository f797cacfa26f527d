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

/** Two projects call this, and get the same folder. */
export default async function setUp({ vitest }: TestProject) {
  const root = vitest.getRootProject();
  if (root.getProvidedContext().scratchFolder) return;
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'hudframe-')));
  root.provide('scratchFolder', folder);
  return () => rm(folder, { recursive: true, force: true });
}
