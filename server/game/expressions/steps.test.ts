import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempProject } from '../../../test/support/temp-project.ts';
import { workshopGame } from '../../../test/support/workshop-game.ts';
import { loadSnapshot } from '../snapshot/build-snapshot.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { prototypesNamedBy } from './children.ts';
import { evaluate } from './evaluate.ts';
import { formatResult } from './evaluated-value.ts';

const code = `namespace Content.Shared;
[RegisterComponent] public sealed partial class CageComponent : Component {
  [DataField(customTypeSerializer: typeof(PrototypeIdSerializer<EntityPrototype>))] public string? Holds;
  [DataField] public string Label = "";
  [DataField] public ComponentRegistry Grants = new();
  [DataField] public Dictionary<string, float> Shields = new();
}`;
const yaml = `
- { type: potion, id: Rat, name: brew, price: 7 }
- type: entity
  id: Cage
  components:
  - type: Cage
    holds: Rat
    label: Rat
    shields: { Tonic: 0.5 }
    grants: [{ type: Body, speed: 9 }, { type: PointLight, radius: 2.5 }]
  - { type: TimedDespawn }
  - { type: Fixtures, fixtures: { bars: { density: 40, shape: !type:PhysShapeCircle { radius: 0.25 } } } }
- { type: entity, id: BareCage, parent: Cage, components: [{ type: Fixtures }] }
`;
const game = (more = {}) =>
  loadSnapshot(
    tempProject({ ...workshopGame, 'Content.Shared/Cage.cs': code, 'Resources/Prototypes/cage.yml': yaml, ...more }),
  );

function expectTexts(snapshot: Snapshot, expected: Record<string, string>) {
  for (const [expression, text] of Object.entries(expected)) {
    const { value, problem } = evaluate(snapshot, expression);
    const formatted = formatResult(value, 'list', 'en-US');
    const shown = problem ? `invalid: ${problem.message} ${problem.nearest}`.trim() : formatted.text;
    expect(shown, expression).toBe(text);
  }
}

test('a string leads on to the prototype that it names, if that is certain', async () => {
  const snapshot = await game();
  expectTexts(snapshot, {
    'Cage.Cage.Holds.Name': 'rat',
    "Cage.Cage.Holds.Has('Body')": 'True',
    'Cage.Cage.Holds.Length': '3',
    'Cage.Cage.Label.Body.Speed': '3',
    'Cage.Cage.Label.Price': '7',
    'Cage.Cage.Label.Name': 'invalid: Rat is an id of the kinds entity, potion. Pick one: entity[Cage.Cage.Label].',
    "'Nobody'.Price": 'invalid: string has no member Price that the evaluator knows.',
  });
  expect(prototypesNamedBy(snapshot, 'Cage.Cage.Holds')).toEqual(['entity.Rat']);
  expect(prototypesNamedBy(snapshot, 'Cage.Cage.Label')).toEqual(['entity.Rat', 'potion.Rat']);
  expect(prototypesNamedBy(snapshot, 'Rat.Body.Speed')).toEqual([]);
});

test('a list of components is stepped into by name', async () => {
  expectTexts(await game(), {
    'Cage.Cage.Grants.Body.Speed': '9',
    "Cage.Cage.Grants['Body'].Component.Speed": '9',
    "Cage.Cage.Grants['Body'].Speed": '9',
    'Cage.Cage.Grants.Count': '2',
    'entity.Rat.Components.Body.Speed': '3',
    'Cage.Cage.Grants.Bode': 'invalid: Cage.Cage.Grants has no component Bode. Body',
  });
});

test('an absent entry may have a default, but a misspelt id may not', async () => {
  expectTexts(await game(), {
    "Cage.Cage.Shields.GetValueOrDefault('Tonic', 1)": '0.5',
    "Cage.Cage.Shields.GetValueOrDefault('Water', 1)": '1',
    "Rat.Body.Bite.GetValueOrDefault('Shock')": '0',
    "Cage.Cage.Shields.GetValueOrDefault('Watter', 1)": 'invalid: No prototype has the id Watter. Did you mean Water?',
  });
});

test("the engine's components have their values and defaults, and can still be declared", async () => {
  expectTexts(await game(), {
    'Cage.TimedDespawn.Lifetime': '5',
    'Cage.Cage.Grants.PointLight.Radius / 2': '1.25',
    'Cage.Fixtures.Fixtures.bars.Density * Cage.Fixtures.Fixtures.bars.Shape.Radius': '10',
    'BareCage.Fixtures.Fixtures.Count': '0',
    'Cage.Cage.Grants.PointLight.Falloff': '???',
  });
  const declared = await game({
    'protodata.yml': 'declarations: [{ id: TimedDespawn, members: { Lifetime: { type: int, default: 8 } } }]',
  });
  const path = { prototype: 'Cage', component: 'TimedDespawn', member: 'Lifetime' };
  expect(declared.dictionary.get(path)).toEqual({ type: 'int', value: 8 });
});

test('strings compare and change case as in .NET', async () => {
  expectTexts(await game(), {
    "string.CompareOrdinal('apple', 'Banana')": '31',
    "string.CompareOrdinal('ab', 'abcde')": '-3',
    "string.CompareOrdinal('abc', 'abcde')": '-100',
    "'İstanbul'.ToLower() + 'İ'.ToLowerInvariant()": 'istanbulİ',
    "'ıᾀ'.ToUpper() + 'ı'.ToUpperInvariant()": 'Iᾈı',
  });
});

test('a project that a link also leads to is read once', async () => {
  const root = tempProject({ ...workshopGame, 'Extra/.keep': '' });
  symlinkSync(join(root, 'Content.Shared'), join(root, 'Extra/Content.Shared'));
  expectTexts(await loadSnapshot(root), { 'ShiftSystem.Stars(Health.Alive)': '5' });
});
