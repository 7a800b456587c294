import { describe, expect, test } from 'vitest';
import { type Files, tempProject } from '../../../../test/support/temp-project.ts';
import { loadSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import { checkProject } from '../check-project.ts';

const yaml = 'Resources/Prototypes/a.yml';
const ftl = 'Resources/Locale/en-US/a.ftl';

/** Each page is a root entry with its own id as its title. */
function game(pages: Record<string, string>, files: Files): Files {
  const ids = Object.keys(pages);
  const entry = (id: string) => `- { type: guideEntry, id: ${id}, name: title-${id}, text: /${id}.xml, priority: 1 }`;
  return {
    'Resources/Prototypes/guide.yml': ids.map(entry).join('\n'),
    'Resources/Locale/en-US/guide.ftl': ids.map((id) => `title-${id} = ${id}`).join('\n'),
    ...Object.fromEntries(ids.map((id) => [`Resources/${id}.xml`, pages[id]!])),
    ...files,
  };
}

async function findings(files: Files, codes = /./) {
  const all = await checkProject(await loadSnapshot(tempProject(files)));
  return all
    .filter(({ code }) => codes.test(code))
    .map(
      ({ severity, code, file, line, message }) => `${severity} ${code} ${file.split('/').at(-1)}:${line} ${message}`,
    );
}

describe('messages on cards', () => {
  const page = { Drinks: '<GuideReagentGroupEmbed Group="Drinks"/>' };

  test('a raw id and a failing message are warnings where they are written; plain words are not', async () => {
    const files = {
      [yaml]: [
        '- { type: reagent, id: Tea, group: Drinks, name: tea, desc: tea-desc, physicalDesc: looks-brown }',
        '- { type: reagent, id: Ale, group: Drinks, name: ale-name, desc: Quite plain words. }',
        '- { type: reagent, id: Tar, group: Other, name: tar-name }',
      ].join('\n'),
      [ftl]: 'unused = { $nothing }\ntea-desc = Brewed for { $minutes } minutes.\nale-name = { ale-brand }',
    };
    expect(await findings(game(page, files), /message/)).toEqual([
      expect.stringMatching(/^warning embed-message-failing a.ftl:2 .*tea-desc.*\{\$minutes\}/),
      expect.stringMatching(/^warning embed-message-failing a.ftl:3 .*\{ale-brand\}/),
      'warning embed-message-missing a.yml:1 There is no message looks-brown, so players see that id.',
      expect.stringMatching(/^warning prototype-message-missing a.yml:3 .*tar-name/),
    ]);
  });

  test("an entity's name counts if it is an id, and not if it only has hyphens", async () => {
    const embeds = ['Lamp', 'Gourd', 'Fork'].map((id) => `<GuideEntityEmbed Entity="${id}"/>`).join('');
    const files = {
      [yaml]: [
        '- { type: entity, id: Lamp, name: lamp-name }',
        '- { type: entity, id: Gourd, name: jack-o-lantern }',
        '- { type: entity, id: Fork }',
      ].join('\n'),
      [ftl]: 'ent-Fork = { ent-BaseFork }',
    };
    expect(await findings(game({ Things: embeds }, files), /message/)).toEqual([
      expect.stringMatching(/^warning embed-message-failing a.ftl:1 /),
      expect.stringMatching(/^warning embed-message-missing a.yml:1 .*lamp-name/),
    ]);
  });

  test("an effect's message counts, unless the game's C# defines the function that we lack", async () => {
    const files = {
      'Content.Shared/Content.Shared.csproj': '<Project/>',
      'Content.Shared/Effects.cs': `
        public abstract class EntityEffect {
          [DataField] public string Says;
          public string? GuidebookEffectDescription(IPrototypeManager all, IEntitySystemManager systems) => Loc.GetString(Says);
        }
        public sealed class Say : EntityEffect {}
        public sealed class Words { void Start() => _loc.AddFunction(culture, "SHOUT", Shout); }`,
      [yaml]: `- type: reagent\n  id: Tea\n  group: Drinks\n  plantMetabolism:\n${['is-gone', 'is-broken', 'is-loud']
        .map((id) => `  - !type:Say { says: ${id} }`)
        .join('\n')}`,
      [ftl]: 'is-broken = By { $amount }.\nis-loud = { SHOUT("hi") }',
    };
    expect(await findings(game(page, files), /^embed/)).toEqual([
      expect.stringMatching(/^warning embed-message-failing a.ftl:1 /),
      expect.stringMatching(/^warning embed-message-missing a.yml:5 .*is-gone/),
      expect.stringMatching(/^note embed-part-unknown a.yml:7 .*Say/),
    ]);
  });

  test("an effect's message counts where it fails for one number alone", async () => {
    const files = {
      'Content.Shared/Content.Shared.csproj': '<Project/>',
      'Content.Shared/Effects.cs': `
        public abstract class EntityEffect {
          [DataField] public int Times;
          public string? GuidebookEffectDescription(IPrototypeManager all, IEntitySystemManager systems) => Loc.GetString("hiccups", ("times", Times));
        }
        public sealed class Hiccup : EntityEffect {}`,
      [yaml]: `- { type: reagent, id: Ale, group: Drinks, plantMetabolism: [!type:Hiccup { times: 3 }] }
- { type: reagent, id: Tea, group: Drinks, plantMetabolism: [!type:Hiccup { times: 2 }] }`,
      [ftl]: 'hiccups = { $times ->\n  [2] { twice }\n *[other] { $times } times\n}',
    };
    expect(await findings(game(page, files), /^embed/)).toEqual([
      expect.stringMatching(/^warning embed-message-failing a.ftl:1 .*\{twice\}/),
    ]);
  });

  const effects = {
    'Content.Shared/Content.Shared.csproj': '<Project/>',
    'Content.Shared/Effects.cs': `
      public abstract class EntityEffect {
        public string? GuidebookEffectDescription(IPrototypeManager all, IEntitySystemManager systems) =>
          Loc.GetString("effect-line", ("effect", Loc.GetString("effect-glow", ("power", 2))));
      }
      public sealed class Glow : EntityEffect {}`,
    'Content.Client/Card.cs': `class Card { string Line() => Loc.GetString("guidebook-reagent-physical-description", ("description", 1), ("mood", 2)); }`,
    [yaml]: `- { type: reagent, id: Tea, group: Drinks, name: tea-name, desc: tea-desc, physicalDesc: tea-look, plantMetabolism: [!type:Glow {}] }`,
  };
  const messages = {
    'tea-name': 'tea',
    'tea-desc': 'It is [50%] water.',
    'tea-look': '[color=red]hot[/color]',
    'effect-line': '{ $effect }.',
    'effect-glow': 'Glows by { $power }',
    'guidebook-reagent-physical-description': 'Seems { $description }.',
  };
  const withMessage = (id: string, text: string) => {
    const lines = Object.entries({ ...messages, [id]: text }).map(([key, value]) => `${key} = ${value}`);
    return findings(game(page, { ...effects, [ftl]: lines.join('\n') }), /^(embed|markup)/);
  };
  const lineOf = (id: string) => Object.keys(messages).indexOf(id) + 1;

  test.each(['tea-name', 'tea-look', 'effect-line', 'effect-glow', 'guidebook-reagent-physical-description'])(
    'markup that the game throws on is one error, at the message that holds it: %s',
    async (id) => {
      expect(await withMessage(id, `${messages[id as keyof typeof messages]} [color=red hot[/color]`)).toEqual([
        expect.stringMatching(new RegExp(`^error markup-syntax a.ftl:${lineOf(id)} .*\\[color=red hot`)),
      ]);
    },
  );

  const choice = (variable: string) => `{ $${variable} ->\n  [1] one\n *[other] many\n}`;

  test.each(['tea-desc', 'effect-glow', 'guidebook-reagent-physical-description'])(
    'a choice by a variable that is never passed is a warning: %s',
    async (id) => {
      expect(await withMessage(id, choice('count'))).toEqual([
        expect.stringMatching(new RegExp(`^warning embed-message-failing a.ftl:${lineOf(id)} .*\\$count`)),
      ]);
    },
  );

  test("a variable that only the fork's C# passes is no fault, nor are brackets in a plain description", async () => {
    expect(await withMessage('guidebook-reagent-physical-description', choice('mood'))).toEqual([]);
  });

  test('a faulty number on a card is reported at its line', async () => {
    const files = {
      [yaml]: [
        '- { type: reagent, id: Tea, group: Drinks }',
        '- { type: reaction, id: Hot, minTemp: "1,500", products: { Tea: 1 } }',
        '- { type: reaction, id: Odd, products: { Tea: lots } }',
      ].join('\n'),
    };
    expect(await findings(game(page, files))).toEqual([
      expect.stringMatching(/value-comma a.yml:2 .*reads 1500/),
      expect.stringMatching(/value-wrong-type a.yml:3 /),
    ]);
  });
});

describe('messages of prototypes that no page shows', () => {
  const missing = async (prototypes: string[], files: Files = {}) => {
    const all = { [yaml]: prototypes.join('\n'), [ftl]: 'shop-hat = Hat\nshop-hat-about = Warm.', ...files };
    return findings(game({ Home: 'Text.' }, all), /message/);
  };

  test('a text is an id where the rest of its kind name messages, or where it ends as ids do', async () => {
    expect(
      await missing([
        '- { type: listing, id: Hat, name: shop-hat, description: shop-hat-about }',
        '- { type: listing, id: Cap, parent: Hat, description: shop-cap-about }',
        '- { type: listing, id: Fez, parent: Cap, name: A plain fez }',
        '- { type: seed, id: Gourd, name: jack-o-lantern, description: gourd-desc }',
      ]),
    ).toEqual([
      'warning prototype-message-missing a.yml:2 There is no message shop-cap-about, which this listing has as its description.',
      expect.stringMatching(/^warning prototype-message-missing a.yml:4 .*gourd-desc/),
    ]);
  });

  test('or where the C# says so', async () => {
    const code = {
      'Content.Shared/Content.Shared.csproj': '<Project/>',
      'Content.Shared/Trait.cs': `[Prototype("trait")] public sealed partial class TraitPrototype : IPrototype {
        [IdDataField] public string ID; [DataField] public LocId Name; [DataField] public string Title; }`,
    };
    expect(await missing(['- { type: trait, id: Tall, name: trait-tall, title: well-built }'], code)).toEqual([
      expect.stringMatching(/^warning prototype-message-missing a.yml:1 .*trait-tall/),
    ]);
  });
});

test('each group with cards on no page gets one note', async () => {
  const files = {
    [yaml]: `- { type: reagent, id: Tea, group: Drinks }
- { type: reagent, id: Tar, group: Goo }
- { type: reagent, id: Sap, group: Goo }
- { type: reagent, id: Mud, group: Goo }
- { type: microwaveMealRecipe, id: Bun }`,
  };
  const page = '<GuideReagentGroupEmbed Group="Drinks"/><GuideReagentEmbed Reagent="Mud"/>';
  expect(await findings(game({ Drinks: page }, files))).toEqual([
    'note cards-on-no-page a.yml:2 2 reagents of the group Goo are on no page: Tar, Sap.',
    'note cards-on-no-page a.yml:5 A recipe of the group Other is on no page: Bun.',
  ]);
  expect(await findings(game({ Drinks: 'No cards.' }, files))).toEqual([]);
});

describe('help buttons', () => {
  const pages = { Power: '[textlink="Wires" link="Wires"] [textlink="Food" link="Food"]', Wires: '', Food: '' };
  const withHelp = (fields: string) => {
    const files = game(pages, {
      [yaml]: `- { type: entity, id: Lamp, components: [{ type: GuideHelp, ${fields} }] }\n- { type: entity, id: Torch, parent: Lamp }`,
    });
    const guide = 'Resources/Prototypes/guide.yml';
    return { ...files, [guide]: String(files[guide]).replace('id: Power,', 'id: Power, children: [Wires],') };
  };

  test.each([
    ['guides: [Power, Food]', []],
    ['guides: [Fod]', [/^warning help-entry-dead a.yml:1 .*"Fod"/]],
    ['guides: [Food, Food]', [/^warning help-entry-dead a.yml:1 Food is listed twice/]],
    ['guides: [Power]', [/^note help-link-outside Power.xml:1 .*Lamp.* links to Food do nothing/]],
    ['guides: [Power], includeChildren: false', [/links to Wires, Food do nothing/]],
  ])('with {%s}', async (fields, expected) => {
    expect(await findings(withHelp(fields))).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });
});

describe('in a project that is not in English', () => {
  const english = 'Put the fuel in the generator, and make sure that you have a wrench with you.';
  const project = (locale: string, translated: string, titles: string) =>
    game(
      { Done: translated, Left: english, Copied: '' },
      { 'protodata.yml': `locale: ${locale}\nfallbackLocale: en-US`, [`Resources/Locale/${locale}/a.ftl`]: titles },
    );

  test('pages and titles in English are noted, by their letters where those differ', async () => {
    const titles = 'title-Done = Готово\ntitle-Copied = Copied';
    expect(await findings(project('ru-RU', 'Заправьте генератор PACMAN топливом.', titles))).toEqual([
      expect.stringMatching(/^note page-untranslated Left.xml:1 /),
      expect.stringMatching(/^note title-untranslated a.ftl:2 .*Copied/),
      expect.stringMatching(/^note title-untranslated guide.yml:2 .*Left/),
    ]);
  });

  test('and otherwise by their words', async () => {
    const titles = 'title-Done = Fertig\ntitle-Copied = Copied';
    expect(
      await findings(project('de-DE', 'Gib den Treibstoff in den Generator, also in die Maschine.', titles)),
    ).toEqual([
      expect.stringMatching(/^note page-untranslated Left.xml:1 /),
      expect.stringMatching(/^note title-untranslated guide.yml:2 /),
    ]);
  });
});
