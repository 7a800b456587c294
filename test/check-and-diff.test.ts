import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from './support/cli.ts';
import {
  componentPath,
  generatorComponent,
  generatorGame,
  generators,
  generatorsPath,
  pagePath,
  tag,
} from './support/generator-game.ts';
import { gitProject } from './support/git-project.ts';
import { tempProject } from './support/temp-project.ts';

describe('check', () => {
  const check = (page: string, ...flags: string[]) =>
    runCli(['check', '--root', tempProject(generatorGame(page)), ...flags]);

  test('passes a sound project', async () => {
    expect(await check(tag())).toMatchObject({ code: 0, stdout: 'No problems.\n', stderr: '' });
  });

  test('fails on an error, which it prints before the warnings and with no colour in a pipe', async () => {
    const { code, stdout } = await check(`${tag('Dinamo')}\n[keybind="Jump"]`);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /error tag-unknown-prototype.*\^{6}\n.*Did you mean Dynamo\?\n\n.*warning keybind-unknown.*\n\n1 error, 1 warning\.\n$/s,
    );
    expect(stdout).not.toContain('\u001b');
  });

  test('groups repeats and leads with what players see, while JSON and --all keep every item', async () => {
    const messages = Array.from({ length: 300 }, (_, n) => `id-${n} = Text\n`).join('');
    const page = `${'[bold]-----\n\n'.repeat(114)}[keybind="Jump"]`;
    const root = tempProject(generatorGame(page, { 'Resources/Locale/en-US/a.ftl': messages + messages }));
    const report = async (...flags: string[]) => (await runCli(['check', '--root', root, ...flags])).stdout;
    const text = await report();
    expect(text).toMatch(
      /^Warnings that players can see \(115\).*markup-unbalanced.*113 more like it.*keybind-unknown.*Other warnings \(300\).*fluent-duplicate.*299 more like it.*415 warnings\.\n$/s,
    );
    expect(text.split('\n').length).toBeLessThan(35);
    expect((await report('--all')).match(/: warning /g)).toHaveLength(415);
    expect(JSON.parse(await report('--reporter', 'json')).diagnostics).toHaveLength(415);
  });

  test('prints only the report, in each form', async () => {
    const [json, github, sarif] = await Promise.all(
      ['json', 'github', 'sarif'].map((name) => check(tag('Dinamo'), '--reporter', name)),
    );
    expect(JSON.parse(json!.stdout)).toMatchObject({
      diagnostics: [
        {
          code: 'tag-unknown-prototype',
          severity: 'error',
          file: pagePath,
          line: 1,
          column: 13,
          message: expect.any(String),
        },
      ],
    });
    expect(github!.stdout).toMatch(/^::error file=Resources\/ServerInfo\/Power.xml,line=1,col=13,.*\n$/);
    expect(JSON.parse(sarif!.stdout).runs[0].results).toHaveLength(1);
  });

  test.each([
    [[], 0],
    [['--max-warnings', '1'], 0],
    [['--max-warnings', '0'], 1],
    [['--max-warnings', 'few'], 2],
    [['--reporter', 'xml'], 2],
  ])('with one warning and %j exits %i', async (flags, code) => {
    expect(await check('[keybind="Jump"]', ...flags)).toMatchObject({ code });
  });

  test('--fix repairs, then reports what is left', async () => {
    const root = tempProject(generatorGame('[protodata="Dynamo.Generator.Output"/]'));
    expect(await runCli(['check', '--root', root])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--fix'),
    });
    expect(await runCli(['check', '--fix', '--root', root])).toMatchObject({
      code: 0,
      stdout: 'No problems.\n',
      stderr: `Repaired 1 problem in ${pagePath}.\n`,
    });
    expect(readFileSync(join(root, pagePath), 'utf8')).toBe(tag());
  });
});

describe('diff', () => {
  const diff = (edited: string, ...args: string[]) => {
    const root = gitProject(generatorGame(`It makes ${tag()} W. That is 20 kW.`), { [generatorsPath]: edited });
    return runCli(['diff', '--root', root, ...args]);
  };
  const stronger = generators.replace('20000', '30000');

  test('tells of values, sentences and stale numbers, and does not fail on them', async () => {
    const { code, stdout } = await diff(stronger, 'HEAD');
    expect(code).toBe(0);
    expect(stdout).toContain(`  Dynamo.Generator.Output: 20000 → 30000\n    because of ${generatorsPath}:6\n`);
    expect(stdout).toContain('    - It makes 20000 W.\n    + It makes 30000 W.\n');
    expect(stdout).toContain('20 kW looks stale');
    expect(stdout).toMatch(/1 changed value, 1 changed sentence, 1 stale number\.\n$/);
  });

  test('has JSON and Markdown', async () => {
    expect(JSON.parse((await diff(stronger, 'HEAD', '--reporter', 'json')).stdout).stale).toHaveLength(1);
    expect((await diff(stronger, 'HEAD', '--reporter', 'markdown')).stdout).toContain('| `20000` | `30000` |');
  });

  test('offers a fact where no tag can reach, and points at a name that changed', async () => {
    const page = '<GuideEntityEmbed Entity="Dynamo"/>\n\nThe hand dynamo has a warm up time of 5 minutes.';
    const root = gitProject(generatorGame(page), {
      [generatorsPath]: generators.replace('hand dynamo', 'crank'),
      [componentPath]: generatorComponent.replace('(300)', '(420)'),
    });
    for (const reporter of ['text', 'markdown']) {
      const { stdout } = await runCli(['diff', 'HEAD', '--root', root, '--reporter', reporter]);
      expect(stdout).toMatch(/\[fact="Dynamo\.Generator\.WarmUpTime.*"\]7\[\/fact\]/);
      expect(stdout).toMatch(/and is now `?crank.*hand dynamo`? looks stale.*Write `?crank/s);
    }
  });

  test('fails when a tag broke', async () => {
    expect(await diff('', 'HEAD')).toMatchObject({ code: 1, stdout: expect.stringContaining('tag-unknown-prototype') });
  });

  test('a bad revision is wrong usage, in one line', async () => {
    expect(await diff(stronger, 'mian')).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^"mian" is not a revision.*\n$/),
    });
  });
});
