/** Runs expressions over Fixture.cs with the real C# compiler and runtime. */
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { caseCode, culture, preamble } from './our-results.ts';

const project = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
  <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><WarningLevel>0</WarningLevel>
  <UseAppHost>false</UseAppHost><RunAnalyzers>false</RunAnalyzers>
</PropertyGroup></Project>`;

/** Undefined for an expression that does not compile. */
export function compiledResults(expressions: readonly string[]): (string | undefined)[] {
  const folder = mkdtempSync(join(tmpdir(), 'csharp-oracle-'));
  try {
    writeFileSync(join(folder, 'oracle.csproj'), project);
    for (const name of ['Fixture.cs', 'Runner.cs']) copyFileSync(new URL(name, import.meta.url), join(folder, name));
    build(folder, expressions.map(caseCode));
    const lines = dotnet(folder, join('out', 'oracle.dll'), culture).output.trim().split('\n');
    const results = new Map(lines.map((line) => JSON.parse(line) as [string, string]));
    return expressions.map((_, index) => results.get(`Case${index}`));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Blanks the lines that the compiler refuses, until it takes the rest. */
function build(folder: string, lines: string[]): void {
  for (;;) {
    writeFileSync(join(folder, 'Cases.cs'), [preamble, ...lines].join('\n'));
    const { succeeded, output } = dotnet(
      folder,
      'build',
      '-o',
      'out',
      '--disable-build-servers',
      '-tl:off',
      '-clp:ErrorsOnly',
    );
    if (succeeded) return;
    const refused = [...output.matchAll(/Cases\.cs\((\d+),\d+\): error/g)].map((match) => Number(match[1]) - 2);
    if (!refused.some((index) => lines[index])) throw new Error(output);
    for (const index of refused) lines[index] = '';
  }
}

function dotnet(cwd: string, ...args: string[]): { succeeded: boolean; output: string } {
  const { status, error, stdout, stderr } = spawnSync('dotnet', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error) throw new Error('The oracle needs the .NET 10 SDK, with `dotnet` on the PATH.');
  return { succeeded: status === 0, output: stdout + stderr };
}
