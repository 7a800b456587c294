import { expect, test } from 'vitest';
import { initCSharpParser } from '../server/game/csharp/syntax/parser.ts';
import { ourResults } from '../tools/csharp-oracle/our-results.ts';
import vectors from '../tools/csharp-oracle/vectors.generated.json';

test('the evaluator agrees with what the C# compiler gave', async () => {
  await initCSharpParser();
  const ours = ourResults(vectors.map(([expression]) => expression!));
  expect(vectors.length).toBeGreaterThan(500);
  expect(vectors.map(([expression], index) => [expression, ours[index]])).toEqual(vectors);
});
