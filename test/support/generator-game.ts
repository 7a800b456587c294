/** A tiny game checkout with one page, which the tests of `check` and `diff` share. */
import type { Files } from './temp-project.ts';

export const pagePath = 'Resources/ServerInfo/Power.xml';
export const generatorsPath = 'Resources/Prototypes/generators.yml';
export const guidePath = 'Resources/Prototypes/guide.yml';
export const componentPath = 'Content.Shared/GeneratorComponent.cs';

export const tag = (prototype = 'Dynamo', member = 'Output', rest = ''): string =>
  `[protodata="${prototype}" comp="Generator" member="${member}"${rest}/]`;

export const guideEntry = (id: string, rest = '', text = '/ServerInfo/Power.xml'): string =>
  `- type: guideEntry\n  id: ${id}\n  name: power-title\n  text: ${text}\n${rest && `  ${rest}\n`}`;

export const generators = `- type: entity
  id: BaseDynamo
  abstract: true
  components:
  - type: Generator
    output: 20000

- type: entity
  id: Dynamo
  parent: BaseDynamo
  name: hand dynamo

- type: entity
  id: NFSolarPanel
  name: solar panel
  components:
  - type: Generator
    output: 750
`;

export const generatorComponent = `namespace Content.Shared;
[RegisterComponent]
public sealed partial class GeneratorComponent : Component
{
    [DataField, GuidebookData]
    public float Output;

    [DataField]
    public float Efficiency = 0.15f;

    [DataField]
    public TimeSpan WarmUpTime = TimeSpan.FromSeconds(300);

    [DataField, GuidebookData]
    public int Voltage = Grid.Mains * 2;

    [DataField, GuidebookData]
    public bool Portable = true;

    [DataField, GuidebookData]
    public List<int> Settings = new() { 1, 2 };

    [GuidebookData]
    public int Luck => new System.Random().Next();
}
`;

export function generatorGame(page: string | Buffer, more: Files = {}): Files {
  return {
    [pagePath]: page,
    [generatorsPath]: generators,
    [guidePath]: guideEntry('Power', 'priority: 0'),
    [componentPath]: generatorComponent,
    'Content.Shared/Grid.cs':
      'namespace Content.Shared;\npublic static class Grid\n{\n    public const int Mains = 115;\n}\n',
    'Resources/Locale/en-US/guide.ftl': 'power-title = Power\n',
    'Resources/keybinds.yml': 'binds:\n- function: OpenGuidebook\n  key: F1\n',
    ...more,
  };
}

/** The C# of other components, each given by its name and the declarations of its data fields. */
export function components(fields: Readonly<Record<string, readonly string[]>>): Files {
  const classes = Object.entries(fields).map(
    ([name, members]) => `[RegisterComponent]
public sealed partial class ${name}Component : Component
{
${members.map((member) => `    [DataField]\n    public ${member};\n`).join('')}}
`,
  );
  return { 'Content.Shared/OtherComponents.cs': `namespace Content.Shared;\n${classes.join('')}` };
}

/** A mob's set of damage modifiers, as the game declares one. */
export const modifierSets: Files = {
  ...components({ Damageable: ['ProtoId<ModifierSetPrototype> Modifiers'] }),
  'Content.Shared/ModifierSetPrototype.cs': `namespace Content.Shared;
[Prototype("modifierSet")]
public sealed partial class ModifierSetPrototype : IPrototype
{
    [IdDataField]
    public string ID { get; private set; } = default!;

    [DataField]
    public Dictionary<string, float> Coefficients = new();
}
`,
  'Resources/Prototypes/damage.yml': '- {type: damageType, id: Slash}\n- {type: damageType, id: Heat}',
};
