import { expect, test } from 'vitest';
import { probeClass, probeGame, probePath, probeText } from '../../../test/support/csharp-game.ts';
import { nextSnapshot } from '../snapshot/build-snapshot.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { clientClasses } from './queries.ts';

const limitsPath = 'Content.Shared/Limits.cs';
const limits = (top: number) =>
  `namespace Content.Shared;\npublic static class Limits\n{\n    public const int Top = ${top};\n}\n`;
const top = '[GuidebookData] public int Top = Limits.Top;';
const component = (name: string, attributes = 'RegisterComponent', base = 'Component') =>
  `[${attributes}] public sealed partial class ${name} : ${base} { [GuidebookData] public int A; }`;
const edit = (game: Snapshot, path: string, text: string | null) =>
  nextSnapshot(game, game.files.withContents(new Map([[path, text === null ? null : Buffer.from(text)]])));

test("finds forks' projects, and skips build output, tests, the engine and the client", async () => {
  const game = await probeGame('', '', {
    'Content.Fork.Server/A.cs': component('ServerOneComponent'),
    'Modules/Fork/Content.Fork.Shared/A.cs': component('OddName', 'RegisterComponent, ComponentProtoName("Two")'),
    'Content.Shared/Unregistered.cs': component('ThreeComponent', 'Serializable'),
    'Content.Shared/obj/A.cs': component('FourComponent'),
    'Content.IntegrationTests/A.cs': component('FiveComponent'),
    'RobustToolbox/Robust.Shared/A.cs': component('SixComponent'),
    'Content.Client/A.cs': component('SevenComponent'),
  });
  expect([...game.components.tagged.keys()]).toEqual(['One', 'Two']);
  expect(game.components.component('Seven')?.clientOnly).toBe(true);
  expect(game.components.component('Six')).toBeUndefined();
});

test('a component inherits its name from a base class', async () => {
  const code = '[ComponentProtoName(Name)] public abstract class Base : Component { const string Name = "Lamp"; }';
  const game = await probeGame('', '', {
    'Content.Shared/A.cs': code,
    'Content.Server/B.cs': '[RegisterComponent] class Bright : Base { public int Glow; }',
  });
  expect([...(game.components.component('Lamp')?.members.keys() ?? [])]).toEqual(['Glow']);
});

test.each([
  ['a byte-order mark and CRLF', (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  [
    'lone CRs and no last line end',
    (text: string) => Buffer.from(`// note\r#region r\r${text.replaceAll('\n', '\r')}#endregion`),
  ],
])('reads C# with %s', async (_, encode) => {
  const game = await probeGame('', '', {
    [probePath]: encode(probeClass('[GuidebookData] public int Top = Пределы.Top;')),
    'Content.Shared/Мои файлы/Limits.cs': encode(limits(5).replace('Limits', 'Пределы')),
  });
  expect(game.dictionary.data().Thing?.Probe?.Top).toEqual({ type: 'int', value: 5 });
  expect(game.loadDiagnostics()).toEqual([]);
});

test('the program and the model keep their identity until C# changes', async () => {
  const game = await probeGame(top, '', { [limitsPath]: limits(5) });
  const same = await edit(game, 'Resources/Prototypes/more.yml', '- { type: entity, id: More }');
  expect(same.csharp).toBe(game.csharp);
  expect(same.components).toBe(game.components);
  expect(probeText(await edit(same, limitsPath, limits(6)), 'Top')).toBe('6');
  expect(probeText(await edit(same, limitsPath, null), 'Top')).toContain('Limits.Top is not at hand');
});

test('a file that stops parsing keeps its last good content until it is mended', async () => {
  let game = await probeGame(top, '', { [limitsPath]: limits(5) });
  for (const broken of [limits(6).replace('6', '6 +'), 'namespace Content.Shared;\n\n\npublic static cla']) {
    game = await edit(game, limitsPath, broken);
    expect(probeText(game, 'Top')).toBe('5');
    expect(game.loadDiagnostics()).toMatchObject([{ code: 'csharp-syntax', file: limitsPath, line: 4 }]);
  }
  game = await edit(game, limitsPath, limits(7));
  expect(probeText(game, 'Top')).toBe('7');
  expect(game.loadDiagnostics()).toEqual([]);
});

test('in a file that never parsed, what the error touches is unknown and the rest loads', async () => {
  const game = await probeGame('[GuidebookData] public int Fine = 1;\n\n[GuidebookData] public int Broken = 2 * ;');
  expect(game.loadDiagnostics()).toMatchObject([
    { code: 'csharp-syntax', severity: 'error', file: probePath, line: 4 },
  ]);
  expect(probeText(game, 'Fine')).toBe('1');
  expect(probeText(game, 'Broken')).toContain('does not parse');
});

test('broken C# that nothing needs is not reported', async () => {
  const game = await probeGame('[GuidebookData] public int A;', '', {
    'Content.Server/System.cs': 'class Elsewhere { ) ',
  });
  expect(game.loadDiagnostics()).toEqual([]);
});

test('a look-up that meets broken C# does not change what the snapshot reports', async () => {
  const game = await probeGame('[GuidebookData] public int A = 2 * ;\npublic int B => Limits.Top;', '', {
    [limitsPath]: limits(6).replace('6', '6 +'),
  });
  expect(probeText(game, 'B')).toContain('does not parse');
  expect(game.loadDiagnostics()).toMatchObject([{ code: 'csharp-syntax', file: probePath }]);
});

test('text in a legacy code page is unknown and reported, and a comment in one is not', async () => {
  const members = '// \xeb\xe0\n[GuidebookData] public int A = 1;\n[GuidebookData] public string B = "\xeb\xe0";';
  const game = await probeGame('', '', { [probePath]: Buffer.from(probeClass(members), 'latin1') });
  expect([probeText(game, 'A'), probeText(game, 'B')]).toEqual(['1', expect.stringContaining('not UTF-8')]);
  expect(game.loadDiagnostics()).toMatchObject([{ code: 'file-encoding', file: probePath, line: 4 }]);
});

test.each([
  'void M() { Slots.Take(out var id) = 5; }',
  'void M() { var required = 1; var async = 2; var partial = required + async; }',
  'string M() => $"";',
])('valid C# that the grammar refuses is no error: %s', async (code) => {
  const game = await probeGame(`${code}\n[GuidebookData] public int A = 3;`);
  expect(game.loadDiagnostics()).toEqual([]);
  expect(probeText(game, 'A')).toBe('3');
});

test('lists the client classes that implement an interface', async () => {
  const game = await probeGame('', '', {
    'Content.Client/Base.cs':
      'abstract class BaseTag : Control, IMarkupTagHandler { public abstract string Name { get; } }',
    'Content.Client/Glow.cs':
      'sealed class GlowTag : BaseTag { const string Tag = "glow"; public override string Name => Tag; }',
    'Content.Client/User.cs': 'class User { IMarkupTagHandler handler; }',
  });
  expect(clientClasses(game.csharp, 'IMarkupTagHandler').map((found) => [found.name, found.text('Name')])).toEqual([
    ['GlowTag', 'glow'],
  ]);
});
