/** tools/set-up.js, with an npm that only prints what it is asked to do. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { type Files, tempProject } from './support/temp-project.ts';

function prepare(files: Files): string {
  const root = tempProject({
    'package.json': '{"type": "module"}',
    'package-lock.json': '{}',
    'tools/set-up.js': readFileSync(packageFile('tools/set-up.js')),
    'npm.js': "console.log(process.argv.slice(2).join(' '))",
    ...files,
  });
  const env = { npm_execpath: join(root, 'npm.js'), npm_lifecycle_event: 'prepare' };
  return spawnSync(process.execPath, [join(root, 'tools/set-up.js')], { env, encoding: 'utf8' }).stderr;
}

test("a global install from git, as the pre-commit tool makes, gets the build's tools", () => {
  expect(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).scripts.prepare).toContain('tools/set-up.js');
  expect(prepare({})).toMatch(/^ci --global=false --include=dev/);
});

test('an ordinary install is not made twice', () => {
  expect(prepare({ 'node_modules/tsx/package.json': '{}' })).toBe('');
});
