import { describe, expect, test } from 'vitest';
import { writePath } from '../../../shared/expressions/write-path.ts';
import { isUnknown } from '../../../shared/value.ts';
import { probeClass, probeGame, probePath } from '../../../test/support/csharp-game.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { plainWorkshop, workshopGame } from '../../../test/support/workshop-game.ts';
import { loadSnapshot } from '../snapshot/build-snapshot.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { constantFiles, constantsIn } from './constants.ts';
import { evaluate } from './evaluate.ts';
import { formatResult } from './evaluated-value.ts';

const game = (more = {}) => loadSnapshot(tempProject({ ...workshopGame, ...more }));

/** A value's type and text, an unknown one's reason, or a problem's span, message and nearest names. */
function outcome(snapshot: Snapshot, expression: string) {
  const { value, problem } = evaluate(snapshot, expression);
  if (problem) return [expression.slice(problem.span.start, problem.span.end), problem.message, ...problem.nearest];
  return isUnknown(value) ? `? ${value.reason}` : `${value.type} ${formatResult(value, undefined, 'en-US').text}`;
}

function expectOutcomes(snapshot: Snapshot, expected: Record<string, unknown>) {
  expect(Object.fromEntries(Object.keys(expected).map((each) => [each, outcome(snapshot, each)]))).toEqual(expected);
}

describe('in a game', () => {
  test('names members, entries, items, constants and CVars', async () => {
    expectOutcomes(await game(), {
      'Rat.Body.Speed': 'int 3',
      "entity['Mk1.5'].Body.Speed": 'int 8',
      'entity.Rat.Name': 'string rat',
      'potion.Tonic.Price': 'float 300',
      'potion.Tonic.LocalizedName': 'string tonic',
      'potion.Tonic.Effects[0].Amount': 'float 0.5',
      'potion.Tonic.Effects[^1].Amount': 'int 4',
      'potion.Tonic.Effects[0]._amount': 'float 2',
      'potion.Tonic.Effects[1].Time': 'TimeSpan? NULL',
      'potion.Tonic.Effects[1].Time?.TotalSeconds ?? 9': 'int 9',
      "Rat.Body.Thresholds['200.5']": 'Health Dead',
      'Rat.Body.Thresholds[100]': 'Health Hurt',
      "Rat.Body.Thresholds.KeyOf('Dead')": 'FixedPoint2 200.5',
      'Rat.Body.Thresholds.KeyOf(Health.Hurt)': 'FixedPoint2 100',
      'Rat.Body.Bite.Blunt': 'FixedPoint2 1.5',
      'Rat.Body.Bite.Values.Sum()': 'FixedPoint2 3.5',
      'Rat.Body.Organs[1]': 'string lungs',
      'Rat.Body.Blood.Price': 'float 300',
      'potion[Rat.Body.Blood].ID': 'string Tonic',
      'Physics.Shift.TotalHours': 'double 1.5',
      'Content.Shared.Physics.Limits.Most': 'int 7',
      'Settings.DockTime / 60': 'float 3',
      'ShiftSystem.Countdown': 'TimeSpan 00:10:00',
      'ShiftSystem.Stars(Health.Alive)': 'int 5',
      'BodyComponent.Speed': 'int 3',
      "'a\"b'": 'string a"b',
      "$'{Rat.Body.Organs['0'.Length]:x}' + 'c'.PadLeft(2, '-')": 'string lungs-c',
    });
  });

  test('arithmetic and LINQ use the types that the values really have', async () => {
    expectOutcomes(await game(), {
      'Rat.Body.Speed / 2': 'int 1',
      '-potion.Tonic.Effects[0].Amount * 3': 'float -1.5',
      'Math.Max(potion.Tonic.Effects[1].Amount, 2L)': 'long 4',
      '(int) potion.Tonic.Effects[0].Amount': 'int 0',
      'potion.Tonic.Effects.Sum(e => e.Amount)': 'float 4.5',
      'potion.Tonic.Effects.Select(e => e.Amount).Average()': 'float 2.25',
      'potion.Water.Effects.Sum(e => e.Amount)': 'int 0',
      'potion.Tonic.Effects.Count(e => e is Stun && e.Amount > 3)': 'int 1',
      'Rat.Body.Speed > 2 ? potion.Water.Price : 0': 'float 1',
      'potion.Count': 'int 2',
      '[1, 2.5].Max()': 'double 2.5',
      'Rat.Body.Bite.Sum(entry => entry.Value)': 'FixedPoint2 3.5',
      'potion.OrderBy(p => p.Price).Select(p => p.ID)': 'IEnumerable<string> Water, Tonic',
      "entity.Where(e => e.Has('Body')).Max(e => e.Body.Speed)": 'int 8',
      'Physics.Levels.Reverse().First()': 'int 3',
    });
  });

  test('a wrong step has its place and the nearest names', async () => {
    expectOutcomes(await game(), {
      'Ratt.Body.Speed': ['Ratt', expect.stringContaining('There is no entity'), 'Rat'],
      'Tonic.Price': ['Tonic', expect.any(String), 'potion.Tonic'],
      '1 + Rat.Bodi.Speed': ['Bodi', 'Rat has no component Bodi.', 'Body'],
      'Rat.Body.Sped': ['Sped', 'BodyComponent has no member Sped.', 'Speed'],
      'Rat.Body.limits': ['limits', expect.any(String), 'Thresholds'],
      "potion['Tonik'].Price": ['Tonik', 'There is no potion Tonik.', 'Tonic'],
      'BaseMob.Body.Speed': ['BaseMob', expect.stringContaining('abstract'), 'Rat'],
      'Rat.Body.Bite.Hea': ['Hea', 'Rat.Body.Bite has no key Hea. It has Blunt, Heat.', 'Heat'],
      'potion.Tonic.Effects[2]': ['2', 'potion.Tonic.Effects has the items 0 to 1.'],
      'potion.Tonic.Effects.Select(e => e.Time)': ['Time', 'Heal has no member Time.'],
      'potion.Tonic.Effects[1].Time.Ticks': ['Ticks', expect.stringContaining('is null')],
      'entity.Count(e => e.Sprite != null)': ['Sprite', expect.stringContaining("e.Has('Sprite')")],
      "Rat.Body.Thresholds[0] == 'Dead'": [expect.any(String), "An expression can't use == on Health and string."],
      'Physics.Presure': ['Presure', expect.any(String), 'Pressure'],
      'Math.Flor(1.5)': ['Flor', expect.any(String), 'Floor'],
      '2 * (Rat.Body.Speed + true)': ['Rat.Body.Speed + true', expect.stringContaining('int and bool')],
      Physics: ['Physics', expect.stringContaining('is a C# type')],
      "Rat.Body['Speed": ["'Speed", expect.stringContaining('no closing')],
      '(1 + 2': ['2', 'The expression is incomplete.'],
      '1; } class X { object M => 2': [';', expect.stringContaining('does not parse')],
      ' ': [' ', 'The expression is empty.'],
    });
  });

  test('a valid expression can still be unknown', async () => {
    expectOutcomes(await game(), {
      'Rat.Body.Luck + 1': expect.stringMatching(/^\? .*randomness.*Workshop.cs:36/),
      'Rat.Sprite.Scale': expect.stringMatching(/^\? the source of .*Sprite/),
      'ShiftSystem._round': expect.stringMatching(/^\? other code may assign _round/),
      '1 / (Rat.Body.Speed - 3)': '? the code throws DivideByZeroException',
      'Enumerable.Range(0, 999).Sum(a => Enumerable.Range(0, 999).Count())':
        expect.stringMatching(/^\? .*200000 steps/),
    });
  });

  test('changes nothing, even through a method of the game', async () => {
    const snapshot = await game();
    const refused = [expect.any(String), expect.stringContaining("can't change anything")];
    expectOutcomes(snapshot, {
      'Rat.Body.Speed = 9': refused,
      'Physics.Levels.Select(n => n++)': refused,
      'Physics.Levels.Clear()': refused,
      "Rat.Body.Organs.Remove('heart')": refused,
      'Physics.Grow()': 'int 4',
      'Physics.Grow() + 0': 'int 4',
      'Physics.Levels.Count': 'int 3',
    });
  });

  test('origins are the lines read, with the one that sets the value first', async () => {
    const snapshot = await game();
    const lines = (expression: string) =>
      evaluate(snapshot, expression)
        .origins()
        .map(({ at, through }) => `${at.file.split('/').at(-1)}:${at.line} ${through}`.trim());
    expect(lines("Rat.Body.Thresholds.KeyOf('Dead')")).toEqual(['mobs.yml:9 Rat,BaseMob']);
    expect(lines('Rat.Body.Bite.Heat / Settings.DockTime')).toEqual(['mobs.yml:23 Rat', 'Workshop.cs:11']);
    expect(lines('Rat.Body.Bite.Values.Sum()')).toEqual(['mobs.yml:22 Rat', 'mobs.yml:23 Rat']);
    expect(lines('Rat.Body.Blood.Price')).toEqual([
      'Workshop.cs:27 Tonic',
      'Workshop.cs:4',
      'Workshop.cs:3',
      'mobs.yml:18 Rat',
    ]);
    expect(lines('potion.Tonic.Effects.Sum(e => e.Amount)')).toEqual(['potions.yml:6 Tonic', 'Workshop.cs:22 Tonic']);
    expect(lines('potion.Min(p => p.Price)').filter((line) => line.includes(' '))).toEqual([
      'Workshop.cs:27 Tonic',
      'potions.yml:12 Water',
    ]);
    expect(lines('potion.Water.LocalizedName')).toEqual(['potions.yml:11 Water', 'Workshop.cs:28 Water']);
    expect(lines('Rat.Body.Organs.Count')).toEqual(['mobs.yml:19 Rat']);
  });

  test('speaks the locale that it is given, and reports faults in the content', async () => {
    const snapshot = await game({ 'Resources/Prototypes/bad.yml': '- type: potion\n  id: Bad\n  price: lots\n' });
    const russian = evaluate(snapshot, 'potion.Tonic.LocalizedName + Rat.Name + 1.5', { locale: 'ru-RU' });
    expect(russian.value).toEqual({ type: 'string', value: 'тониккрыса1,5' });
    expect(evaluate(snapshot, 'potion.Bad.Price * 2')).toMatchObject({
      value: { type: 'unknown' },
      diagnostics: [{ code: 'value-wrong-type', line: 3 }],
    });
  });

  test('a value that differs between engines is unknown', async () => {
    const members = 'int sum; [DataField] public int A { get => 0; set => sum += 5; } public int Sum => sum;';
    const snapshot = await probeGame(members, 'a: 0');
    expect(outcome(snapshot, 'Thing.Probe.Sum')).toMatch(/^\? it depends on/);
  });

  test("lists a file's constants, each with an expression that gives its value", async () => {
    const twin = 'namespace Content.Server; static class Physics { const int Base = 1; }';
    const snapshot = await game({
      'Content.Server/Twin.cs': twin,
      'Content.Client/Twin.cs': twin.replace('Server', 'Client').replace('Base', 'Glow'),
      [probePath]: probeClass(''),
    });
    expect(constantFiles(snapshot).toSorted()).toEqual([
      'Content.Client/Twin.cs',
      'Content.Server/Twin.cs',
      'Content.Shared/Workshop.cs',
    ]);
    const constants = constantFiles(snapshot).flatMap((path) => constantsIn(snapshot, path));
    expect(constants.map(({ name }) => name).sort()).toEqual([
      'Base',
      'Base',
      'DockTime',
      'Glow',
      'Most',
      'Pressure',
      'Shift',
    ]);
    expect(constants.find(({ kind }) => kind === 'cvar')).toMatchObject({ cvarName: 'shuttle.dock_time' });
    for (const { expression, value } of constants) expect(evaluate(snapshot, expression).value).toEqual(value);
    expect(outcome(snapshot, 'Physics.Base')).toEqual(expect.arrayContaining(['Content.Server.Physics']));
  });
});

test("in a plain project, members are YAML's keys with inferred types", async () => {
  const snapshot = await loadSnapshot(tempProject(plainWorkshop));
  expectOutcomes(snapshot, {
    'Lamp.Light.Radius * 2': 'float 15',
    'Lamp.Light.Modes.Dim + Lamp.Light.Modes.Bright': 'float 3.5',
    "Lamp.Light.Modes['label']": 'string night',
    "Lamp.Light.Stages.KeyOf('High') + 1": 'int 21',
    "Lamp.Light.Stages['10']": 'string Low',
    'armor.Vest.Weight': 'int 3',
    '(1 - armor.Vest.Coefficients.Heat) * 100': 'float 50',
    'armor.Vest.Coefficients.Values.Sum()': 'float 1.5',
    'armor.Vest.Coefficients.Count': 'int 2',
    'armor.Vest.Layers.Sum(layer => layer.Thickness)': 'float 2.5',
    'armor.Vest.Layers[0].Thickness / 2': 'int 1',
    'armor.Count(each => each.Weight > 2)': 'int 1',
    [writePath('odd-kind', "it's", ['Size'])]: 'int 1',
    'armor.Vest.Wieght': ['Wieght', expect.any(String), 'Weight'],
    'Lamp.Item.Size': ['Size', expect.any(String)],
  });
  expect(evaluate(snapshot, 'armor.Vest.Coefficients.Cold').origins()).toMatchObject([{ at: { line: 18 } }]);
  expect(evaluate(snapshot, 'Lamp.Light.Modes.Dim').origins()).toMatchObject([{ at: { line: 6 } }]);
  expect(evaluate(snapshot, 'armor.Vest.Weight').origins()).toMatchObject([{ through: ['Vest', 'Base'] }]);
});
