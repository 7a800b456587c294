/** Compares our formatting with the installed .NET on fresh random cases, or regenerates the tables taken from .NET. */
import { spawn, spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, program } from 'commander';
import { ourText, type Vector } from './oracle-vector.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const assembly = path('dotnet-oracle/bin/oracle/dotnet-oracle.dll');
const differencesShown = 20;

function dotnet(...args: string[]): void {
  const { status, error, stdout, stderr } = spawnSync('dotnet', args, { encoding: 'utf8' });
  if (error) program.error('The oracle needs the .NET 10 SDK, with `dotnet` on the PATH.');
  if (status !== 0) program.error(stdout + stderr);
}

async function compare(cases: number, seed: number): Promise<void> {
  const oracle = spawn('dotnet', [assembly, 'cases', `${cases}`, `${seed}`], { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(oracle, 'close');
  const counts = { compared: 0, refused: 0, differences: 0 };
  for await (const line of createInterface({ input: oracle.stdout })) {
    const vector: Vector = JSON.parse(line);
    const ours = ourText(vector);
    counts.compared++;
    if (vector[3] === null) counts.refused++;
    if (ours !== vector[3] && ++counts.differences <= differencesShown)
      console.log(line, 'ours:', JSON.stringify(ours));
  }
  await closed;
  console.log(
    `${counts.compared} cases (${counts.refused} refused by .NET), seed ${seed}: ${counts.differences} differences`,
  );
  if (counts.compared !== cases) program.error(`.NET stopped before it had made ${cases} cases.`);
  if (counts.differences > 0) process.exitCode = 1;
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number of at most nine digits.');
  return Number(text);
}

const options = program
  .name('npm run oracle --')
  .option('--cases <count>', 'how many cases to compare', wholeNumber, 1_000_000)
  .option('--seed <number>', 'repeat an earlier run', wholeNumber)
  .option('--generate', 'rewrite the culture table and the test vectors instead')
  .parse()
  .opts<{ cases: number; seed?: number; generate?: true }>();

dotnet(
  'build',
  path('dotnet-oracle'),
  '-c',
  'Release',
  '-o',
  path('dotnet-oracle/bin/oracle'),
  '--disable-build-servers',
);
if (options.generate) dotnet(assembly, 'generate', path('../shared/format'));
else await compare(options.cases, options.seed ?? randomInt(1e9));
