import { describe, expect, test } from 'vitest';
import { probeGame, thingsPath } from '../../../test/support/csharp-game.ts';
import { numbersIn } from '../../../test/support/numbers-in.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot } from '../snapshot/build-snapshot.ts';
import { componentView, prototypeView } from './view.ts';

const recipeClass = `namespace Content.Shared;
  public enum Stage { Raw, Done }
  [DataDefinition] public sealed partial class Part { [DataField] public int Amount = 1; [IncludeDataField] public Tag Tag = new(); }
  [DataDefinition] public sealed partial class Tag { [DataField("label")] public string Text = "none"; }
  [ImplicitDataDefinitionForInheritors] public abstract partial class Effect {}
  public sealed partial class Burn : Effect { [DataField] public TimeSpan Lasts = TimeSpan.FromMinutes(1); }
  [Prototype] public sealed partial class RecipePrototype : IPrototype {
    [IdDataField] public string ID { get; } = default!;
    [DataField("minTemp")] public float Coldest = 273.15f;
    [DataField] public Dictionary<string, Part> Parts = new();
    [DataField] public Dictionary<int, Stage> Stages = new();
    [DataField] public List<int> Marks = new();
    [DataField] private List<Effect> _effects = new();
    public float Celsius => Coldest - 273.15f;
  }`;

const soup = `- type: recipe
  id: Base
  parts: {Salt: {amount: 2, label: fine}, Water: {}}
- type: recipe
  id: Soup
  parent: Base
  stages: {90: Done}
  _effects: [!type:Burn {}]
`;

async function recipe(yaml, withCode = true) {
  const snapshot = withCode
    ? await probeGame('', '', { 'Content.Shared/Recipe.cs': recipeClass, 'Resources/Prototypes/soup.yml': yaml })
    : await loadSnapshot(tempProject({ 'prototypes/soup.yml': yaml }));
  return prototypeView(snapshot, snapshot.prototypes.get('recipe', 'Soup'));
}

const numbers = (view) => Object.fromEntries([...numbersIn(view)].map((each) => [each.path, each.number()]));

describe('a view', () => {
  test('takes types and defaults from the C#, whatever the fallback says', async () => {
    const view = await recipe(soup);
    const coldest = view.get('minTemp', { type: 'int', default: '0' });
    expect([coldest.number(), coldest.node, coldest.isDescribed]).toEqual([273.15, undefined, true]);
    expect(coldest.origin()).toMatchObject({ kind: 'default', at: { file: 'Content.Shared/Recipe.cs', line: 9 } });
    const label = view.get('parts').get('Salt').get('label');
    expect([label.text(), label.path]).toEqual(['fine', '.Parts.Salt.Tag.Text']);
    expect(label.origin()).toMatchObject({ kind: 'yaml', at: { line: 3 }, through: ['Soup', 'Base'] });
    expect(view.member('_effects').items()[0].typeName).toBe('Burn');
    expect(view.get('nothing', { type: 'int', default: '1' }).number()).toBeUndefined();
  });

  test('walks every number, with defaults, keys and computed members', async () => {
    expect(numbers(await recipe(soup))).toEqual({
      '.Coldest': 273.15,
      '.Celsius': 0,
      '.Parts.Salt.Amount': 2,
      '.Parts.Water.Amount': 1,
      ".Stages.KeyOf('Done')": 90,
      '._effects[0].Lasts': 60,
    });
  });

  test('infers types, or takes the fallback, where there is no C#', async () => {
    const view = await recipe(soup, false);
    expect(view.get('minTemp', { type: 'float', default: '20' }).number()).toBe(20);
    expect(view.get('minTemp').value().type).toBe('unknown');
    const amounts = view
      .get('parts')
      .entries()
      .map(({ key, value }) => [key.text(), value.get('amount', { type: 'FixedPoint2', default: '1' }).number()]);
    expect(amounts).toEqual([
      ['Salt', 2],
      ['Water', 1],
    ]);
    expect(view.get('_effects').items()[0].typeName).toBe('Burn');
    expect(numbers(view)).toEqual({ '.Parts.Salt.Amount': 2 });
  });

  test.each([true, false])('reads a comma as a tag does, and reports it (with C#: %s)', async (withCode) => {
    const view = await recipe('- type: recipe\n  id: Soup\n  minTemp: 1,500\n  marks: [1, x, 3]\n', withCode);
    expect(view.get('minTemp', { type: 'float' }).number()).toBe(1500);
    const marks = view.get('marks', { type: 'List<int>' });
    expect(marks.value().type).toBe('unknown');
    expect(marks.items().map((mark) => mark.number())).toEqual([1, undefined, 3]);
    expect(new Set(view.diagnostics().map(({ code, line }) => `${code} ${line}`))).toEqual(
      new Set(['value-comma 3', 'value-wrong-type 4']),
    );
  });

  test('reads a component of the engine, and YAML under a type of the engine, by fallbacks', async () => {
    const snapshot = await probeGame('[DataField] public Elsewhere Far;', '', {
      [thingsPath]:
        '- type: entity\n  id: Thing\n  components:\n  - {type: Probe, far: {size: 4}}\n  - {type: Glow, scale: "2, 1"}\n',
    });
    const entity = snapshot.prototypes.get('entity', 'Thing');
    const glow = componentView(snapshot, entity, 'Glow');
    expect(glow.get('scale', { type: 'Vector2' }).value().value).toEqual({ x: 2, y: 1 });
    expect(glow.get('visible', { type: 'bool', default: 'true' }).bool()).toBe(true);
    const far = componentView(snapshot, entity, 'Probe').get('far');
    expect([far.value().type, far.get('size').number(), far.get('size').isDescribed]).toEqual(['unknown', 4, false]);
    expect(componentView(snapshot, entity, 'Other')).toBeUndefined();
  });
});
