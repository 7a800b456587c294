import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { tempProject, writeFiles } from '../support/temp-project.ts';
import { sampleStation } from '../support/test-pair.ts';
import { guidebook, lamp, powerTag } from './guidebook.ts';

describe('the export command', () => {
  const secret = '- type: entity\n  id: Safe\n  components:\n  - type: Lock\n    code: swordfish\n';
  const book = guidebook(['Lamps', `# Lamps\n${powerTag}\n\n<!-- swordfish -->`], ['Old', '# Old']);
  const project = { ...lamp(8000), ...book, 'prototypes/safe.yml': secret };

  test('writes the dictionary, and no source path, comment or untagged field', async () => {
    const root = tempProject(project);
    const site = tempProject({});
    expect(await runCli(['export', site, '--root', root])).toMatchObject({ code: 0, stderr: '' });
    expect(readFileSync(join(site, 'data.json'), 'utf8')).toBe((await runCli(['dump', '--root', root])).stdout);
    const paths = readdirSync(site, { recursive: true, encoding: 'utf8' }).map((path) => join(site, path));
    const everything = paths
      .filter((path) => statSync(path).isFile())
      .map((path) => readFileSync(path, 'utf8'))
      .join();
    expect(everything).toContain('8,000');
    for (const hidden of [root, 'swordfish', 'lamp.yml', '0.xml']) expect(everything).not.toContain(hidden);
  });

  test('updates and prunes its own files, and stops at one that is not', async () => {
    const root = tempProject(project);
    const site = tempProject({ 'index.html': 'mine', CNAME: 'mine' });
    const run = () => runCli(['export', site, '--root', root]);
    expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('holds index.html') });
    expect(readdirSync(site).sort()).toEqual(['CNAME', 'index.html']);

    writeFiles(site, { 'index.html': null });
    await run();
    writeFiles(site, { 'site.css': 'mine now' });
    writeFiles(root, { ...lamp(9000), ...guidebook(['Lamps', `${powerTag} [protodata="No.Such.Value"/]`]) });
    const { code, stderr } = await run();
    expect(code).toBe(0);
    expect(stderr).toMatch(/^site\.css has been changed.*\nSome pages show an error or \?\?\?/);
    expect(readFileSync(join(site, 'Lamps.html'), 'utf8')).toContain('9,000');
    expect(readFileSync(join(site, 'site.css'), 'utf8')).toBe('mine now');
    expect([existsSync(join(site, 'Old.html')), existsSync(join(site, 'CNAME'))]).toEqual([false, true]);
  });

  test('has the languages that translate a title, or those that it is told', async () => {
    const root = tempProject({ ...sampleStation(), 'guidebook/locale/nl-NL/stub.ftl': 'hello = Hallo\n' });
    const site = tempProject({});
    const folders = async (...options: string[]) => {
      await runCli(['export', site, '--root', root, ...options]);
      return readdirSync(site)
        .filter((name) => /^\w\w-\w\w$/.test(name))
        .sort();
    };
    expect(await folders()).toEqual(['ru-RU']);
    expect(await folders('--languages', 'all')).toEqual(['nl-NL', 'ru-RU']);
    expect(await folders('--languages', 'nl-nl,en-US')).toEqual(['nl-NL']);
    expect(await folders('--locale', 'ru-RU', '--languages', 'none')).toEqual([]);
    expect(readFileSync(join(site, 'Generators.html'), 'utf8')).toContain('<title>Генераторы · Руководство</title>');
    expect(await runCli(['export', site, '--root', root, '--languages', 'fr-FR'])).toMatchObject({
      code: 2,
      stderr: 'The project has no language "fr-FR". It has en-US, nl-NL, ru-RU.\n',
    });
  });
});
