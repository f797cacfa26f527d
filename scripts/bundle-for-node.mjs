import { join, parse, relative } from 'node:path';
import { build } from 'vite';
import { aliases } from './aliases.mjs';
import { projectRoot } from './manifest.mjs';

/**
 * Builds a TypeScript file that imports hudframe into one that Node can run, and returns its path.
 * @param {string} input
 */
export async function bundleForNode(input) {
  const { dir, name } = parse(relative(projectRoot, input));
  // Here, its imports of packages resolve.
  const outDir = join(projectRoot, 'node_modules/.cache/hudframe', dir, name);
  await build({
    configFile: false,
    root: projectRoot,
    logLevel: 'error',
    resolve: { alias: aliases },
    build: { ssr: input, outDir, target: 'node20', rolldownOptions: { output: { entryFileNames: 'main.mjs' } } },
  });
  return join(outDir, 'main.mjs');
}
