/** Runs the scripts of action.yml as a runner would, on the shallow clone that actions/checkout makes. */
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { packageFile } from '../server/base/package-file.ts';
import { writeFiles } from '../server/testing/write-files.ts';
import { generatorGame, generators, generatorsPath } from './support/generator-game.ts';
import { commitAll, git, gitProject } from './support/git-project.ts';
import { tempProject } from './support/temp-project.ts';

const { steps } = parse(readFileSync(packageFile('action.yml'), 'utf8')).runs;

function runner() {
  const page = '[fact="Dynamo.Generator.Output"]20000[/fact] W';
  const origin = gitProject(generatorGame(page), { 'README.md': 'Second.' });
  commitAll(origin);
  git(origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  const [second, first] = git(origin, 'rev-list', 'HEAD').split('\n');
  writeFiles(origin, { [generatorsPath]: generators.replace('20000', '30000') });
  commitAll(origin);
  const workspace = tempProject({});
  git(workspace, 'clone', '--depth=1', pathToFileURL(origin).href, '.');
  const temp = tempProject({});
  symlinkSync(packageFile('.'), join(temp, 'protodata'));
  const run = (id: string, env: Record<string, string | undefined>) => {
    const file = join(tempProject({ written: '' }), 'written');
    const context = { RUNNER_TEMP: temp, GITHUB_OUTPUT: file, GITHUB_STEP_SUMMARY: file, ROOT: '.' };
    const { status, stdout } = spawnSync('bash', ['-eo', 'pipefail', '-c', steps.find((step) => step.id === id).run], {
      cwd: workspace,
      env: { ...process.env, ...context, GITHUB_SHA: git(origin, 'rev-parse', 'HEAD'), ...env },
      encoding: 'utf8',
    });
    return { status, stdout, written: readFileSync(file, 'utf8') };
  };
  return { run, first, second };
}

test('no input or event is pasted into a script', () => {
  expect(steps.filter(({ run }) => run?.includes('${{'))).toEqual([]);
});

describe.skipIf(process.platform === 'win32')('the action', () => {
  test('compares a pull request with its base, and a push with what came before it', () => {
    const { run, first, second } = runner();
    const chosen = (env: Record<string, string | undefined>) => run('base', env).written;
    expect(chosen({ GITHUB_EVENT_NAME: 'pull_request', PULL_REQUEST_BASE: first })).toBe(`revision=${second}\n`);
    expect(chosen({ GITHUB_EVENT_NAME: 'push', BEFORE: first })).toBe(`revision=${first}\n`);
    expect(chosen({ GITHUB_EVENT_NAME: 'push', BEFORE: '0'.repeat(40) })).toBe(`revision=${second}\n`);
    expect(chosen({ GITHUB_EVENT_NAME: 'push', BEFORE: first, SINCE: 'v1' })).toBe('revision=v1\n');
  });

  test('fetches the base, fails on the changed line, and still writes the summary', () => {
    const { run, second } = runner();
    run('base', { GITHUB_EVENT_NAME: 'pull_request' });
    expect(run('check', { REVISION: second })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`::error file=${generatorsPath},line=6,`),
    });
    expect(run('summary', { REVISION: second })).toMatchObject({
      status: 0,
      written: expect.stringContaining('Facts that went stale'),
    });
  });
});
