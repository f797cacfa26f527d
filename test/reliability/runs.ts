const { VITE_FUZZ_TIMES = 1, VITE_FUZZ_SEED = 1 } = import.meta.env;

/** To hunt for longer, from another seed: `VITE_FUZZ_TIMES=100 VITE_FUZZ_SEED=2 npx vitest run test/reliability`. */
export const runs = (count: number) => ({
  numRuns: Math.ceil(count * Number(VITE_FUZZ_TIMES)),
  seed: Number(VITE_FUZZ_SEED),
});

export const PATIENCE = { timeout: 120_000 * Math.ceil(Number(VITE_FUZZ_TIMES)) };
