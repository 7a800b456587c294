import { expect, test } from 'vitest';
import { spawnCli } from './support/cli.ts';
import { probeClass, probePath, thing, thingsPath } from './support/csharp-game.ts';
import { tempProject } from './support/temp-project.ts';

const constant = (name: string, value: number) =>
  `namespace Content.Shared; public static class ${name} { public const int Value = ${value}; }\n`;

test('C# that is indexed on another thread is found, whatever its size and encoding', async () => {
  const many = Array.from({ length: 600 }, (_, index) => [`Content.Shared/N${index}.cs`, constant(`N${index}`, index)]);
  const root = tempProject({
    ...Object.fromEntries(many),
    'Content.Shared/Empty.cs': '',
    'Content.Shared/Long.cs': `${'// padding\n'.repeat(10_000)}${constant('Long', 1000)}`,
    'Content.Shared/Wide.cs': Buffer.from(`\ufeff${constant('Wide', 20_000)}`, 'utf16le'),
    [probePath]: probeClass('[GuidebookData] public int Sum = N1.Value + N599.Value + Long.Value + Wide.Value;'),
    [thingsPath]: thing(),
  });
  const { stdout, code } = await spawnCli(['get', 'Thing.Probe.Sum', '--root', root]);
  expect([stdout, code]).toEqual(['21600\n', 0]);
});
