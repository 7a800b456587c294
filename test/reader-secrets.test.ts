/** Plants markers wherever a reader must not look, then reads every route, the push channel and every exported file. */
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { buildSite } from '../server/features/export/build-site.tsx';
import { writeSite } from '../server/features/export/write-site.ts';
import { createServer } from '../server/hosts/http/create-server.ts';
import { openSocket } from './support/http.ts';
import { rsi, sheet } from './support/sprite-files.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

const markers = /secret_\w*/gi;
const token = 'the-token';
const safesPath = 'Resources/Prototypes/secret_yaml_path.yml';

const safes = (code: string, weight = 7) => `# secret_yaml_comment
- type: entity
  id: Safe
  components:
  - type: Sprite
    sprite: safe.rsi
    state: shown
  - type: Safe
    weight: ${weight}
    code: ${code}
    note: secret_untagged
    dials: [1, secret_nested]

- type: reagent
  id: Oil
  name: oil
  group: Oils
  metabolisms:
    Drink:
      metabolismRate: secret_card_rate

- type: reaction
  id: Oil
  minTemp: secret_card_heat
  reactants:
    Oil: { amount: secret_card_amount }
  products:
    Oil: 2
`;

const component = `namespace Content.Shared; // secret_csharp_comment
[RegisterComponent]
public sealed partial class SafeComponent : Component
{
    [DataField, GuidebookData] public int Weight;
    [DataField] public int Code;
    [DataField] public string Note = "secret_default";
    [DataField, GuidebookData] public List<int> Dials = new();
    [GuidebookData] public int Next => Code + 1;
    [GuidebookData] public int Luck => secret_method();
}
`;

const members = ['Weight', 'Code', 'Note', 'Dials', 'Next', 'Luck', 'Absent'];
const tags = members.map((member) => `[protodata="Safe" comp="Safe" member="${member}" format="list"/]`).join('\n');

const texts = {
  Safes: '/ServerInfo/secret_page_path.xml',
  Broken: '/ServerInfo/Broken.xml',
  Unparsed: '/ServerInfo/Unparsed.xml',
  Preset: '/ConfigPresets/preset.toml',
  Yaml: '/Prototypes/secret_yaml_path.yml',
  Above: '/../.env',
  Linked: '/ServerInfo/Linked.xml',
  LinkedOut: '/ServerInfo/LinkedOut.xml',
  LinkedFolder: '/ServerInfo/Presets/preset.toml',
  Absent: '/ServerInfo/secret_absent_path.xml',
};

function plantedProject(): string {
  const entries = Object.entries(texts).map(([id, text]) => `- {type: guideEntry, id: ${id}, name: a, text: ${text}}`);
  const top = tempProject({ 'outside.xml': '<Document>secret_outside</Document>' });
  const root = join(top, 'secret_root');
  writeFiles(root, {
    '.env': 'secret_env',
    'Content.Shared/secret_csharp_path.cs': component,
    [safesPath]: safes('secret_wrong_type'),
    'Resources/Prototypes/guide.yml': entries.join('\n'),
    'Resources/ConfigPresets/preset.toml': 'password = "secret_preset"',
    'Resources/Locale/en-US/secret_locale_path.ftl': '# secret_fluent_comment\nunused = secret_message\n',
    'Resources/ServerInfo/Unused.xml': '<Document>secret_unused_page</Document>',
    'Resources/ServerInfo/Unparsed.xml':
      '[fact="1 < secret_less"]1[/fact]\n\n[fact="secret_unquoted]2[/fact]\n\n[fact=secret_bare]3[/fact] <!-- secret_open',
    'Resources/ServerInfo/Broken.xml':
      '<Document><Box><!-- secret_misplaced -->\n[fact="secret_unclosed_fact"]1\n\n# [fact="secret_heading"]2[/fact]',
    'Resources/ServerInfo/secret_page_path.xml': `<Document>
<!-- secret_comment -->
# Safes
${tags}
It has [fact="Safe.Safe.secret_expression"]3[/fact] dials, [fact="Safe.Safe.Note" is="secret_is"]and a note[/fact].
[Fact="secret_wrong_case"]4[/Fact] [fcat="secret_misspelt" is="secret_misspelt_is"]5[/fcat]

<GuideEntityEmbed Entity="Safe"/>
<GuideReagentGroupEmbed Group="Oils"/>
<Throwing/>
</Document>`,
    ...rsi('Resources/Textures/safe.rsi', {
      shown: { png: sheet(['ff0000']) },
      unused: { png: Buffer.concat([sheet(['00ff00']), Buffer.from('secret_unused_sheet')]) },
    }),
  });
  symlinkSync('../../.env', join(root, 'Resources/ServerInfo/Linked.xml'));
  symlinkSync(join(top, 'outside.xml'), join(root, 'Resources/ServerInfo/LinkedOut.xml'));
  symlinkSync('../ConfigPresets', join(root, 'Resources/ServerInfo/Presets'));
  symlinkSync('../../.env', join(root, 'Resources/Textures/linked.png'));
  return root;
}

/** Starts a server for readers, and notes each route as Fastify itself is told of it. */
async function start() {
  const routes = new Set<string>();
  const watch = (message: unknown) =>
    (message as { fastify: FastifyInstance }).fastify.addHook('onRoute', ({ method, url }) => {
      for (const each of [method].flat()) if (each !== 'HEAD') routes.add(`${each} ${url}`);
    });
  const Throwing = () => {
    throw new Error('secret_exception');
  };
  const root = plantedProject();
  subscribe('fastify.initialization', watch);
  const options = { root, port: 0, readOnly: true, token, extensions: { controls: { Throwing } } };
  const server = await createServer(options).finally(() => unsubscribe('fastify.initialization', watch));
  onTestFinished(() => server.close());
  return { root, server, routes };
}

const pageIds = [...Object.keys(texts), 'Unused', 'ServerInfo/Unused.xml', '../.env'].map(encodeURIComponent);
const sheets = ['safe.rsi/shown.png', 'safe.rsi/unused.png', 'linked.png', 'safe.rsi/meta.json', '..%2F..%2F.env'];

/** What to ask of each route that readers may use, where its own path is not enough. Any other must refuse them. */
const readerRoutes: Record<string, string[]> = {
  'GET /': [],
  'GET /assets/:name': ['/assets/..%2F..%2F..%2Fpackage.json'],
  'GET /healthz': [],
  'GET /metrics': [],
  'GET /api/v1/openapi.json': [],
  'GET /api/v1/live': [],
  'GET /api/v1/session': [],
  'DELETE /api/v1/session': [],
  'GET /api/v1/data': [],
  'GET /api/v1/data/:proto/:comp/:member': members.flatMap((member) =>
    ['', '?format=list', '?format=Q', '?explain=1'].map((query) => `/api/v1/data/Safe/Safe/${member}${query}`),
  ),
  'POST /api/v1/expand': [],
  'GET /api/v1/guide': [],
  'GET /api/v1/guide/search': [],
  'GET /api/v1/guide/page': pageIds.map((id) => `/api/v1/guide/page?id=${id}`),
  'GET /api/v1/pages/:id': pageIds.map((id) => `/api/v1/pages/${id}`),
  'GET /api/v1/sprites/*': sheets.map((path) => `/api/v1/sprites/${path}`),
};

const withLinks = test.skipIf(process.platform === 'win32');

withLinks('no route gives a reader a marker, though a writer has asked first', async () => {
  const { server, routes } = await start();
  const ask = async (route: string, headers: Record<string, string>) => {
    const [method = '', path = ''] = route.split(' ');
    const body = method === 'POST' ? JSON.stringify({ text: tags }) : undefined;
    const init = { method, body, headers: { ...headers, ...(body && { 'content-type': 'application/json' }) } };
    const urls = readerRoutes[route]?.length ? readerRoutes[route] : [path.replace(/:\w+/g, 'Safes')];
    const responses = await Promise.all(urls.map((url) => fetch(server.url + url, init)));
    const answers = await Promise.all(responses.map(async (each) => [...each.headers, await each.text()].join('\n')));
    return { status: responses[0]?.status, text: answers.join('\n') };
  };
  expect([...routes]).toEqual(expect.arrayContaining(Object.keys(readerRoutes)));
  const seen = { reader: '', writer: '' };
  for (const route of routes) {
    if (route in readerRoutes) seen.writer += (await ask(route, { authorization: `Bearer ${token}` })).text;
    const { status, text } = await ask(route, {});
    if (!(route in readerRoutes)) expect(status, route).toBe(403);
    expect.soft(text.match(markers), route).toBeNull();
    seen.reader += text;
  }
  expect(seen.reader).toMatch(/"value":7.*It has 3 dials, and a note/s);
  for (const detail of ['wrong_type', 'nested', 'yaml_path', 'method', 'expression', 'exception', 'unused_sheet']) {
    expect.soft(seen.writer.includes(`secret_${detail}`), detail).toBe(true);
  }
});

withLinks('the push channel gives a reader no marker, and no sign that one has changed', async () => {
  const { root, server } = await start();
  const writer = await openSocket(server.url, '?delta=1', { headers: { authorization: `Bearer ${token}` } });
  const [whole, deltas] = [await openSocket(server.url), await openSocket(server.url, '?delta=1')];
  writeFiles(root, { [safesPath]: safes('secret_changed') });
  await expect.poll(() => JSON.stringify(writer.messages)).toContain('secret_changed');
  writeFiles(root, { [safesPath]: safes('secret_changed_again', 8) });
  await expect.poll(() => deltas.messages.length).toBe(2);
  deltas.socket.send('{"type":"request"}');
  await expect.poll(() => deltas.messages.map(({ type }) => type)).toEqual(['snapshot', 'delta', 'snapshot']);

  const [first, delta, last] = deltas.messages;
  expect(delta).toMatchObject({ from: first?.revision, revision: last?.revision });
  await expect.poll(() => whole.messages).toEqual([first, last]);
  expect(JSON.stringify(deltas.messages).match(markers)).toBeNull();
});

withLinks('no exported file holds a marker, in its name or its content', async () => {
  const { server } = await start();
  const site = tempProject({});
  await writeSite(site, buildSite(server.snapshot, ['en-US']));
  const paths = readdirSync(site, { recursive: true, encoding: 'utf8' });
  for (const path of paths.filter((each) => statSync(join(site, each)).isFile())) {
    expect.soft(`${path} ${readFileSync(join(site, path), 'latin1')}`.match(markers), path).toBeNull();
  }
  expect(readFileSync(join(site, 'Safes.html'), 'utf8')).toMatch(/dials.*sprites\/shown-/s);
});
