import { expect, test } from 'vitest';
import { tempProject } from '../../../../test/support/temp-project.ts';
import { workshopGame } from '../../../../test/support/workshop-game.ts';
import { loadSnapshot } from '../../snapshot/build-snapshot.ts';
import { evaluate } from '../evaluate.ts';
import { literalsIn } from './list-literals.ts';

const main = 'Content.Shared/Reactor.cs';
const reactor = `namespace Content.Shared;
public sealed partial class Reactor {
  public int Spare = 9;
  public Reactor() { Rods = 0x10; }
  public float Limit(int cores) {
    var a = 1; // Not about the limit.
    // Each core is safe for this much.
    var limit = MaxCores /* per core */ *
      2.5f; // In kW.
    if (cores > 1_000L) { Wait(TimeSpan.FromMinutes(3), TimeSpan.FromSeconds(cores * 4)); }
#if DEBUG
    limit = MaxCores * 99;
#endif
    Log("Cores * 7");
    return Cores * 2 + Heat(-6);
  }
  public decimal Fee { get { return Base + 1.50m; } }
}`;
const files = {
  [main]: reactor,
  'Content.Shared/Reactor.Heat.cs':
    'namespace Content.Shared; partial class Reactor { int Limit() => Cool(Heat(-8)); }',
  'Content.Client/Reactor.cs': 'namespace Content.Client; class Reactor { int Limit() => Cores * 5; }',
};
const game = (more = {}) => loadSnapshot(tempProject({ ...workshopGame, ...files, ...more }));

test('gives the number at # with its own type, whatever the spacing, comments, strings and left-out code', async () => {
  const snapshot = await game();
  const values = [
    "literal('Reactor.Limit', 'Cores * #')",
    "literal('Reactor.Limit', 'MaxCores*#;')",
    "literal('Reactor.Limit', 'cores > #')",
    "literal('Reactor.Limit', '#))  ;') / 3",
    "literal('Reactor.Limit', 'Cool(Heat(-#') / 3",
    "literal('Reactor.Reactor', 'Rods = #')",
    "literal('Reactor.Fee', '#')",
    "literal('Content.Client.Reactor.Limit', 'Cores * #')",
  ].map((expression) => Object.values(evaluate(snapshot, expression).value).slice(0, 2).join(' '));
  expect(values).toEqual([
    'int 2',
    'float 2.5',
    'long 1000',
    expect.stringContaining('has 2 numbers'),
    'int 2',
    'int 16',
    'decimal 1.50',
    'int 5',
  ]);
  expect(evaluate(snapshot, "literal('Reactor.Limit', 'Cores * #') * 10").origins()).toMatchObject([
    { name: 'Reactor.Limit', at: { file: main, line: 15, column: 20 }, source: 'return Cores * 2 + Heat(-6);' },
  ]);
});

test.each([
  ["literal('Reactor.Limit', 'Core * #')", 'has no number in code like `Core * #`', 'Cores * #'],
  ["literal('Reactor.Limit', 'Heat(-#)')", 'has 2 numbers in code like', 'Cool(Heat(-#))'],
  ["literal('Reactor.Limits', '#')", 'Reactor declares no member Limits', 'Reactor.Limit'],
  ["literal('Reacter.Limit', '#')", 'no C# type named Reacter', 'Reactor.Limit'],
  ["literal('Reactor.Limit', '# * #')", 'exactly one #'],
  ["literal('Reactor.Limit')", "Write literal('Class.Member'"],
])('%s is invalid', async (expression, message, ...nearest) => {
  const { problem } = evaluate(await game(), expression);
  expect(problem?.message).toContain(message);
  expect(problem?.nearest).toEqual(expect.arrayContaining(nearest));
});

test('a member that does not parse is unknown, and lists nothing', async () => {
  const snapshot = await game({ [main]: reactor.replace('var a = 1;', 'var a = = 1;') });
  const { value, problem } = evaluate(snapshot, "literal('Reactor.Limit', 'Cores * #')");
  expect([value.type, problem]).toEqual(['unknown', undefined]);
  expect(literalsIn(snapshot, main).map(({ member }) => member)).toEqual(['Reactor', 'Fee']);
});

test('lists the numbers in code, with expressions that survive a change of every number', async () => {
  const literals = literalsIn(await game(), main);
  expect(literals.map(({ pattern, value, timeUnit }) => [pattern, value, timeUnit].join(' ').trim())).toEqual([
    'Rods = # 16',
    'a = # 1',
    'MaxCores * # 2.5',
    'cores > # 1000',
    'FromMinutes(#) 3 minutes',
    'cores * # 4',
    'Cores * # 2',
    expect.stringMatching(/Heat\(-#\).* 6$/),
    'Base + # 1.5',
  ]);
  expect(literals[2]).toMatchObject({
    owner: 'Reactor',
    member: 'Limit',
    at: { line: 9 },
    identifiers: ['limit', 'MaxCores'],
    comment: 'Each core is safe for this much. In kW.',
  });
  const changed = await game({ [main]: reactor.replace(/(?<![\w.])\d[\w.]*/g, '77') });
  for (const { expression } of literals) expect(evaluate(changed, expression).value).toMatchObject({ value: 77 });
  expect(literalsIn(changed, 'Content.Client/Reactor.cs')[0]?.expression).toBe(
    "literal('Content.Client.Reactor.Limit', 'Cores * #')",
  );
});
