/** Options for `fc.assert`. `npm run fuzz` multiplies the runs, and takes a new seed, which a failure prints. */
export function runs(usual, offset = 0) {
  const { times = 1, seed = 1 } = globalThis.FUZZ ?? {};
  return { numRuns: usual * times, seed: seed + offset };
}
