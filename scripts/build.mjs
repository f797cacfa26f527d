import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './manifest.mjs';
import { runCommand } from './run-command.mjs';

// tsc never deletes, so the output of a renamed file would otherwise be published.
rmSync(join(projectRoot, 'dist'), { recursive: true, force: true });
// Checking is left to `npm run typecheck`, as an install from git builds twice.
for (const project of ['src/cli', 'src/net/server', 'src'])
  if (!runCommand('tsc', ['--project', project, '--noCheck'])) process.exit(1);
