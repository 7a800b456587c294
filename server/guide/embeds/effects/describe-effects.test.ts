import { describe, expect, test } from 'vitest';
import { embedsOver } from '../../../../test/support/embeds.ts';
import { tempProject } from '../../../../test/support/temp-project.ts';
import { finish } from '../../../base/resumable.ts';
import { loadSnapshot, nextSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import { embedFor } from '../embeds.ts';

const tonic = (effects: string[]) => `
- type: reagent
  id: Tonic
  name: tonic
  metabolisms:
    Drink:
      effects: [${effects.join(', ')}]
`;

async function lines(files: Record<string, string>, locale = 'en-US') {
  const show = await embedsOver(files);
  return show('GuideReagentEmbed', { Reagent: 'Tonic' }, locale).text?.split('\n').slice(2);
}

describe('with no C#', () => {
  test.each([
    [
      '!type:HealthChange { damage: { types: { Heat: -2, Cold: 0.5 } } }',
      'Heals 2 Heat damage and deals 0.5 Cold damage.',
    ],
    [
      '!type:Vomit { probability: 0.025, conditions: [!type:ReagentCondition { reagent: Tonic, min: 5, max: 9 }] }',
      'With a 2.5% chance, turns the stomach, if the body holds from 5 to 9u of tonic.',
    ],
    [
      '!type:Vomit { conditions: [!type:ReagentCondition { reagent: Tonic, min: 5, inverted: true }] }',
      'Turns the stomach, if ReagentCondition (reagent: Tonic; min: 5; inverted: true).',
    ],
    ['!type:SatiateThirst {}', 'SatiateThirst'],
    ['!type:Glow { radius: 2, colors: ["[red]", blue] }', 'Glow (radius: 2; colors: [red], blue)'],
    ['!type:Hum { hertz: 440 }', 'Hums at 440 Hz.'],
  ])('%s', async (effect, words) => {
    const own = { 'guidebook/locale/en-US/a.ftl': 'embed-effect-Hum = hums at { $hertz } Hz' };
    expect(await lines({ 'prototypes/a.yml': tonic([effect]), ...own })).toEqual([
      'Drink, at 0.5u a second',
      `- ${words}`,
    ]);
  });
});

describe("with the game's C#", () => {
  const game = {
    'Content.Shared/Content.Shared.csproj': '<Project/>',
    'Content.Shared/Effects.cs': `
      [Prototype] public sealed partial class ReagentPrototype : IPrototype {
        [IdDataField] public string ID { get; set; }
        [DataField] public string Name;
        [DataField] public Dictionary<string, ReagentEffectsEntry> Metabolisms;
        public string? GuidebookReagentEffectDescription(IPrototypeManager all, IEntitySystemManager systems, EntityEffect effect, FixedPoint2 rate) =>
          effect.Words(all, systems, rate);
      }
      public sealed class ReagentEffectsEntry { [DataField("metabolismRate")] public FixedPoint2 Pace = FixedPoint2.New(0.75f);
        [DataField] public EntityEffect[] Effects; }
      public sealed class WarmthSystem : EntitySystem { public float Multiplier { get; private set; } = 2f; }
      public enum Spot { Toes, Ears }
      public abstract class EntityEffect {
        public virtual string? Words(IPrototypeManager all, IEntitySystemManager systems, FixedPoint2 rate) => null;
      }
      public sealed class Quiet : EntityEffect {}
      public sealed class Warm : EntityEffect {
        [DataField] public float Degrees = 0.1f;
        [DataField] public Spot Spot = Spot.Ears;
        public override string? Words(IPrototypeManager all, IEntitySystemManager systems, FixedPoint2 rate) => Loc.GetString("warm",
          ("by", Degrees * systems.GetEntitySystem<WarmthSystem>().Multiplier), ("spot", Spot), ("rate", rate),
          ("like", all.Index<ReagentPrototype>("Model").Name));
      }
      public sealed class Vomit : EntityEffect {
        public override string? Words(IPrototypeManager all, IEntitySystemManager systems, FixedPoint2 rate) => Mystery.Words();
      }`,
    'Resources/Locale/en-US/a.ftl': `warm = Warms the { $spot ->\n [ears] ears\n *[toes] toes\n} by { $by } for each { $rate }u, like { $like }.`,
    'Resources/Prototypes/model.yml': '- { type: reagent, id: Model, name: tea }',
    'Resources/Prototypes/a.yml': tonic(['!type:Warm {}', '!type:Quiet {}', '!type:Vomit { force: 3 }']),
  };

  test('its own code gives the words and defaults; what it hides is hidden, and what we cannot run shows its fields', async () => {
    expect(await lines(game)).toEqual([
      'Drink, at 0.75u a second',
      '- Warms the ears by 0.2 for each 0.75u, like tea.',
      '- ??? Vomit (force: 3)',
    ]);
    expect(await lines(game, 'de-DE')).toContain('- Warms the ears by 0,2 for each 0.75u, like tea.');
  });

  test.each([
    ['public List<string> PlantMetabolisms;', true],
    ['', false],
  ])("with {%s} in the game's guide entry, effects on plants are shown: %s", async (member, shown) => {
    const files = {
      ...game,
      'Content.Shared/Entry.cs': `public struct ReagentGuideEntry { ${member} }
        public sealed partial class ReagentPrototype { [DataField] public List<EntityEffect> PlantMetabolism; }`,
      'Resources/Prototypes/a.yml': '- { type: reagent, id: Tonic, plantMetabolism: [!type:Warm {}] }',
    };
    expect((await lines(files))?.join().includes('Warms')).toBe(shown);
  });

  test.each([
    ['Resources/Prototypes/model.yml', 'tea', 'cocoa', 'like cocoa'],
    ['Content.Shared/Effects.cs', '0.1f', '4f', 'by 8 '],
    ['Resources/Locale/en-US/a.ftl', 'Warms', 'Heats', 'Heats the'],
  ] as const)('an edit to %s rewords the effect', async (path, from, to, expected) => {
    const before = await loadSnapshot(tempProject(game));
    const card = (snapshot: typeof before) =>
      JSON.stringify(
        finish(embedFor(snapshot, 'GuideReagentEmbed')!.build(new Map([['Reagent', 'Tonic']]), snapshot, 'en-US')).data,
      );
    expect(card(before)).not.toContain(expected);
    const edit = new Map([[path, Buffer.from(game[path].replace(from, to))]]);
    expect(card(await nextSnapshot(before, before.files.withContents(edit)))).toContain(expected);
  });
});
