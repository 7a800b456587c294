import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packageFile } from '../server/base/package-file.ts';
import { FileSet } from '../server/game/files/file-set.ts';
import { runCli, serveCli } from './support/cli.ts';
import { miniGame } from './support/lamps.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';
import { sampleStation } from './support/test-pair.ts';

const manifest = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));

/** A folder outside the checkout, with the files that `npm pack` ships and links to the declared dependencies alone. */
function install(): string {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Run this test through npm.');
  const listing = execFileSync(process.execPath, [npm, 'pack', '--dry-run', '--json', '--ignore-scripts'], {
    cwd: packageFile(''),
  });
  const [{ files }] = Object.values<{ files: { path: string }[] }>(JSON.parse(String(listing))) as [
    { files: { path: string }[] },
  ];
  const shipped = files.map(({ path }) => [`node_modules/protodata/${path}`, readFileSync(packageFile(path))]);
  const folder = tempProject({ ...Object.fromEntries(shipped), 'package.json': '{"type": "module"}' });
  for (const name of [...Object.keys(manifest.dependencies), '@types/node']) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(packageFile(`node_modules/${name}`), link, 'junction');
  }
  return folder;
}

test('the packed command does its jobs, C# and the web app included', async () => {
  const folder = install();
  const options = { command: [join(folder, 'node_modules/protodata', manifest.bin.protodata)], cwd: folder };
  const station = tempProject(sampleStation());
  expect((await runCli(['get', 'Lamp.Light.Radius', '--root', tempProject(miniGame())], options)).stdout).toBe('5.5\n');
  for (const job of [
    ['init', 'new'],
    ['check', '--root', station],
    ['export', 'site', '--root', station],
  ]) {
    const { code, stderr } = await runCli(job, options);
    expect(code, stderr).toBe(0);
  }
  expect(FileSet.open(join(folder, 'site')).list('', '.png').length).toBeGreaterThan(0);
  const { url } = await serveCli(['--root', station], options);
  const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())?.[1] ?? 'none';
  for (const path of [script, 'metrics', 'api/v1/openapi.json'])
    expect((await fetch(new URL(path, url))).status).toBe(200);
  for (const file of ['LICENSE', 'dist/THIRD_PARTY_NOTICES.txt'])
    expect(existsSync(join(folder, 'node_modules/protodata', file))).toBe(true);
});

const forkProgram = `
import { checkProject, type Extensions, loadSnapshot } from 'protodata';
import { connect } from 'protodata/client';
import { formatValue } from 'protodata/format';
import { startPair } from 'protodata/testing';

const extensions: Extensions = {
  controls: { Warning: () => ({ before: '## Careful\\n', after: '' }) },
  tags: { shout: ({ value }) => String(value).toUpperCase() },
  checks: {
    'fork/no-lore': {
      severity: 'warning',
      summary: 'Lore.',
      hint: 'Remove it.',
      *page({ file }) {
        const start = file.text.indexOf('lore');
        if (start >= 0) yield { start, end: start + 4, message: 'No lore.' };
      },
    },
  },
};
const pair = await startPair({
  prototypes: '- {type: entity, id: A, components: [{type: B, c: !guidebook 1500}]}',
  files: { 'guidebook/page.xml': '<Document><Warning>[shout="hey"/] lore</Warning></Document>' },
  extensions,
});
const client = connect(pair.server.url);
await client.ready;
const search = await (await fetch(pair.server.url + '/api/v1/guide/search')).text();
const problems = await checkProject(await loadSnapshot(pair.root, { extensions }));
const text: string = formatValue({ type: 'float', value: 0.5 }, 'P0', { locale: 'en-US' }).text;
console.log(JSON.stringify([client.expand('[protodata="A.B.C:N0"/]').text, text, /Careful.*HEY/.test(search), problems.map(({ code }) => code)]));
client.close();
await pair.close();
// @ts-expect-error The types are real ones, not any.
() => loadSnapshot(5);
`;

test("a fork's program compiles against the packed types, and runs", async () => {
  const folder = install();
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true };
  writeFiles(folder, {
    'fork.ts': forkProgram,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['fork.ts'] }),
  });
  const compiled = spawnSync(process.execPath, [packageFile('node_modules/typescript/bin/tsc')], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(compiled).toMatchObject({ stdout: '', status: 0 });
  const { stdout, stderr } = await runCli([], { command: ['fork.js'], cwd: folder });
  expect([stderr, JSON.parse(stdout)]).toEqual(['', ['1,500', '50%', true, ['fork/no-lore']]]);
});

test('the files that the Dockerfile copies are enough for init, check and export', async () => {
  const image = tempProject({});
  const copies = readFileSync(packageFile('Dockerfile'), 'utf8').matchAll(/^COPY --from=build (.+) (\S+)$/gm);
  for (const [, sources, target] of copies) {
    for (const source of sources.split(' ').map((path) => path.replace('/app/', ''))) {
      const place = join(image, target.endsWith('/') ? target + basename(source) : target);
      if (source === 'node_modules') symlinkSync(packageFile(source), place, 'junction');
      else cpSync(packageFile(source), place, { recursive: true });
    }
  }
  const options = { command: [join(image, manifest.bin.protodata)], cwd: tempProject({}) };
  for (const job of [['init'], ['check'], ['export', 'site']]) {
    const { code, stderr } = await runCli(job, options);
    expect(code, stderr).toBe(0);
  }
});

test('Compose builds each image once', () => {
  const { services } = parse(readFileSync(packageFile('docker-compose.yml'), 'utf8'), { merge: true });
  const all = Object.values(services).filter(({ image }) => image.startsWith('protodata:'));
  const built = all.filter(({ build }) => build).map(({ image }) => image);
  expect(built).toEqual([...new Set(all.map(({ image }) => image))]);
});
