import { expect, test } from 'vitest';
import { sampleStation, testPair } from '../../../test/support/test-pair.ts';
import type { PairOptions } from '../../testing/index.ts';

const lamp = `using Content.Shared.Guidebook;
[RegisterComponent]
public sealed partial class LampComponent : Component
{
    [DataField, GuidebookData]
    public float Radius = 2.5f;

    [DataField]
    public int Bulbs = 3;
}`;
const game = {
  'Station.sln': '',
  'Content.Shared/LampComponent.cs': lamp,
  'Resources/ServerInfo/lamps.xml': '# Lamps\nIt lights [protodata="__proto__" comp="Lamp" member="Radius"/] metres.',
  'Resources/Locale/en-US/lamps.ftl': 'lamps = Lamps\nent-__proto__ = desk lamp\n',
  'Resources/Locale/ru-RU/lamps.ftl': 'ent-__proto__ = лампа\n',
  'Resources/Prototypes/lamps.yml': `
- { type: guideEntry, id: Lamps, name: lamps, text: /ServerInfo/lamps.xml, priority: 0 }
- { type: entity, id: Base, abstract: true, components: [{ type: Lamp, radius: 7 }] }
- { type: entity, id: __proto__, parent: Base, components: [{ type: Transform }] }
- { type: entity, id: Torch, name: torch, suffix: Lit, components: [{ type: Lamp }] }
- { type: entity, id: Twin, parent: Base }
- { type: entity, id: Rock }`,
};

async function start(options: PairOptions = { files: game }) {
  const pair = await testPair(options);
  const send = (path: string, body?: unknown) =>
    fetch(
      `${pair.server.url}/api/v1/desk/${path}`,
      body ? { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) } : {},
    );
  return { ...pair, send, ask: async (path: string, body?: unknown) => (await send(path, body)).json() };
}

test('entities are listed with their names in the language asked for', async () => {
  const { ask } = await start();
  const { prototypes } = await ask('prototypes');
  expect(prototypes.map(([id]: string[]) => id)).toEqual(['Rock', 'Torch', 'Twin', '__proto__']);
  expect(prototypes[1]).toEqual(['Torch', 'torch', 'Lit']);
  expect((await ask('prototypes?locale=ru-RU')).prototypes[3][1]).toBe('лампа');
});

test('a prototype has its untagged members too, each with the line to tag, and the pages that use it', async () => {
  const { ask } = await start();
  const { name, components, uses } = await ask('prototypes/__proto__');
  expect(name).toBe('desk lamp');
  expect(components).toMatchObject([
    {
      name: 'Lamp',
      members: [
        { name: 'Radius', taggedIn: 'csharp', value: { value: 7 } },
        { name: 'Bulbs', value: { value: 3 }, declaredAt: { file: 'Content.Shared/LampComponent.cs', line: 9 } },
      ],
    },
    { name: 'Transform', described: false, members: [] },
  ]);
  expect(components[0].members[1].taggedIn).toBeUndefined();
  expect(uses).toMatchObject([{ page: 'Lamps', component: 'Lamp', member: 'Radius', at: { line: 2, column: 11 } }]);
});

test('an origin has the line, the parents, and the place on disk', async () => {
  const { ask, root } = await start();
  expect(await ask('prototypes/Twin/Lamp/Radius')).toMatchObject({
    root: root.replaceAll('\\', '/'),
    solution: 'Station',
    origin: { kind: 'yaml', through: ['Twin', 'Base'], at: { file: 'Resources/Prototypes/lamps.yml', line: 3 } },
  });
  expect((await ask('prototypes/Torch/Lamp/Radius')).origin).toMatchObject({ kind: 'default', at: { line: 6 } });
});

test('a member is compared across the entities that have it', async () => {
  const { values, rows } = await (await start()).ask('members/Lamp/Radius');
  expect(values).toHaveLength(2);
  expect(rows.map(([id, place]: [string, number]) => `${id} ${values[place].value}`)).toEqual([
    '__proto__ 7',
    'Torch 2.5',
    'Twin 7',
  ]);
});

test.each([
  ['prototypes/Tarch', 'Torch'],
  ['prototypes/Base', 'abstract'],
  ['prototypes/Rock/Lamp/Radius', 'no component'],
  ['prototypes/Torch/Lamp/Radios', 'Radius'],
  ['members/Lamp/constructor', 'no member'],
])('%s is not found, and says why', async (path, cause) => {
  expect(await (await start()).ask(path)).toMatchObject({ statusCode: 404, message: expect.stringContaining(cause) });
});

test('a draft is checked with fixes, and the project with the page of each problem', async () => {
  const { ask, edit } = await start();
  const text = '[protodata="Torch.Lamp.Radius"/]';
  const { diagnostics } = await ask('check', { text });
  expect(diagnostics).toMatchObject([{ code: 'tag-dotted-spelling', fixes: [{ safe: true }] }]);
  expect((await ask('problems')).problems).toEqual([]);
  await edit({ 'Resources/ServerInfo/lamps.xml': text });
  expect((await ask('problems')).problems).toMatchObject([{ code: 'tag-dotted-spelling', page: 'Lamps' }]);
});

test('the sample station has pictures, embeds and key binds to offer', async () => {
  const { ask } = await start({ files: sampleStation() });
  const { pictures } = await ask('pictures', { ids: ['Wrench', 'Nothing'] });
  expect(pictures).toMatchObject([{ layers: [{ sheet: { path: 'supplies.rsi/wrench.png' } }] }, null]);
  const { controls, keyBinds } = await ask('vocabulary');
  const embed = controls.find(({ name }: { name: string }) => name === 'GuideEntityEmbed');
  expect(embed.arguments).toContainEqual(expect.objectContaining({ name: 'Entity', entity: true }));
  expect(keyBinds.map(([action]: string[]) => action)).toContain('Use');
});

test('readers get none of it', async () => {
  const { send } = await start({ files: game, readOnly: true });
  const gets = ['workspace', 'vocabulary', 'prototypes', 'prototypes/Torch', 'prototypes/Torch/Lamp/Bulbs'];
  const answers = await Promise.all([
    ...[...gets, 'members/Lamp/Bulbs', 'problems'].map((path) => send(path)),
    send('check', { text: '' }),
    send('pictures', { ids: [] }),
  ]);
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([403]));
});
