/** Compares the evaluator with the installed C# compiler on random expressions. */
import { randomInt } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { program } from 'commander';
import fc from 'fast-check';
import { initCSharpParser } from '../server/game/csharp/syntax/parser.ts';
import { compiledResults } from './csharp-oracle/compiled-results.ts';
import { randomExpression } from './csharp-oracle/grammar.ts';
import { ourResults } from './csharp-oracle/our-results.ts';

const shown = 40;
const options = program
  .option('--cases <count>', 'how many expressions to generate', Number, 10_000)
  .option('--seed <number>', 'repeats an earlier run', Number)
  .option('--save <file>', "writes the compiler's results as test vectors")
  .parse()
  .opts<{ cases: number; seed?: number; save?: string }>();

const seed = options.seed ?? randomInt(1e9);
const generator = fc.gen().map((draw) => randomExpression((below) => draw(uniform, below), 1 + draw(uniform, 3)));
const generated = [...new Set(fc.sample(generator, { seed, numRuns: options.cases }))];
const vectors = compiledResults(generated).flatMap((result, index) =>
  result === undefined ? [] : [[generated[index] ?? '', result] as const],
);
if (options.save) writeFileSync(options.save, `[\n${vectors.map((vector) => JSON.stringify(vector)).join(',\n')}\n]\n`);

await initCSharpParser();
const ours = ourResults(vectors.map(([expression]) => expression));
const unequal = vectors
  .map(([expression, expected], index) => ({ expression, expected, actual: ours[index] ?? '' }))
  .filter(({ expected, actual }) => actual !== expected);
const declined = unequal.filter(({ actual }) => actual.startsWith('unknown: '));
const different = unequal.filter((result) => !declined.includes(result));
for (const { expression, expected, actual } of [...different.slice(0, shown), ...declined.slice(0, shown)])
  console.log(`${expression}\n  .NET: ${expected}\n  ours: ${actual}`);
console.log(
  `Seed ${seed}: ${vectors.length} of ${generated.length} expressions compile. ${different.length} differ, and ${declined.length} are unknown.`,
);
process.exitCode = different.length === 0 ? 0 : 1;

function uniform(below: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(below - 1));
}
