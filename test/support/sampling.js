// How much the random tests try. `RUNS=5000 SEED=7 npm test` is a long run on other inputs.

/** Parameters for `fc.assert`. The seed is fixed, so that a run never fails by luck alone. */
export function sampling(usualRuns) {
  return { numRuns: Number(process.env.RUNS ?? usualRuns), seed: Number(process.env.SEED ?? 1) };
}
