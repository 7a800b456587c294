import { expect, test } from 'vitest';
import type { Changes } from '../../../features/diff/diff-revision.ts';
import { changesMarkdown } from './markdown.ts';

const nothing: Changes = {
  revision: 'main',
  commit: 'abc',
  values: [],
  sentences: [],
  pages: [],
  entries: [],
  broken: [],
  stale: [],
  staleNames: [],
  notes: [],
};

function changesSaying(text: string, count = 1): Changes {
  const at = { file: text, line: 3, column: 1 };
  const shown = (value: string) => ({ type: 'string', value, text: value });
  const each = <Item>(make: (n: number) => Item) => Array.from({ length: count }, (_, n) => make(n));
  const tag = { text, prints: text, sameUnit: true, untaggedAt: at };
  return {
    ...nothing,
    revision: text,
    staleNames: each((n) => ({
      ...at,
      length: 1,
      text,
      sentence: text,
      kind: text,
      prototype: text,
      change: 'renamed',
      old: text,
      new: text,
      usedBy: text,
      needs: text,
      cause: { ...at, line: n },
      probability: 1,
      evidence: [],
      fix: text,
    })),
    entries: each(() => ({ id: text, old: { title: text, parent: text }, new: { title: text, parent: null } })),
    values: each((n) => ({
      prototype: text,
      component: text,
      member: `M${n}`,
      old: shown(text),
      new: shown(''),
      cause: at,
    })),
    sentences: each((n) => {
      const line = { old: text, new: text };
      const card = { name: text, prototype: `P${n}`, lines: [{ ...line, cause: { ...at, line: n } }] };
      return [
        { ...at, ...line },
        { ...at, ...line, card },
      ];
    }).flat(),
    pages: each(() => ({ file: text, change: 'added' })),
    broken: each(() => ({ ...at, code: 'link-dead', severity: 'error', message: text, hint: text })),
    stale: each((n) => ({
      ...at,
      length: 2,
      number: text,
      sentence: text,
      kind: text,
      prototype: text,
      field: text,
      aggregate: null,
      change: 'value',
      probability: 1,
      evidence: ['the value is equal'],
      value: text,
      crossesZero: false,
      old: n,
      new: 2,
      cause: at,
      tag,
      expression: text,
      fact: { text },
    })),
    notes: [text],
  };
}

/** What is left for a renderer to interpret, once fenced blocks and code spans are taken out. */
function outsideCode(markdown: string): string {
  return markdown.replace(/^ {2}(`{3,})\w+\n.*?^ {2,5}\1`* *$/gms, '').replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
}

test('with no changes it says so', () => {
  expect(changesMarkdown(nothing)).toBe('## Guidebook changes\n\nSince `main`: nothing has changed for readers.\n');
});

test.each(['@team <img src=x> [a](b) #12', '` @team `` <b>', '```\n@team\n\n# <b>', '\\|@team|<b>\\'])(
  '%j stays text',
  (text) => {
    const markdown = changesMarkdown(changesSaying(text));
    expect(markdown).toContain('@team');
    expect(outsideCode(markdown)).not.toMatch(/[@<[]|#\d/);
    expect(markdown.trimEnd().split('\n').at(-1)!.match(/\|/g)).toHaveLength(5);
  },
);

test('a huge change still fits in a comment, with some of each section and a count of the rest', () => {
  const markdown = changesMarkdown(changesSaying('я'.repeat(200), 2000));
  expect(Buffer.byteLength(markdown)).toBeLessThan(65_536);
  expect(markdown.match(/^…and 19\d\d more/gm)).toHaveLength(8);
});

test('the likeliest causes outlast the cut, however many places the first one has', () => {
  const [name] = changesSaying('a'.repeat(200)).staleNames;
  const alarms = (count: number, probability: number, prototypeOf: (n: number) => string) =>
    Array.from({ length: count }, (_, n) => ({ ...name!, line: n, probability, usedBy: prototypeOf(n) }));
  const staleNames = [
    ...alarms(300, 0.99, () => 'First'),
    ...alarms(1, 0.9, () => 'Second'),
    ...alarms(340, 0.6, String),
  ];
  expect(changesMarkdown({ ...nothing, staleNames })).toMatch(/First.*Also at .* and 285 more.*Second.*…and \d+ more/s);
});

test('a member that is newly tagged is one row, after the values that changed', () => {
  const [change] = changesSaying('a').values;
  const fresh = [...'AB'].map((prototype, line) => ({
    ...change!,
    prototype,
    old: null,
    cause: { ...change!.cause!, line },
  }));
  expect(changesMarkdown({ ...nothing, values: [...fresh, change!] })).toMatch(
    /\| `a.a.M0` .*\n\| `A.a.M0`, also on `B` \| `\(none\)` .*\| {2}\|\n$/,
  );
});

test('a new branch of the tree is one item, but an entry that moved into it is another', () => {
  const under = (parent: string | null) => ({ title: 'T', parent });
  const entries = [
    { id: 'Law', old: null, new: under(null) },
    { id: 'Fines', old: null, new: under('Law') },
    { id: 'Rates', old: null, new: under('Fines') },
    { id: 'Ranks', old: under(null), new: under('Law') },
  ];
  expect(changesMarkdown({ ...nothing, entries }).match(/^- .*/gm)).toEqual([
    '- `Law` is new: `T` at the top. So are `Fines`, `Rates`, under it.',
    '- `Ranks` was `T` at the top, and is now `T` under `Law`.',
  ]);
});

test('descendants that changed alike share a row', () => {
  const [change] = changesSaying('a').values;
  const values = [...'ABCDEFGH'].map((prototype) => ({ ...change!, prototype }));
  expect(changesMarkdown({ ...nothing, values })).toContain(
    '| `A.a.M0`, also on `B`, `C`, `D`, `E`, `F` and 2 more | `a` |',
  );
});
