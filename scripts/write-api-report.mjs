// Rewrites test/package/api from dist. test/package/api.test.ts compares it with the packed tarball.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportApi, reportFolder } from './api-report.mjs';
import { projectRoot } from './manifest.mjs';

const { files, problems } = await reportApi(projectRoot);

rmSync(reportFolder, { recursive: true, force: true });
mkdirSync(reportFolder);
for (const [name, text] of Object.entries(files)) writeFileSync(join(reportFolder, name), text);

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
