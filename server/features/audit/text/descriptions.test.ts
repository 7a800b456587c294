import { describe, expect, test } from 'vitest';
import { control } from '../../../../test/support/game-client.ts';
import { generatorGame } from '../../../../test/support/generator-game.ts';
import { type Files, tempProject } from '../../../../test/support/temp-project.ts';
import { loadSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import { descriptionFiles } from './descriptions.ts';
import { readPage } from './mentions.ts';

const yaml = 'Resources/Prototypes/things.yml';
const english = 'Resources/Locale/en-US/things.ftl';
const russian = 'Resources/Locale/ru-RU/things.ftl';

/** Each number as the source spells it at its offsets, with its text's key and subjects. */
async function numbers(files: Files, page = '') {
  const snapshot = await loadSnapshot(tempProject(generatorGame(page, files)));
  return descriptionFiles(snapshot).flatMap((file) =>
    readPage(snapshot, file).mentions.map(({ start, end, passage: { key, about = [], shownOn = [] } }) =>
      [file.text.slice(start, end), key, ...about.map(({ id }) => id), ...shownOn.map(() => 'page')].join(' '),
    ),
  );
}

const entity = (id: string, ...lines: string[]) =>
  `- type: entity\n  id: ${id}\n${lines.map((line) => `  ${line}\n`).join('')}`;

describe('descriptions in YAML', () => {
  test.each([
    ['plain', 'Holds 14 darts, or 2.5 bolts. # 99'],
    ['plain, over lines', 'Holds\n    14 darts,\n\n    or 2.5 bolts.'],
    ['on the next line', '\n    Holds 14 darts, or 2.5 bolts.'],
    ['single-quoted', "'It''s ''full'' at 14 darts,\n    or 2.5 bolts.'"],
    ['double-quoted', '"\\"Caf\\u00e9\\"\\n\\t\\x20\\U0001F600 14 darts\\\n    \\ or 😀 2.5 bolts."'],
    ['folded', '>- # 99\n    Holds: 14\n    darts, or\n\n    2.5 bolts.'],
    ['literal', '|2\n      Darts: 14\n    Bolts: 2.5'],
    ['anchored', '&text Holds 14 darts, or 2.5 bolts.'],
    ['marked up', '"[color=#112233]14[/color] darts, [font size=20]2.5[/font] bolts."'],
  ])('finds the bytes of each number: %s', async (_, scalar) => {
    const text = entity('Box', `description: ${scalar}`, 'suffix: 7');
    for (const written of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`])
      expect(await numbers({ [yaml]: written })).toEqual([
        '14 entity.Box.description Box',
        '2.5 entity.Box.description Box',
      ]);
  });

  test('a description is about the concrete heirs that still show it', async () => {
    const text = [
      entity('Base', 'abstract: true', 'description: Holds 14 darts.'),
      entity('Small', 'parent: Base'),
      entity('Tiny', 'parent: Small'),
      entity('Own', 'parent: Base', 'description: A box.'),
      entity('Translated', 'parent: Base'),
      entity('Unused', 'abstract: true', 'description: Holds 5 darts.'),
    ].join('');
    expect(await numbers({ [yaml]: text, [english]: 'ent-Translated = box\n  .desc = A box.' })).toEqual([
      '14 entity.Base.description Small Tiny',
    ]);
  });

  test('any kind and any component may have one, in YAML or as a message', async () => {
    const text = `- type: perk\n  id: Quick\n  description: perk-9-desc
- type: perk\n  id: Slow\n  desc: You are 15% slower.
- type: perk\n  id: Lost\n  description: perk-10-desc
${entity('Ghost', 'components:', '- type: Role', '  roleDescription: role-desc')}${entity('Heir', 'parent: Ghost')}`;
    const messages = 'perk-9-desc = You are 20% faster.\nrole-desc = Lasts 30 seconds.\nunrelated = Wait 5 seconds.';
    expect(await numbers({ [yaml]: text, [english]: messages })).toEqual([
      '15 perk.Slow.desc Slow',
      '20 perk-9-desc Quick',
      '30 role-desc Ghost Heir',
    ]);
  });
});

describe('descriptions in Fluent', () => {
  test('finds the bytes of each number among lines, placeables, variants and tags', async () => {
    const text = `# 99
ent-Box = box 7
    .desc =
        Holds { $n1 } or [bold]14[/bold] darts,

          { "[" }color=#112233]2.5[/color] bolts and { $n ->
            [1] { 30 } pins
           *[other] { "40" } pins
        } for 50 s.
    .suffix = 8`;
    for (const written of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`])
      expect(await numbers({ [yaml]: entity('Box'), [english]: written })).toEqual(
        ['14', '2.5', '30', '40', '50'].map((number) => `${number} ent-Box.desc Box`),
      );
  });

  test("the project's language wins, its fallback fills in, and references are followed", async () => {
    const found = await numbers({
      'protodata.yml': 'locale: ru-RU\nfallbackLocale: en-US',
      [yaml]:
        entity('Box', 'description: Holds 1 dart.') +
        entity('Big', 'parent: Box') +
        entity('Tin', 'localizationId: tin'),
      [english]: 'ent-Box = box\n  .desc = Holds 2 darts.\ntin = tin\n  .desc = Holds 3 darts.',
      [russian]: 'ent-Box = ящик\n  .desc = Вмещает 4 дротика.\nent-Big = { ent-Box }\n  .desc = { ent-Box.desc }',
    });
    expect(found).toEqual(['4 ent-Box.desc Box Big', '3 tin.desc Tin']);
  });
});

test('a message that a page shows is read, and so is one that it shows in turn', async () => {
  const part = control('Part', 'var key = given["Key"]; _parser.TryAddMarkup(this, Loc.GetString(key));');
  const messages = `drill =
    <!-- 99 -->Wait 20 seconds.
    <Part Key="step-2"/>
step-2 = Run 30 metres.
unused = Count to 40.`;
  expect(await numbers({ ...part, [english]: messages }, '<Part Key="drill"/>')).toEqual([
    '20 drill page',
    '30 step-2 page',
  ]);
});
