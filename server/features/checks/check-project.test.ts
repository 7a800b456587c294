import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { allCodes } from '../../../shared/codes/index.ts';
import { generatorGame, guideEntry, guidePath, pagePath, tag } from '../../../test/support/generator-game.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { Pacer } from '../../base/pacer.ts';
import { packageFile } from '../../base/package-file.ts';
import { loadSnapshot, nextSnapshot } from '../../game/snapshot/build-snapshot.ts';
import { checkProject } from './check-project.ts';

const load = (more: Files) => loadSnapshot(tempProject(generatorGame('Text.', more)));
const check = async (more: Files) => checkProject(await load(more));
const root = (children: string) => guideEntry('Power', `priority: 0\n  children: [${children}]`);

test('the sample station is clean', async () => {
  expect(await checkProject(await loadSnapshot(packageFile('')))).toEqual([]);
});

test.each<[string, string, Files]>([
  ['guide-file-missing', 'error', { [guidePath]: root('Gone') + guideEntry('Gone', '', '/ServerInfo/Gone.xml') }],
  ['guide-file-case', 'error', { [guidePath]: guideEntry('Power', 'priority: 0', '/serverinfo/power.xml') }],
  ['guide-child-missing', 'warning', { [guidePath]: root('Gone') }],
  [
    'guide-cycle',
    'error',
    { [guidePath]: root('A') + guideEntry('A', 'children: [B]') + guideEntry('B', 'children: [A]') },
  ],
  ['guide-root', 'note', { [guidePath]: guideEntry('Power') }],
  ['guide-title-missing', 'warning', { 'Resources/Locale/en-US/guide.ftl': 'other = Other\n' }],
  ['page-unused', 'warning', { 'Resources/ServerInfo/Old.xml': 'Old.' }],
  ['yaml-tab', 'error', { 'Resources/Prototypes/bad.yml': '- type: entity\n\tid: A\n' }],
  ['yaml-syntax', 'error', { 'Resources/keybinds.yml': 'binds: [\n' }],
  ['file-extension', 'warning', { 'Resources/Prototypes/a.yaml': '' }],
  ['file-encoding', 'warning', { [pagePath]: Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]) }],
  ['file-case', 'warning', { 'Resources/textures/a.png': '' }],
  [
    'fluent-folder-case',
    'warning',
    { 'protodata.yml': 'locale: ru-RU\n', 'Resources/Locale/ru-ru/a.ftl': 'power-title = Ток\n' },
  ],
  ['fluent-syntax', 'warning', { 'Resources/Locale/en-US/bad.ftl': 'bad = {\n' }],
])('%s is reported once', async (code, severity, more) => {
  expect(await check(more)).toMatchObject([{ code, severity }]);
});

test('an entry under two parents gets a warning that names both', async () => {
  const entries =
    root('Left, Right') + guideEntry('Left', 'children: [Shared]') + guideEntry('Right', 'children: [Shared]');
  expect(await check({ [guidePath]: entries + guideEntry('Shared') })).toMatchObject([
    { code: 'guide-two-parents', severity: 'warning', message: expect.stringMatching(/Left.*Right/) },
  ]);
});

test('errors in a page that no player can open are warnings', async () => {
  expect(await check({ 'Resources/ServerInfo/Old.xml': tag('Gone') })).toMatchObject([
    { code: 'page-unused', severity: 'warning' },
    { code: 'tag-unknown-prototype', severity: 'warning' },
  ]);
});

test('protodata.yml raises, lowers and silences codes', async () => {
  const found = await check({
    [pagePath]: `${tag('Gone')} [keybind="Jump"] [italic]a`,
    'protodata.yml': 'severities:\n  tag-unknown-prototype: note\n  keybind-unknown: error\n  markup-unbalanced: off\n',
  });
  expect(found.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
    'note tag-unknown-prototype',
    'error keybind-unknown',
  ]);
});

describe("a prototype's type", () => {
  const kinds = {
    'Content.Shared/Kinds.cs': `[Prototype] public sealed partial class GuideEntryPrototype : IPrototype {}
[Prototype("fuelMix")] public sealed partial class Blend : IPrototype {}
public sealed class EntryPoint { void Init() { _prototypes.RegisterIgnore("retired"); } }`,
  };
  const engine = {
    'RobustToolbox/Robust.Shared/EntityPrototype.cs':
      '[Prototype(-1)] public sealed partial class EntityPrototype : IPrototype {}',
  };
  const using = (...types: string[]) => ({
    'Resources/Prototypes/other.yml': types.map((type) => `- type: ${type}\n  id: A\n`).join(''),
  });

  test("may be the content's, the engine's though that is absent, or one that the game ignores", async () => {
    expect(await check({ ...kinds, ...using('fuelMix', 'soundCollection', 'retired') })).toEqual([]);
  });

  test('is what the compiler would see: a constant counts, and a comment, a string or a dead branch does not', async () => {
    const more = {
      'Content.Shared/Named.cs': `using System;
namespace Content.Shared {
  [Prototype(Kind)] public sealed partial class OrbitPrototype : IPrototype { const string Kind = "lane"; }
  public static class Outer { [Prototype] public sealed partial class BeaconPrototype : IPrototype {} }
}`,
      'Content.Shared/Unseen.cs': `// [Prototype] public sealed partial class CometPrototype : IPrototype {}
/* [Prototype] public sealed partial class MeteorPrototype : IPrototype {} */
public sealed class Help { string Text = @"} [Prototype] class NebulaPrototype {"; }
#if DEBUG
[Prototype] public sealed partial class QuasarPrototype : IPrototype {}
#endif`,
    };
    const unseen = ['comet', 'meteor', 'nebula', 'orbit', 'quasar'];
    const found = await check({ ...kinds, ...more, ...using('lane', 'beacon', ...unseen) });
    expect(found.map(({ message }) => /"(.*)"/.exec(message)[1])).toEqual(unseen);
  });

  test('is an error where it is a slip of the pen', async () => {
    expect(await check({ ...kinds, ...using('Entity') })).toMatchObject([
      {
        code: 'prototype-kind-unknown',
        severity: 'error',
        line: 1,
        column: 9,
        hint: expect.stringContaining('Did you mean entity'),
      },
    ]);
  });

  test('is otherwise an error only with the engine at hand', async () => {
    expect(await check({ ...kinds, ...using('starChart') })).toMatchObject([{ code: 'prototype-kind-unconfirmed' }]);
    expect(await check({ ...kinds, ...engine, ...using('starChart') })).toMatchObject([
      { code: 'prototype-kind-unknown' },
    ]);
  });

  test('is not judged where the C# defines none', async () => {
    expect(await check(using('starChart'))).toEqual([]);
  });
});

test('callers share one run, and one that gives up does not spoil it', async () => {
  const checked: string[] = [];
  const aborter = new AbortController();
  const count = {
    severity: 'note',
    summary: '',
    hint: '',
    page({ file }: { file: { path: string } }) {
      checked.push(file.path);
      aborter.abort(new Error('Superseded'));
      return [];
    },
  } as const;
  class Impatient extends Pacer {
    override async pause() {
      aborter.signal.throwIfAborted();
    }
  }
  const files = generatorGame(tag('Gone'), { 'Resources/ServerInfo/Old.xml': 'Old.' });
  const snapshot = await loadSnapshot(tempProject(files), { extensions: { checks: { 'fork/count': count } } });
  await expect(checkProject(snapshot, new Impatient())).rejects.toThrow('Superseded');
  const [first, second] = await Promise.all([checkProject(snapshot), checkProject(snapshot)]);
  expect(first).toBe(second);
  expect(first).toHaveLength(2);
  expect(checked).toEqual([pagePath, 'Resources/ServerInfo/Old.xml']);
});

test('an unchanged page is judged anew when what it names changes', async () => {
  const before = await load({ [pagePath]: `${tag('Turbine')} <GuideEntityEmbed Entity="Turbine"/>` });
  expect(await checkProject(before)).toHaveLength(2);
  const turbine = Buffer.from('- type: entity\n  id: Turbine\n  parent: Dynamo\n');
  const after = await nextSnapshot(
    before,
    before.files.withContents(new Map([['Resources/Prototypes/new.yml', turbine]])),
  );
  expect(await checkProject(after)).toEqual([]);
});

test('docs/checks.md has a row for every code, and no other', () => {
  // Cells are padded to line up.
  const page = readFileSync(packageFile('docs/checks.md'), 'utf8').replace(/ +/g, ' ');
  const rows = page.match(/^\| `[a-z-]+` \| (error|warning|note|off) \|.*$/gm);
  const expected = Object.entries(allCodes).map(
    ([code, { severity, isOffByDefault, summary }]) =>
      `| \`${code}\` | ${isOffByDefault ? 'off' : severity} | ${summary} |`,
  );
  expect(rows).toEqual(expected.sort());
});

test('a dead link to a page that has no entry says so', async () => {
  const files = generatorGame('[textlink="Shop" link="Shop"]', { 'Resources/ServerInfo/Shop.xml': 'Buy.' });
  expect(await checkProject(await loadSnapshot(tempProject(files)))).toContainEqual(
    expect.objectContaining({ code: 'link-dead', hint: expect.stringContaining('Resources/ServerInfo/Shop.xml') }),
  );
});
