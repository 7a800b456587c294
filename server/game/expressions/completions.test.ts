import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../../../test/support/property.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { plainWorkshop, workshopGame } from '../../../test/support/workshop-game.ts';
import { loadSnapshot } from '../snapshot/build-snapshot.ts';
import { childrenOf, completeExpression } from './completions.ts';
import { evaluate } from './evaluate.ts';

test.each([
  ['game', workshopGame, "entity['Mk1.5'].Body.Thresholds['200.5']"],
  ['plain project', plainWorkshop, 'armor.Vest.Layers[1].Thickness'],
])('every path in the tree of a %s is a valid expression', async (_, files, deepest) => {
  const snapshot = await loadSnapshot(tempProject(files));
  const paths = [''];
  for (const path of paths) paths.push(...childrenOf(snapshot, path).map(({ expression }) => expression));
  expect(paths).toContain(deepest);
  expect(paths.slice(1).filter((path) => evaluate(snapshot, path).problem)).toEqual([]);
});

test('completes half-typed text at the cursor', async () => {
  const snapshot = await loadSnapshot(tempProject(workshopGame));
  const completed = (marked: string) => {
    const text = marked.replace('|', '');
    const { span, items } = completeExpression(snapshot, text, marked.indexOf('|'));
    return items.map(({ insert }) => text.slice(0, span.start) + insert + text.slice(span.end));
  };
  const cases = {
    'po|': 'potion',
    '1 + Ph|': '1 + Physics',
    'M|': "entity['Mk1.5']",
    '(potion.To|nic.Price - 1': '(potion.Water.Price - 1',
    'Rat.|': 'Rat.Body',
    'Math.Max(Rat.Body.Bite.H|': 'Math.Max(Rat.Body.Bite.Heat',
    'Rat.Body.Thresholds.|': 'Rat.Body.Thresholds.KeyOf',
    "Rat.Body.Thresholds['|']": "Rat.Body.Thresholds['200.5']",
    'potion.Tonic.Effects[|': 'potion.Tonic.Effects[1',
    'potion.Tonic.Effects.Sum(e => 2 * e.|': 'potion.Tonic.Effects.Sum(e => 2 * e.Amount',
    'Rat.Body.Blood?.|': 'Rat.Body.Blood?.Price',
    'Physics.Shift.To|': 'Physics.Shift.TotalHours',
    'Settings.|': 'Settings.DockTime',
  };
  for (const [marked, wanted] of Object.entries(cases)) expect(completed(marked), marked).toContain(wanted);
  expect(completed('Nobody.|')).toEqual([]);
});

test('no text makes evaluation or completion fail', async () => {
  const snapshot = await loadSnapshot(tempProject(workshopGame));
  const words = `Rat .Body .Bite .Thresholds .Organs .Blood .Speed potion .Tonic .Effects .Amount entity Physics .Levels
    [0] ['Heat'] .KeyOf( .Sum( .Select( .Max() e=>e e ) ( [ ] ' " $' { } ?. ?? ? : + * - ^ , 1 2.5 null true is new[] (int)`;
  const text = fc.array(fc.constantFrom(...words.split(/\s+/)), { maxLength: 9 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (expression) => {
      const { value, problem, origins } = evaluate(snapshot, expression);
      expect(JSON.stringify([value, origins()])).not.toContain('the evaluator failed');
      if (problem) expect(problem.span.start).toBeLessThanOrEqual(Math.min(problem.span.end, expression.length));
      expect(completeExpression(snapshot, expression).span.end).toBe(expression.length);
    }),
    propertyRuns(300),
  );
});
