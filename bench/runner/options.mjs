import { parseArgs } from 'node:util';

const USAGE = 'Usage: npm run bench -- [suite ...] [--quick] [--profile <contender>]';

export class UsageError extends Error {
  constructor(problem) {
    super(`${problem}\n${USAGE}`);
  }
}

export function readOptions(args) {
  try {
    const options = { quick: { type: 'boolean' }, profile: { type: 'string' } };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { ...values, suiteIds: positionals };
  } catch (error) {
    throw new UsageError(error.message);
  }
}

function requireOneOf(kind, id, known) {
  if (!known.includes(id)) throw new UsageError(`No ${kind} is named "${id}". Choose from: ${known.join(', ')}.`);
}

function shorten(suite) {
  const { warmUp, measured } = suite.steps;
  const steps = { warmUp: Math.ceil(warmUp / 2), measured: Math.ceil(measured / 4) };
  return { ...suite, steps };
}

const idsOf = (items) => items.map(({ id }) => id);

export function selectSuites(suites, { suiteIds, quick, profile }) {
  for (const id of suiteIds) requireOneOf('suite', id, idsOf(suites));
  let selected = suites.filter(({ id }) => suiteIds.length === 0 || suiteIds.includes(id));
  if (profile !== undefined) {
    requireOneOf('contender', profile, [...new Set(selected.flatMap(({ contenders }) => idsOf(contenders)))]);
    selected = selected.filter(({ contenders }) => idsOf(contenders).includes(profile));
  }
  return quick ? selected.map(shorten) : selected;
}
