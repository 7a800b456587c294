import { describe, expect, test } from 'vitest';
import { generatorGame, modifierSets, pagePath, tag } from '../../../test/support/generator-game.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import { auditPage, likelySources } from './audit.ts';
import { ruleOutEdit, type TextEdit, tieEdit } from './edits.ts';
import { searchByValue } from './search-by-value.ts';

const embed = (id: string) => `<GuideEntityEmbed Entity="${id}"/>\n`;
const edited = (text: string, { start, end, text: inserted }: TextEdit) =>
  text.slice(0, start) + inserted + text.slice(end);

async function audit(page: string, more: Files = {}) {
  const snapshot = await loadSnapshot(tempProject(generatorGame(page, more)));
  const file = snapshot.files.get(pagePath)!;
  const numbers = await auditPage(snapshot, file);
  for (const { source } of numbers) {
    if (source) expect(evaluate(snapshot, source.expression).value).toMatchObject({ value: source.value });
  }
  const verdicts = numbers.map(({ text, verdict, source }) => [text, verdict, source?.expression].join(' ').trim());
  return { snapshot, file, numbers, verdicts };
}

/** Each mob also has an armour that never changes, and so agrees with some numbers by chance. */
function mobs(stats: Record<string, [health: number, damage: string]>): Files {
  const entities = Object.entries(stats).map(
    ([id, [health, damage]]) =>
      `- type: entity\n  id: ${id}\n  components:\n  - type: Creature\n    limits: {0: Awake, ${health}: Gone}\n    hits: {${damage}}`,
  );
  return {
    'Resources/Prototypes/mobs.yml': entities.join('\n'),
    'Content.Shared/CreatureComponent.cs': `namespace Content.Shared;
public enum Life { Awake, Gone }
[RegisterComponent]
public sealed partial class CreatureComponent : Component
{
    [DataField] public Dictionary<int, Life> Limits = new();
    [DataField] public Dictionary<string, int> Hits = new();
    [DataField] public int Plating = 90;
}`,
  };
}

const herd = mobs({
  Ant: [35, 'Crush: 7, Burn: 3'],
  Bat: [64, 'Crush: 12, Burn: 4'],
  Cow: [120, 'Crush: 18, Burn: 6'],
  Dog: [75, 'Crush: 9, Burn: 14'],
  Eel: [240, 'Crush: 22, Burn: 11'],
});
const ids = ['Ant', 'Bat', 'Cow', 'Dog', 'Eel'];
const health = (id: string) => `${id}.Creature.Limits.KeyOf('Gone')`;
const blocks = (lines: string[]) =>
  lines.map((line, index) => `# ${index}a\n${embed(ids[index]!)}- ${line}\n`).join('\n');
const staleIn = ({ verdicts }: { verdicts: string[] }) => verdicts.filter((verdict) => verdict.includes(' stale '));

describe('prose', () => {
  test('units and arithmetic lead to the field', async () => {
    const page = `${embed('Dynamo')}Its output is 20 kW. It takes 5 minutes to warm up. Its efficiency is 25%.`;
    const { verdicts, numbers } = await audit(page);
    expect(verdicts).toEqual([
      '20 agrees Dynamo.Generator.Output / 1000.0',
      '5 agrees Dynamo.Generator.WarmUpTime.TotalMinutes',
      '25 stale Dynamo.Generator.Efficiency * 100',
    ]);
    expect(numbers[2]).toMatchObject({ line: 2, column: 71, confident: false, source: { valueText: '15' } });
  });

  test('both ends of a range take its unit', async () => {
    expect((await audit(`${embed('Dynamo')}Its output is от 20 до 700 кВт.`)).verdicts[0]).toBe(
      '20 agrees Dynamo.Generator.Output / 1000.0',
    );
  });

  test('a constant is known by its words', async () => {
    expect((await audit('The mains of the grid are at 115 volts.')).verdicts).toEqual(['115 agrees Grid.Mains']);
  });

  test('tags and facts are tied, and a fact that no longer holds says so', async () => {
    const { numbers } = await audit(`It makes ${tag()} W, or [fact="Grid.Mains"]110[/fact].`);
    expect(numbers).toMatchObject([
      { text: '20000', verdict: 'tied', source: { agrees: true } },
      { text: '110', verdict: 'tied', source: { agrees: false, valueText: '115' } },
    ]);
  });

  test.each([
    ['numbering', '230. Check the voltage.'],
    ['a name', 'The voltage of a V230 is high.'],
    ['an example', 'For example, take a voltage of 230.'],
    ['a calibre', 'Its voltage shells are 230 gauge.'],
    ['advice', 'Set the voltage to 230.'],
    ['a number that nothing points at', 'It comes in 7 colours.'],
  ])('%s is unknown', async (_, text) => {
    expect((await audit(embed('Dynamo') + text)).numbers).toMatchObject([{ verdict: 'unknown' }]);
  });

  test("the project's own messages translate a word", async () => {
    const { verdicts } = await audit(`${embed('Dynamo')}Его напряжение: 220.`, {
      'protodata.yml': 'locale: ru-RU\n',
      'Resources/Locale/ru-RU/a.ftl': 'meter-voltage = Напряжение\n',
    });
    expect(verdicts).toEqual(['220 stale Dynamo.Generator.Voltage']);
  });
});

describe('repeats', () => {
  test('blocks that agree show what a label means, and a chance agreement does not hide a stale one', async () => {
    const result = await audit(blocks(['Zdraví: 35', 'Zdraví: 64', 'Zdraví: 90', 'Zdraví: 75', 'Zdraví: 200']), herd);
    expect(staleIn(result)).toEqual([`90 stale ${health('Cow')}`, `200 stale ${health('Eel')}`]);
    expect(result.numbers.filter(({ confident }) => confident).map(({ text }) => text)).toEqual(['35', '64', '75']);
  });

  test('a threshold is found in its key in a plain project too', async () => {
    const page = blocks(['Zdraví: 35', 'Zdraví: 64', 'Zdraví: 90', 'Zdraví: 75']);
    const files = { 'prototypes/mobs.yml': herd['Resources/Prototypes/mobs.yml']!, 'guidebook/mobs.xml': page };
    const snapshot = await loadSnapshot(tempProject(files));
    const numbers = await auditPage(snapshot, snapshot.files.get('guidebook/mobs.xml')!);
    expect(numbers.filter(({ verdict }) => verdict === 'stale')).toMatchObject([
      { text: '90', source: { expression: health('Cow'), value: 120 } },
    ]);
  });

  test('a column is learnt when most of it is stale', async () => {
    const healths = [35, 64, 125, 75, 245, 48, 155, 86, 315];
    const many = mobs(Object.fromEntries(healths.map((each, index) => [`Mob${index}`, [each, 'Crush: 2']])));
    const rows = healths.map((each, index) => `${embed(`Mob${index}`)}<Box>${index < 4 ? each : each + 10}</Box>`);
    const page = `<Table Columns="2"><Box>Tvor</Box><Box>Zdraví</Box>${rows.join('')}</Table>`;
    expect(staleIn(await audit(page, many))).toHaveLength(5);
  });

  test('a label is learnt on one page and used on another', async () => {
    const other = {
      'Resources/ServerInfo/Guidebook/Other.xml': blocks(['Zdraví: 35', 'Zdraví: 64', 'Zdraví: 120', 'Zdraví: 75']),
    };
    expect((await audit(`${embed('Eel')}- Zdraví: 200`, { ...herd, ...other })).verdicts).toEqual([
      `200 stale ${health('Eel')}`,
    ]);
  });

  test('a word is learnt to stand for a key', async () => {
    const lines = ['7 úder, 3 žár', '12 úder, 4 žár', '18 úder, 6 žár', '14 žár', '8 žár, 22 úder'];
    expect(staleIn(await audit(blocks(lines.map((line) => `Útok: ${line}`)), herd))).toEqual([
      '8 stale Eel.Creature.Hits.Burn',
    ]);
  });

  test.each(['Hits: crush 3, burn 7', 'Hits: crush 3 burn 7'])(
    'in "%s" each word goes with the next number',
    async (line) => {
      expect((await audit(`${embed('Ant')}- ${line}`, herd)).verdicts).toEqual([
        '3 stale Ant.Creature.Hits.Crush',
        '7 stale Ant.Creature.Hits.Burn',
      ]);
    },
  );

  test("a number that equals the next column's field is not tied to it", async () => {
    const typed = ['17 17', '23 23', '137 137', '254 254', '361 361', '36 31', '48 39', '26 26'];
    const hits = typed.map((row) => row.replace(/(.+) /, 'Crush: $1, Burn: ').replace('Crush: 26', 'Crush: 21'));
    const alike = mobs(Object.fromEntries(hits.map((each, index) => [`Mob${index}`, [1, each]])));
    const rows = typed.map((row, index) => embed(`Mob${index}`) + row.replace(/\d+/g, '<Box>$&</Box>'));
    const page = `<Table Columns="3"><Box>Tvor</Box><Box>Úder</Box><Box>Žár</Box>${rows.join('')}</Table>`;
    const { numbers } = await audit(page, alike);
    expect(numbers.at(-4)).toMatchObject({ text: '48', source: { expression: 'Mob6.Creature.Hits.Crush' } });
    expect(numbers.at(-2)).toMatchObject({ text: '26', verdict: expect.not.stringMatching('agrees') });
  });

  test('lines under a box of embeds are theirs in turn', async () => {
    const lines = ['Tiny is gone at 35', 'Winged is gone at 64', 'Horned is gone at 75', 'Loyal is gone at 75'];
    const page = `<Box>${ids.slice(0, 4).map(embed).join('')}</Box>\n${lines.map((line) => `- ${line} hits.`).join('\n')}`;
    const { verdicts } = await audit(page, herd);
    expect(verdicts[2]).not.toContain('agrees');
    expect(verdicts[3]).toBe(`75 agrees ${health('Dog')}`);
  });

  test('brackets pair a number with its word of the label', async () => {
    expect((await audit(`${embed('Ant')}- Crush (burn) hits: 9 (5)`, herd)).verdicts).toEqual([
      '9 stale Ant.Creature.Hits.Crush',
      '5 stale Ant.Creature.Hits.Burn',
    ]);
  });

  test('a default that every block equals does not pass for the field that the words name', async () => {
    const component = 'Content.Shared/CreatureComponent.cs';
    const walkers = {
      ...herd,
      [component]: String(herd[component]).replace(
        '90;',
        '90;\n[DataField] public float Grip = 2.5f;\n[DataField] public float WalkSpeed = 4;',
      ),
    };
    const result = await audit(blocks(ids.map(() => 'Walk speed: 2.5')), walkers);
    expect(result.verdicts.filter((verdict) => verdict.includes('agrees'))).toEqual([]);
  });

  test("a key that another number's word names is not this one's", async () => {
    const { verdicts } = await audit(`${embed('Ant')}- Limits: 20 (dazed), 35 (gone)`, herd);
    expect(verdicts).toEqual(['20 unknown', `35 agrees ${health('Ant')}`]);
  });

  test('a label that fits no field raises no alarm', async () => {
    expect(staleIn(await audit(blocks(['Váha: 500', 'Váha: 2', 'Váha: 41', 'Váha: 75', 'Váha: 13']), herd))).toEqual(
      [],
    );
  });
});

describe('damage', () => {
  const crab = {
    ...modifierSets,
    'Content.Shared/ClawComponent.cs': `namespace Content.Shared;
[RegisterComponent]
public sealed partial class ClawComponent : Component
{
    [DataField] public DamageSpecifier Damage = new();
}`,
    'Resources/Prototypes/crab.yml': `- {type: damageType, id: Shock}
- {type: damageType, id: Blunt}
- {type: damageGroup, id: Brute, damageTypes: [Blunt, Slash]}
- {type: modifierSet, id: Chitin, coefficients: {Slash: 0.65, Heat: 1.45}}
- type: entity
  id: Crab
  components:
  - {type: Damageable, modifiers: Chitin}
  - {type: Claw, damage: {types: {Blunt: 6, Slash: 11}}}`,
  };

  test('a modifier that the set lacks is 1, and is never corrected unasked', async () => {
    const page = `${embed('Crab')}They take 35% less Slash damage, 45% more Heat damage and 25% more Shock damage.`;
    expect((await audit(page, crab)).numbers[2]).toMatchObject({
      verdict: 'stale',
      correctable: false,
      source: { expression: expect.stringContaining("GetValueOrDefault('Shock', 1)"), value: 0 },
    });
  });

  test("a group's name stands for the sum of its types", async () => {
    const { numbers } = await audit(`${embed('Crab')}Its claw deals 17 Brute damage.`, crab);
    expect(numbers).toMatchObject([{ verdict: 'agrees', source: { value: 17 } }]);
  });
});

describe('editors', () => {
  test('a draft offers sources, and tying a stale number corrects it', async () => {
    const { snapshot } = await audit('');
    const draft = SourceFile.fromText(pagePath, `${embed('Dynamo')}Its efficiency is [bold]12,5[/bold]%.`);
    const { number, sources } = (await likelySources(snapshot, draft, draft.text.indexOf(',')))!;
    expect(edited(draft.text, tieEdit(snapshot, draft, number, sources[0]!)!)).toContain(
      '[bold][fact="Dynamo.Generator.Efficiency * 100"]15,0[/fact][/bold]%',
    );
  });

  test.each([
    ['a paragraph', 'Its efficiency is 25%.'],
    ['a heading', '# Efficiency of 25%\nText.'],
  ])('a number in %s stays ruled out when it moves', async (_, text) => {
    const { snapshot, file, numbers } = await audit(text);
    const moved = `New words.\n\n${embed('Dynamo')}${edited(text, ruleOutEdit(snapshot, file, numbers[0]!)!)}`;
    expect(await auditPage(snapshot, SourceFile.fromText(pagePath, moved))).toMatchObject([
      { text: '25', verdict: 'unknown', ruledOut: true },
    ]);
  });

  test.each([
    ['0.75 kW', 'NFSolarPanel.Generator.Output / 1000.0'],
    ['15%', 'Dynamo.Generator.Efficiency * 100'],
    ['115', 'Grid.Mains'],
  ])('a search for %s finds %s', async (query, expression) => {
    const { snapshot } = await audit('');
    expect(await searchByValue(snapshot, query)).toMatchObject([{ expression }]);
  });
});
