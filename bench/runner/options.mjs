import { parseArgs } from 'node:util';

const USAGE = `Usage: npm run bench -- [suite ...] [options]
  --quick                    fewer steps
  --only <id,id>             only these contenders
  --case <text>              only the cases with this in their name
  --profile <contender>      list the functions that take its time
  --allocations <contender>  list the functions that allocate
  --write                    put the figures in docs/performance.md`;

/** The size of the README's first example, which is chosen like a suite. */
export const BUNDLE = 'bundle';

export class UsageError extends Error {
  constructor(problem) {
    super(`${problem}\n${USAGE}`);
  }
}

function parse(args) {
  const flag = { type: 'boolean' };
  const text = { type: 'string' };
  const options = { quick: flag, write: flag, only: text, case: text, profile: text, allocations: text };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(error.message);
  }
}

export function readOptions(args) {
  const { values, positionals: suiteIds } = parse(args);
  const given = (...names) => names.filter((name) => values[name] !== undefined);
  const choosers = given('only', 'profile', 'allocations');
  if (choosers.length > 1) throw new UsageError(`--${choosers[0]} does not go with --${choosers[1]}.`);
  const [narrowing] = [...choosers, ...given('case')];
  if (values.write && narrowing)
    throw new UsageError(`--write takes whole suites, so it does not go with --${narrowing}.`);
  return {
    ...values,
    suiteIds,
    only: (values.only ?? values.profile ?? values.allocations)?.split(','),
    bundle: suiteIds.includes(BUNDLE) || (suiteIds.length === 0 && !narrowing),
  };
}

function requireOneOf(kind, id, known) {
  if (!known.includes(id)) throw new UsageError(`No ${kind} is named "${id}". Choose from: ${known.join(', ')}.`);
}

const shorten = ({ warmUp, measured }) => ({ warmUp: Math.ceil(warmUp / 2), measured: Math.ceil(measured / 4) });

const idsOf = (items) => items.map(({ id }) => id);

/** A scene is a case as it will be run: its `CaseOptions`, with its name, steps and contenders filled in. */
function scenesOf(suite, { quick, only, case: text = '' }) {
  return suite.cases
    .filter((name) => name.toLowerCase().includes(text.toLowerCase()))
    .map((name) => {
      const { steps = suite.steps, contenders: ids, ...rest } = suite.caseOptions?.[name] ?? {};
      const contenders = suite.contenders.filter(({ id }) => [ids, only].every((list) => list?.includes(id) ?? true));
      return { ...rest, name, steps: quick ? shorten(steps) : steps, contenders };
    })
    .filter(({ contenders }) => contenders.length > 0);
}

export function selectSuites(suites, options) {
  const { suiteIds, only = [] } = options;
  for (const id of suiteIds) requireOneOf('suite', id, [...idsOf(suites), BUNDLE]);
  const named = suites.filter(({ id }) => suiteIds.length === 0 || suiteIds.includes(id));
  for (const id of only) requireOneOf('contender', id, [...new Set(named.flatMap((suite) => idsOf(suite.contenders)))]);
  const selected = named
    .map((suite) => ({ ...suite, scenes: scenesOf(suite, options) }))
    .filter(({ scenes }) => scenes.length > 0);
  if (selected.length === 0 && options.case !== undefined) {
    const cases = named.flatMap((suite) => scenesOf(suite, { only: options.only })).map(({ name }) => name);
    throw new UsageError(`No case has "${options.case}" in its name. Choose from: ${cases.join('; ')}.`);
  }
  return selected;
}
