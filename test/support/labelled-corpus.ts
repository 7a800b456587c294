/**
 * A small game of our own whose numbers are labelled in place: `«20=Source»` is true, `«20!Source»` is stale, and `«20»`
 * has no source. The labels are taken out of the text before it is written.
 */
import type { Row } from '../../tools/score/labels.ts';
import type { Files } from './temp-project.ts';

const component = (name: string, members: string): string =>
  `[RegisterComponent]\npublic sealed partial class ${name}Component : Component\n{\n${members}\n}\n`;

const code = `namespace Content.Shared;
public enum MobState { Alive, Critical, Dead }
${component('MobThresholds', '[DataField] public Dictionary<int, MobState> Thresholds = new();')}
${component('MeleeWeapon', '[DataField] public DamageSpecifier Damage = new();\n[DataField] public float AttackRate = 1f;')}
${component('Movement', '[DataField] public float WalkSpeed = 2.5f;\n[DataField] public float SprintSpeed = 4.5f;')}
${component('Damageable', '[DataField] public ProtoId<DamageModifierSetPrototype>? DamageModifierSet;')}
${component('Magazine', '/// <summary>How many darts it holds.</summary>\n[DataField] public int Capacity = 30;')}
${component(
  'Kiln',
  `/// <summary>How long a batch takes to bake.</summary>
[DataField] public TimeSpan FiringTime = TimeSpan.FromSeconds(90);
[DataField] public float MaxTemperature = 1473.15f;
[DataField] public float PowerDraw = 1000;
[DataField] public float CrackChance = 0.12f;
[DataField] public int MaxPots = 8;`,
)}
[Prototype]
public sealed partial class DamageModifierSetPrototype : IPrototype
{
[IdDataField] public string ID { get; private set; } = default!;
[DataField] public Dictionary<string, float> Coefficients = new();
}
`;

const mobs = { Stoat: [35, 70, 6, 3.8], Heron: [45, 95, 11, 5.2], Boar: [120, 160, 18, 4.2], Adder: [20, 40, 9, 3.4] };

const mobYaml = Object.entries(mobs).map(
  ([name, [critical, dead, slash, sprint]]) => `- type: entity
  id: Mob${name}
  name: ${name.toLowerCase()}
  components:
  - type: MobThresholds
    thresholds:
      0: Alive
      ${critical}: Critical
      ${dead}: Dead
  - type: MeleeWeapon
    damage:
      types:
        Slash: ${slash}
        Blunt: 5
  - type: Movement
    sprintSpeed: ${sprint}
  - type: Damageable
    damageModifierSet: Hide
`,
);

const dataYaml = `${['Slash', 'Blunt', 'Piercing', 'Heat', 'Cold', 'Shock'].map((id) => `- type: damageType\n  id: ${id}\n`).join('')}
- type: damageModifierSet
  id: Hide
  coefficients:
    Heat: 1.35
    Cold: 0.6
- type: entity
  id: Kiln
  name: kiln
  components:
  - type: Kiln
    powerDraw: 7500
    maxPots: 12
- type: entity
  id: DartCase
  name: dart case
  description: A tin case that holds «14!DartCase.Magazine.Capacity» darts.
  components:
  - type: Magazine
    capacity: 18
- type: entity
  id: DartDrum
  name: dart drum
  description: A drum with room for «45=DartDrum.Magazine.Capacity» darts. In service for «200» years.
  components:
  - type: Magazine
    capacity: 45
`;

/** The boar's block is out of date, and the adder's names a kind of damage that it does not deal. */
function statBlock(name: string, [critical, dead, slash, sprint]: readonly number[]): string {
  const [mob, isOld] = [`Mob${name}`, name === 'Boar'];
  const mark = (value = 0, source: string, old = value): string =>
    isOld && old !== value ? `«${old}!${source}»` : `«${value}=${source}»`;
  const threshold = (state: string): string => `${mob}.MobThresholds.Thresholds.KeyOf('${state}')`;
  const second =
    name === 'Adder'
      ? `«5!${mob}.MeleeWeapon.Damage.GetValueOrDefault('Piercing', 0)» Piercing`
      : `«5=${mob}.MeleeWeapon.Damage.Blunt» Blunt`;
  return `## ${name}
<GuideEntityEmbed Entity="${mob}"/>
- Health: ${mark(critical, threshold('Critical'), 100)} (critical), ${mark(dead, threshold('Dead'), 120)} (dead)
- Damage: ${mark(slash, `${mob}.MeleeWeapon.Damage.Slash`, 15)} Slash, ${second}
- Sprint speed: ${mark(sprint, `${mob}.Movement.SprintSpeed`)} m/s
`;
}

const hide = 'damageModifierSet.Hide.Coefficients';

const texts = {
  'Resources/Prototypes/data.yml': dataYaml,
  'Resources/ServerInfo/Wildlife.xml': `<Document>\n${Object.entries(mobs)
    .map(([name, stats]) => statBlock(name, stats))
    .join('\n')}</Document>`,
  'Resources/ServerInfo/Boars.xml': `<Document>
# Boars
<GuideEntityEmbed Entity="MobBoar"/>
They take «35=(${hide}.Heat - 1) * 100»% more Heat damage and «40=(1 - ${hide}.Cold) * 100»% less Cold damage.

They take «25!(${hide}.GetValueOrDefault('Shock', 1) - 1) * 100»% more Shock damage.

Bring at least «3» friends. The first was seen in «2291».
</Document>`,
  'Resources/ServerInfo/Kilns.xml': `<Document>
# The kiln
<GuideEntityEmbed Entity="Kiln"/>
A kiln draws «7.5=Kiln.Kiln.PowerDraw / 1000» kW of power. Its maximum temperature is «1200=Kiln.Kiln.MaxTemperature - 273.15» °C.

A batch takes «90=Kiln.Kiln.FiringTime.TotalSeconds» seconds to bake. It fits a maximum of «12=Kiln.Kiln.MaxPots» pots.

Each has a «15!Kiln.Kiln.CrackChance * 100»% chance to crack.

For example, suppose that you have «7» orders. A potter earns about «300» credits a shift.
</Document>`,
};

export function labelledCorpus(): { files: Files; rows: Row[] } {
  const rows: Row[] = [];
  const unlabelled = (file: string, text: string, line: number): string => {
    let removed = 0;
    return text.replace(
      /«([\d.]+)([=!]?)([^»]*)»/g,
      (whole: string, number: string, sign: string, expression: string, at: number) => {
        const verdict = sign === '' ? 'none' : sign === '=' ? 'agrees' : 'stale';
        const form = file.endsWith('.yml') ? 'description' : text.startsWith('-') ? 'list' : 'prose';
        rows.push({
          file,
          line: String(line),
          column: String(at - removed + 1),
          text: number,
          verdict,
          form,
          expression,
        });
        removed += whole.length - number.length;
        return number;
      },
    );
  };
  const written = Object.entries(texts).map(([file, text]) => [
    file,
    text
      .split('\n')
      .map((each, index) => unlabelled(file, each, index + 1))
      .join('\n'),
  ]);
  const entries = ['Wildlife', 'Boars', 'Kilns'].map(
    (id) => `- type: guideEntry\n  id: ${id}\n  name: ${id}\n  text: /ServerInfo/${id}.xml\n`,
  );
  const files = {
    ...Object.fromEntries(written),
    'Resources/Prototypes/mobs.yml': mobYaml.join('\n'),
    'Resources/Prototypes/guide.yml': entries.join(''),
    'Content.Shared/Components.cs': code,
  };
  return { files, rows };
}
