import { describe, expect, test } from 'vitest';
import { embedsOver } from '../../../test/support/embeds.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import { embedFor, embedNames } from './embeds.ts';

const control = (name: string, body: string, more = '') => `
  public sealed partial class ${name} : BoxContainer, IDocumentTag, ISearchableControl {
    [Dependency] private readonly IPrototypeManager _all = default!;
    public bool TryParseTag(Dictionary<string, string> args, out Control? control) { control = this; ${body} return true; }
    ${more}
  }`;

const needs = (argument: string) => `if (!args.TryGetValue("${argument}", out var wanted)) return false;`;

function game(client: string, server = '') {
  return {
    'Content.Shared/Content.Shared.csproj': '<Project/>',
    'Content.Client/Content.Client.csproj': '<Project/>',
    'Content.Server/Content.Server.csproj': '<Project/>',
    'Content.Shared/Kinds.cs': `
      [Prototype] public sealed class ReagentPrototype : IPrototype {
        [IdDataField] public string ID { get; set; }
        [DataField] public string Name;
      }
      [Prototype] public sealed class SpellPrototype : IPrototype {
        [IdDataField] public string ID { get; set; }
        [DataField] public string School = "Fire";
        [DataField] public int Tier = 1;
        [DataField] public EntProtoId? Scroll;
        [DataField] public Dictionary<ProtoId<ReagentPrototype>, FixedPoint2> Cost = new();
        [DataField] public string AdminNote = "";
      }
      [Flags, FlagsFor(typeof(Machines))] public enum Machine { Oven = 1, Press = 2 }
      public sealed class Machines {}
      [Prototype("microwaveMealRecipe")] public sealed class MealPrototype : IPrototype {
        [IdDataField] public string ID { get; set; }
        [DataField] public string Result;
        [DataField] public int ResultCount = 1;
        [DataField] public string Group = "Other";
        [DataField] public uint Time = 7;
        [DataField] public bool Hidden;
        [DataField(customTypeSerializer: typeof(FlagSerializer<Machines>))] public int MadeIn = (int) Machine.Oven;
        [DataField] public Dictionary<string, FixedPoint2> Reagents = new();
      }
      public abstract class SharedSalveSystem : EntitySystem { public List<Salve> Salves = new(); }`,
    'Content.Client/Controls.cs': `public interface IDocumentTag {} public sealed class SalveListSystem : SharedSalveSystem {} ${client}`,
    'Content.Server/Systems.cs': server,
    'Resources/Locale/en-US/a.ftl':
      'spell-Bolt = bolt\nspell-Ash = ash\nspell-Mist = mist\nspell-tier = Tier { $tier }',
    'Resources/Prototypes/a.yml': `
- { type: reagent, id: Aloe, name: aloe }
- { type: entity, id: Paper, name: scroll of bolts, description: Crackles. }
- { type: entity, id: Pie, name: pie }
- { type: entity, id: Tart, name: tart }
- type: entity
  id: Balm
  name: balm
  components:
  - { type: Healing, damage: { types: { Heat: -5 } } }
  - { type: SolutionContainerManager, solutions: { gel: { reagents: [{ ReagentId: Aloe, Quantity: 2 }] } } }
- { type: spell, id: Bolt, tier: 2, scroll: Paper, cost: { Aloe: 1.5 }, adminNote: SECRET }
- { type: spell, id: Ash }
- { type: spell, id: Mist, school: Water }
- { type: microwaveMealRecipe, id: Pie, result: Pie }
- { type: microwaveMealRecipe, id: Tart, result: Tart, hidden: true, madeIn: [Oven, Press] }
- { type: microwaveMealRecipe, id: Balm, result: Balm, resultCount: 3, group: Aid, madeIn: [Press], reagents: { Aloe: 10 } }`,
  };
}

const ids = (shown: { data: unknown }) =>
  (shown.data as { anchor: string }[]).map(({ anchor }) => anchor.split('.')[1]);

describe("a fork's control that lists a kind of its own", () => {
  const spells = game(`
    ${control(
      'SpellGroup',
      `${needs('School')} Fill(wanted);`,
      `void Fill(string school) {
         var spells = _all.EnumeratePrototypes<SpellPrototype>().Where(s => s.School.Equals(school)).OrderByDescending(Rank).ThenBy(s => s.ID);
         foreach (var spell in spells) AddChild(new SpellCard(spell));
       }
       static int Rank(SpellPrototype spell) => spell.Tier;`,
    )}
    ${control(
      'SpellCard',
      `${needs('Spell')} if (!_all.TryIndex<SpellPrototype>(wanted, out var spell)) return false; Draw(spell);`,
      `public SpellCard(SpellPrototype spell) { Draw(spell); }
       void Draw(SpellPrototype spell) {
         AddChild(new GuideEntityEmbed(spell.Scroll));
         foreach (var (id, amount) in spell.Cost) AddLine(id, amount);
         foreach (var reagent in _all.EnumeratePrototypes<ReagentPrototype>()) AddChild(new Dot(reagent));
       }`,
    )}
    ${control(
      'SpellTiers',
      `int? tier = null;
       if (args.TryGetValue("Tier", out var text)) { if (!int.TryParse(text, out var parsed)) return false; tier = parsed; }
       foreach (var spell in _all.EnumeratePrototypes<SpellPrototype>().Where(s => tier == null || s.Tier == tier).OrderBy(s => Loc.GetString($"spell-{s.ID}"))) {
         AddChild(new Label { Text = Loc.GetString($"spell-{spell.ID}") });
         AddChild(new Label { Text = Loc.GetString("spell-tier", ("tier", spell.Tier)) });
       }`,
    )}
    ${control('SpellPrices', 'foreach (var spell in _all.EnumeratePrototypes<SpellPrototype>()) AddChild(new Price(spell.Tier * 100));')}
    ${control('SpellsKnown', 'foreach (var spell in _all.EnumeratePrototypes<SpellPrototype>().Where(s => Player.Knows(s))) AddChild(new SpellCard(spell));')}
    ${control('FirstSpells', 'foreach (var spell in _all.EnumeratePrototypes<SpellPrototype>().Take(2)) AddChild(new SpellCard(spell));')}`);

  test('selects and sorts as its C# does, and shows only what that reads', async () => {
    const show = await embedsOver(spells);
    const fire = show('SpellGroup', { School: 'Fire' });
    expect(ids(fire)).toEqual(['Bolt', 'Ash']);
    expect(fire.text).toContain('Scroll of bolts\nCrackles.\n');
    expect(fire.text).toContain('Cost:\n- aloe × 1.5');
    expect(JSON.stringify(fire)).not.toContain('SECRET');
    expect(show('SpellGroup', { School: 'Fier' }).problems).toMatchObject([{ suggestions: ['Fire'] }]);
    expect(show('SpellGroup').problems).toMatchObject([{ code: 'embed-argument' }]);
    expect(ids(show('SpellCard', { Spell: 'Bolt' }))).toEqual(['Bolt']);
    expect(show('SpellCard', { Spell: 'Blot' }).problems).toMatchObject([{ code: 'embed-target-missing' }]);
  });

  test('takes optional and parsed arguments, and shows the messages that it builds', async () => {
    const show = await embedsOver(spells);
    expect(show('SpellTiers').text).toBe('Ash\nTier 1\n\nBolt\nTier 2\n\nMist\nTier 1');
    expect(ids(show('SpellTiers', { Tier: '2' }))).toEqual(['Bolt']);
    expect(show('SpellTiers', { Tier: 'two' }).problems).toMatchObject([{ code: 'embed-argument', argument: 'Tier' }]);
  });

  test('is never guessed at', async () => {
    const show = await embedsOver(spells);
    expect(show('SpellPrices').text).toContain('Bolt\nTier:\n- ???');
    const unknown = show('SpellsKnown');
    expect(unknown).toMatchObject({ data: undefined, problems: [{ code: 'embed-part-unknown' }] });
    expect(unknown.problems[0]?.message).not.toContain('.cs');
    expect(embedNames(await loadSnapshot(tempProject(spells)))).not.toContain('FirstSpells');
  });

  test('gives way to an extension of its name', async () => {
    const extensions = { controls: { SpellGroup: () => 'Mine.' } };
    expect(embedFor(await loadSnapshot(tempProject(spells), { extensions }), 'SpellGroup')).toBeUndefined();
  });
});

test.each([
  ['meal.Hidden', ['Pie'], []],
  ['Player.Dislikes(meal)', ['Pie', 'Tart'], [{ code: 'embed-part-unknown' }]],
])("one of the game's own controls that skips %s shows %j", async (condition, shown, problems) => {
  const body = `${needs('Group')}
    foreach (var meal in _all.EnumeratePrototypes<MealPrototype>().Where(m => m.Group == wanted)) {
      if (${condition}) continue;
      AddChild(new GuideMicrowaveEmbed(meal));
    }`;
  const show = await embedsOver(game(control('GuideMicrowaveGroupEmbed', body)));
  const other = show('GuideMicrowaveGroupEmbed', { Group: 'Other' });
  expect(ids(other)).toEqual(shown);
  expect(other.problems).toMatchObject(problems);
});

describe("a control that lists what the server's system gathers", () => {
  const list = control(
    'SalveList',
    '',
    'public SalveList() { foreach (var salve in _systems.GetEntitySystem<SalveListSystem>().Salves.OrderBy(s => s.Name)) AddChild(new SalveCard(salve)); }',
  );
  const system = (more: string) => `
    public sealed class SalveSystem : SharedSalveSystem {
      [Dependency] private IPrototypeManager _all = default!;
      public void Reload() {
        foreach (var meal in _all.EnumeratePrototypes<MealPrototype>()) {
          if (meal.Hidden) continue;
          Machine machine = (Machine) meal.MadeIn;
          if (machine.HasFlag(Machine.Press)) { _found.Add(meal); }
        }
        foreach (var meal in _found) {
          ${more}
          var made = _all.Index<EntityPrototype>(meal.Result);
          made.TryGetComponent<HealingComponent>(out var healing);
          made.TryGetComponent<SolutionContainerManagerComponent>(out var solutions);
          Salves.Add(new Salve(meal, healing, solutions));
        }
      }
    }`;

  test('shows those recipes, with what each makes', async () => {
    expect((await embedsOver(game(list, system(''))))('SalveList').text?.split('\n')).toEqual([
      'Balm',
      ...['You need:', '- aloe × 10u', 'Cook for:', '7 seconds'],
      ...['Makes:', '- Balm × 3', 'Contains:', '- aloe × 2u', 'Heals:', '- 5 Heat'],
    ]);
  });

  test('is left alone where the system filters again', async () => {
    const snapshot = await loadSnapshot(tempProject(game(list, system('if (Tasty(meal)) continue;'))));
    expect(embedFor(snapshot, 'SalveList')).toBeUndefined();
  });
});
