import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { limits } from '../../../shared/limits.ts';
import { runCli } from '../../../test/support/cli.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { workshopGame } from '../../../test/support/workshop-game.ts';

const nasty = '- [bold]<b>"A" & \\n, =1|`x`';
const oddities = `
- { type: entity, id: Odd, name: ${JSON.stringify(nasty)}, description: "# two\\nlines" }
- { type: entity, id: Sum, name: "=SUM(A1)", components: [{ type: Body, speed: -2, blood: Tonic }] }`;

function project(template: string, output = 'out.txt', more: Files = {}) {
  const root = tempProject({
    ...workshopGame,
    'Resources/Prototypes/oddities.yml': oddities,
    'protodata.yml': `generate:\n  - template: t.liquid\n    output: ${output}\n`,
    't.liquid': template,
    ...more,
  });
  const read = (path = output) => readFileSync(join(root, path), 'utf8');
  return { root, read, run: (...parameters: string[]) => runCli([...parameters, '--root', root]) };
}

const preamble = `{% assign rat = "entity.Rat" | value %}{% assign odd = "entity.Odd" | value %}`;

/** What the template gives, or the error that it ends in. */
async function given(template: string, output?: string, more?: Files) {
  const { run, read } = project(preamble + template, output, more);
  const { code, stderr } = await run('generate');
  return code === 0 ? read() : stderr;
}

describe('values', () => {
  test.each([
    ['{{ rat.Name }} {{ rat }} {{ rat.Body.Speed | format: "N1" }} {{ rat.Body.Organs[-1] }}', 'rat Rat 3.0 lungs'],
    ['{{ rat.Body.Bite }}; {{ rat.Body.Bite.Blunt | format: "N2" }}', '1.5 Blunt, 2 Heat; 1.50'],
    ['{% for hit in rat.Body.Bite %}{{ hit.Key }}={{ hit[1] }} {% endfor %}', 'Blunt=1.5 Heat=2 '],
    [
      '{{ rat.Body.Blood.Price }} {{ "rat.Body.Speed * 2" | value }} {{ "Physics.Shift" | value | plus: 1 }}',
      '300 6 5401',
    ],
    ['{% assign n = 2 %}{{ "n * rat.Body.Speed" | value }} {{ 0.1 | times: rat.Body.Speed }}', '6 0.3'],
    ['{% if odd.Body %}yes{% else %}no{% endif %} {% if odd.Body.Speed < 5 %}slow{% endif %}', 'no '],
    ['{{ odd.Body.Speed | default: rat.Body.Speed }} {{ rat.Body.Luck | default: "?" }}', '3 ?'],
    [
      `{{ "potion" | value | sort: "Price" | map: "ID" | join: "<" }} {{ "potion" | value | sum: "Price" }}`,
      'Water<Tonic 301',
    ],
    [`{{ "potion" | value | where: "Price", 300 | first }} {{ rat.Body.Organs.size }}`, 'Tonic 2'],
    [`{{ "new[] { 1, 1, 2 }" | value | uniq }}`, '1, 2'],
    [`{% assign groups = "new[] { 'a', 'b', 'cc' }" | value | group_by: "Length" %}{{ groups[0].items }}`, 'a, b'],
    [`{{ "new[] { 'b.', 'É', 'a' }.Order()" | value }}`, 'a, b., É'],
  ])('%s', async (template, text) => expect(await given(template)).toBe(text));

  test.each([
    ['{{ rat.Body.Luck }}', 'entity.Rat.Body.Luck is unknown: '],
    ['{% if rat.Body.Luck > 1 %}{% endif %}', 'is unknown'],
    ['{% if rat.Body.Sped %}{% endif %}', 'has no member Sped. Did you mean Speed?'],
    ['{% if rat.Bdy %}{% endif %}', 'has no component Bdy'],
    ['{{ odd.Body.Speed }}', 'Odd has no component Body'],
    ['{{ odd.Body.Speed | plus: 1 }}', 'Odd has no component Body'],
    ['{{ "x" | append: odd.Body.Speed }}', 'Odd has no component Body'],
    ['{% for organ in odd.Body.Organs %}{% endfor %}', 'Odd has no component Body'],
    ['{% capture x %}{{ odd.Body }}{% endcapture %}', 'Odd has no component Body'],
    ['{{ "potion.Tonic.Effects[1].Time" | value }}', 'is null'],
    ['{{ rat.Name | times: 2 }}', 'is not a number'],
    ['{{ 1 | divided_by: 0 }}', 'gives Infinity'],
    ['{{ rat.Body }}', 'is an object'],
    ['{{ nobody }}', 'Undefined variable: nobody'],
    ['{{ "1 +" | value }}', 'does not parse'],
    ['{{ rat.Body.Speed | format: "Q" }}', 'Q'],
    ['{{ rat.constructor }}', 'has no component constructor'],
    ['{{ "now" | date: "%Y" }}', 'Undefined filter: date'],
    ['{% if true %}', 'not closed'],
    ['{% include "../../etc/passwd" %}', 'has no template'],
    ['{% include "protodata.yml" %}', 'is not a template'],
    ['{% include "t" %}', 'nested too deeply'],
    ['{% for i in (1..999999999) %}{% endfor %}', 'more than the limit'],
    [`{% for i in (1..9999) %}${'x'.repeat(1000)}{% endfor %}`, 'writes more than the limit'],
  ])('case %# is an error at its line, and the old output stays', async (template, message) => {
    const { run, read } = project(`${preamble}\n${template}`, 'out.txt', {
      'out.txt': 'old',
      'protodata.generated.txt': 'out.txt\n',
    });
    const { code, stderr } = await run('generate');
    expect(stderr).toMatch(/^t\.liquid:[12]:\d+: error template-invalid: /);
    if (!template.includes('"t"')) expect(stderr).toMatch(/^t\.liquid:2:/);
    expect(stderr).toContain(message);
    expect([code, read()]).toEqual([1, 'old']);
  });

  test('a template is stopped at the limit of time', async () => {
    vi.spyOn(limits, 'templateSeconds', 'get').mockReturnValue(0 as never);
    expect(await given('{% for i in (1..9999) %}{% assign j = i %}{% endfor %}')).toContain('longer than the limit');
  });

  test('a partial is found from the root or from its template, and has its own lines', async () => {
    const more = { 'parts/a.liquid': '{% render "./b", mob: mob %}', 'parts/b.liquid': '\n{{ mob.Body.Speed }}' };
    expect(await given('{% render "parts/a", mob: rat %}', 'out.txt', more)).toBe('\n3');
    expect(await given('{% render "parts/a", mob: odd %}', 'out.txt', more)).toMatch(/^parts\/b\.liquid:2:1: /);
  });

  test('names and numbers come in the language of the entry', async () => {
    const more = {
      'protodata.yml': 'generate: [{ template: t.liquid, output: out.txt, locale: ru-RU }]',
      'Resources/Locale/ru-RU/rat.ftl': 'ent-Rat = крыса',
    };
    expect(await given('{{ rat.Name }} {{ rat.Body.Bite.Blunt }}', 'out.txt', more)).toBe('крыса 1,5');
  });
});

describe('what a template prints stays text', () => {
  test('in a page', async () => {
    const template = `${preamble}<Document>
# {{ odd.Name }}
{{ odd.Name }}

{{ odd.Description }}
<Box>{{ odd.Description }}</Box>
<GuideEntityEmbed Entity="{{ rat }}" Caption="{{ odd.Name }}"/>
{% capture held %}[italic]{{ odd.Name }}[/italic]{% endcapture %}{{ held }} {{ "[bold]raw[/bold]" | raw }}

[textlink="{{ odd.Name }}" link="Page"] {% echo odd.Name %}
</Document>`;
    const path = 'Resources/ServerInfo/Page.xml';
    const { run } = project(template, path, {
      'Resources/Prototypes/guide.yml': '- { type: guideEntry, id: Page, name: page, text: /ServerInfo/Page.xml }',
    });
    await run('generate');
    const { stdout, stderr } = await run('render', 'Page');
    expect(stdout.split(nasty)).toHaveLength(7);
    expect(stdout.match(/# two\n *lines/g)).toHaveLength(2);
    expect(stdout).toContain(`${nasty} raw`);
    expect(stderr).not.toContain('error');
  });

  test.each([
    [
      'md',
      '{{ odd.Name }} `{{ odd.Name }}`',
      '\\- \\[bold\\]\\<b\\>"A" \\& \\\\n, =1\\|\\`x\\` `- [bold]<b>"A" & \\n, =1\\|\'x\'`',
    ],
    ['md', '{{ "1. a" }}\n{{ 1.5 }} {{ odd.Description }}', '1\\. a\n1.5 \\# two lines'],
    ['html', '<p title="{{ \'"<\' }}" id={{ "a b" }}>{{ "<i>&" }}', '<p title="&quot;&lt;" id=a&#32;b>&lt;i&gt;&amp;'],
    ['html', '<a href="{{ " javascript:x" }}">', expect.stringContaining('would run as code')],
    ['html', '<script>{{ odd.Name }}</script>', expect.stringContaining("can't stay text")],
    [
      'wiki',
      `{{ "* [[a|b]] ''c''" }}\n|{{ -5 }} || {{ "it's" }}`,
      "&#42; &#91;&#91;a&#124;b&#93;&#93; &#39;&#39;c&#39;&#39;\n|&#45;5 || it's",
    ],
    [
      'csv',
      '{{ "entity.Sum.Name" | value }},{{ -2 }},a {{ "b,c" }},"{{ \'"\' }}",""\n',
      `'=SUM(A1),-2,"a b,c","""",""\n`,
    ],
    ['csv', '{{ "" }}{{ "@a" }},{{ "x;=1" }},{{ -1 }}+1', `'@a,"x;=1",'-1+1`],
    ['json', '{"{{ \'"\' }}": [{{ rat.Name }}, {{ rat.Body.Bite }}]}', '{"\\"": ["rat", {"Blunt":1.5,"Heat":2}]}'],
    ['json', '[{{ rat.Body.Organs | json }}]', '[["heart","lungs"]]'],
    ['json', '[1,]', expect.stringContaining('is not JSON')],
  ])('in .%s: %s', async (ending, template, text) => expect(await given(template, `out.${ending}`)).toEqual(text));
});

describe('files', () => {
  test('one that we did not write is replaced only with --force, and is ours from then on', async () => {
    const { root, run, read } = project('new\n', 'out.txt', { 'out.txt': 'mine\r\n' });
    expect(await run('generate')).toMatchObject({ code: 1, stderr: expect.stringContaining('--force') });
    expect(read()).toBe('mine\r\n');
    expect(await run('generate', '--force')).toMatchObject({ code: 0, stdout: 'Wrote out.txt.\n' });
    expect(await run('generate')).toMatchObject({ code: 0, stdout: 'out.txt is up to date.\n' });
    writeFileSync(join(root, 't.liquid'), 'newer\r\n');
    expect((await run('generate')).code).toBe(0);
    expect(read()).toBe('newer\r\n');
  });

  test
    .skipIf(process.platform === 'win32')
    .each([
      '../out.txt',
      'away/out.txt',
      'away/new/out.txt',
      'link.txt',
      '.git/out.txt',
      'inner/new/out.txt',
      'out.cs',
    ])('%s is refused', async (output) => {
    const outside = tempProject({ 'kept.txt': 'kept' });
    const { root, run } = project('x', output, { '.git/config': '' });
    symlinkSync(outside, join(root, 'away'));
    symlinkSync(join(root, '.git'), join(root, 'inner'));
    symlinkSync(join(outside, 'kept.txt'), join(root, 'link.txt'));
    expect(await run('generate', '--force')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^protodata\.yml:\d/m),
    });
    expect(output === 'link.txt' || !existsSync(join(root, output))).toBe(true);
    expect(readFileSync(join(outside, 'kept.txt'), 'utf8')).toBe('kept');
  });

  test('a broken entry does not stop the others', async () => {
    const entries = [
      'template: none.liquid, output: a.txt',
      'template: t.liquid, output: b.txt, locael: ru',
      'template: t.liquid, output: out.txt',
      'template: t.liquid, output: out.txt',
    ];
    const { run, read } = project('x', 'out.txt', {
      'protodata.yml': `generate:${entries.map((each) => `\n- { ${each} }`).join('')}`,
    });
    const { code, stdout, stderr } = await run('generate');
    expect([code, stdout, read()]).toEqual([1, 'Wrote out.txt.\n', 'x']);
    expect(stderr.match(/^protodata\.yml:\d/gm)?.sort()).toEqual([
      'protodata.yml:2',
      'protodata.yml:3',
      'protodata.yml:5',
    ]);
  });
});

test('dump --plain gives bare values and names, and an unknown value stays marked', async () => {
  const { run } = project('');
  const dumped = async (...parameters: string[]) =>
    JSON.parse((await run('dump', '--plain', ...parameters)).stdout).data;
  expect((await dumped('--kind', 'entity')).Rat).toMatchObject({
    name: 'rat',
    Body: { Speed: 3, Bite: { Blunt: 1.5 }, Thresholds: { 100: 'Hurt' }, Organs: ['heart', 'lungs'] },
  });
  expect((await dumped('--kind', 'potion')).Tonic.Effects[1]).toEqual({ Amount: 4, Chance: 0.25, Time: null });
  expect((await dumped()).Sum).toEqual({ name: '=SUM(A1)', description: '', Body: { Speed: -2 } });
  const broken = project('', 'out.txt', {
    'Resources/Prototypes/oddities.yml': '- { type: entity, id: Sum, components: [{ type: Body, speed: fast }] }',
  });
  const { data } = JSON.parse((await broken.run('dump', '--plain', '--kind', 'entity')).stdout);
  expect(data.Sum.Body.Speed).toEqual({ type: 'unknown', reason: expect.any(String) });
});
