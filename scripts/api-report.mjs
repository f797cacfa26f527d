import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { describeDeclarations } from './api-declarations.mjs';
import { manifest, projectRoot } from './manifest.mjs';

/** Where the committed report is. */
export const reportFolder = join(projectRoot, 'test/package/api');

/**
 * The public API of a built hudframe as text, by file name, and what is wrong with its declarations.
 * @param {string} folder
 * @returns {Promise<{ files: Record<string, string>, problems: string[] }>}
 */
export async function reportApi(folder) {
  const entries = Object.entries(manifest.exports).map(([subpath, { types }]) => [
    `${manifest.name}${subpath.slice(1).replaceAll('/', '.')}.txt`,
    types,
  ]);
  const { exported, reachable, problems } = describeDeclarations(folder, Object.fromEntries(entries));

  const { defineProgram } = await import(pathToFileURL(join(folder, 'dist/cli/program.js')).href);
  const program = new Command();
  defineProgram(program);

  return { files: { ...exported, 'reachable.txt': reachable, 'command.txt': describeCommand(program) }, problems };
}

function describeCommand(command, parents = []) {
  const names = [...parents, command.name()];
  const flags = command.options.map(({ flags, description, defaultValue, conflictsWith }) => {
    const initial = defaultValue === undefined ? '' : ` = ${JSON.stringify(defaultValue)}`;
    const conflicts = conflictsWith.length === 0 ? '' : ` (not with ${conflictsWith.join(', ')})`;
    return `  ${flags}${initial}${conflicts}: ${description}\n`;
  });
  const own = `${names.join(' ')} ${command.usage()}\n${flags.sort().join('')}`;
  return [own, ...command.commands.map((child) => describeCommand(child, names))].join('\n');
}
