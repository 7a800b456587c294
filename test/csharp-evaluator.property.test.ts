import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { initCSharpParser } from '../server/game/csharp/syntax/parser.ts';
import { nextSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { randomExpression } from '../tools/csharp-oracle/grammar.ts';
import { ourResults } from '../tools/csharp-oracle/our-results.ts';
import { probeClass, probeGame, probePath, probeText, thing, thingsPath } from './support/csharp-game.ts';
import { propertyRuns } from './support/property.ts';

/** What is left of an exception that escaped the evaluator's own handling. */
const crash = /evaluator failed/;
const expression = fc.gen().map((draw) => randomExpression((below) => draw(fc.nat, below - 1), 4));
const token = fc.constantFrom(
  ...`( ) { } [ ] ; , . ? : ?. ?? => = + - < > ! " ' $" @" /* // \n#if \n#endif this base new null default var out ref is switch while(true) class
    return A B 1 0.5f int string List<int> ProbeComponent Field`.split(/ +/),
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), token), { maxLength: 4 });

function mutate(code: string, changes: [number, number, string][]): string {
  const tokens = code.split(/\b/);
  for (const [place, removed, added] of changes) tokens.splice(place % (tokens.length + 1), removed, ` ${added} `);
  return tokens.join('');
}

beforeAll(initCSharpParser);

test('no expression, valid or not, makes the evaluator throw or hang', () => {
  const batch = fc.array(fc.tuple(expression, edits), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(batch, (cases) => {
      const written = cases.flatMap(([code, changes]) => [code, mutate(code, changes)]);
      expect(
        ourResults(written).flatMap((result, index) => (crash.test(result) ? [written[index], result] : [])),
      ).toEqual([]);
    }),
    propertyRuns(25),
  );
});

test('nor does any damage to a component, or any YAML for its fields', async () => {
  const fixture = readFileSync(new URL('../tools/csharp-oracle/Fixture.cs', import.meta.url));
  const game = await probeGame('', '', { 'Content.Shared/Fixture.cs': fixture });
  const types = fc.constantFrom(
    'int',
    'float?',
    'decimal',
    'TimeSpan',
    'Gear',
    'Sides[]',
    'Color',
    'Crate',
    'Meter',
    'DamageSpecifier',
    'Dictionary<Gear, List<Vector2>>',
  );
  const yaml = fc.oneof(
    fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.stringify(value)),
    fc.constantFrom('1e999', '1,5', 'Low', '!type:Square {}', ''),
  );
  const members = (type: string) => `[DataField] public ${type} Field; int count = 2; const int B = 3;
    public ProbeComponent() { foreach (var i in new[] { 1, B }) count += i; }
    [DataField] public int Other { get => count; set { if (value is > 0 and < 9) count = value; } }
    public string A => $"{Field} {new Square(count).Area():F1}";
    void ISerializationHooks.AfterDeserialization() { while (count < 20) count *= B; }`;
  await fc.assert(
    fc.asyncProperty(types, edits, yaml, async (type, changes, value) => {
      const code = mutate(probeClass(members(type), 'Component, ISerializationHooks'), changes);
      const files = new Map([
        [probePath, Buffer.from(code)],
        [thingsPath, Buffer.from(thing(`field: ${value}\nother: ${value}`))],
      ]);
      const next = await nextSnapshot(game, game.files.withContents(files));
      if (next.prototypes.get('entity', 'Thing'))
        for (const member of ['A', 'Field', 'Other']) expect(probeText(next, member)).not.toMatch(crash);
    }),
    propertyRuns(200),
  );
});
