/** Property tests are seeded and quick. `FUZZ=100 FUZZ_SEED=7` runs the same tests 100 times as long, on other inputs. */
export function propertyRuns(runs: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.FUZZ_SEED ?? 14), numRuns: runs * Number(process.env.FUZZ ?? 1) };
}
