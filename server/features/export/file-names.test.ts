import { expect, test } from 'vitest';
import { FileNames } from './file-names.ts';

test('an ordinary id is its own file name, in any script', () => {
  const names = new FileNames([]);
  const ids = ['PortableGenerator', 'rule-C1_b', '007', 'Кухня', '発電機'];
  expect(ids.map((id) => names.stemFor(id))).toEqual(ids);
});

test('any other gets a name that every disk takes, and that no other has', () => {
  const names = new FileNames(['index']);
  const hard = ['Index', 'aux', 'COM1', 'nul.txt', 'a/b', 'a\\b', 'a:b', 'a?', '..', '', ' ', '_x', 'я'.repeat(300)];
  const stems = ['Power', 'power', 'é', 'e\u0301', ...hard].map((id) => names.stemFor(id));
  expect(new Set(stems.map((stem) => stem.normalize('NFD').toLowerCase())).size).toBe(stems.length);
  for (const stem of stems.slice(-hard.length)) expect(stem).toMatch(/^\p{L}[\p{L}\d-]{0,47}-[\da-f]{6}$/u);
});

test("a name does not depend on other pages' ids", () => {
  const crowded = new FileNames([]);
  crowded.stemFor('a b');
  expect(crowded.stemFor('a/b')).toBe(new FileNames([]).stemFor('a/b'));
});
