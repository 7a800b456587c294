import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ForkedMap } from './forked-map.ts';

const edits = fc.array(fc.tuple(fc.nat(600).map(String), fc.option(fc.nat(3), { nil: undefined })), {
  maxLength: 400,
  size: 'max',
});

test('forks act as copies of a Map do, and know what changed, as they grow', () => {
  fc.assert(
    fc.property(fc.array(edits, { maxLength: 4 }), (rounds) => {
      let before = new ForkedMap<number>();
      let expected = new Map<string, number | undefined>();
      for (const round of rounds) {
        const after = before.fork();
        for (const [key, value] of round) after.set(key, value);
        const next = new Map([...expected, ...round]);
        const keys = [...next.keys()];
        expect(keys.map((key) => before.get(key))).toEqual(keys.map((key) => expected.get(key)));
        expect(keys.map((key) => after.get(key))).toEqual([...next.values()]);
        expect(after.keysChangedSince(before).sort()).toEqual(
          keys.filter((key) => next.get(key) !== expected.get(key)).sort(),
        );
        [before, expected] = [after, next];
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});
