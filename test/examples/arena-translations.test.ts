import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../cli/project.js';

const arena = fileURLToPath(new URL('../../examples/arena', import.meta.url));

test("the arena's table has every text of the game, in every language", async () => {
  const { exitCode, stdout } = await project().locale('check', arena, '--table', `${arena}/hud/translations.csv`);
  expect(exitCode, stdout).toBe(0);
});
