/** The ways in to expressions: `eval`, `dump --kind` and the route. */
import { expect, test } from 'vitest';
import { runCli } from './support/cli.ts';
import { tempProject } from './support/temp-project.ts';
import { testPair } from './support/test-pair.ts';
import { plainWorkshop, workshopGame } from './support/workshop-game.ts';

test('eval prints a line for each expression, and says on stderr why one is ???', async () => {
  const cwd = tempProject(workshopGame);
  const good = await runCli(['eval', 'Physics.Pressure * 10', 'potion.Tonic.Price / 8', '--format', 'N1'], { cwd });
  expect(good).toMatchObject({ code: 0, stdout: '3,000.0\n37.5\n', stderr: '' });

  const input = "\ufeffRat.Body.Speed\r\n\r\nRat.Body.Sped\r\nRat.Body.Luck\r\n'a\\nb'";
  const mixed = await runCli(['eval'], { cwd, input });
  expect(mixed).toMatchObject({ code: 1, stdout: '3\n\n???\n???\na\\nb\n' });
  expect(mixed.stderr).toContain('column 10: BodyComponent has no member Sped. Did you mean Speed?');
  expect(mixed.stderr).toContain('  Rat.Body.Sped\n           ^^^^\n');
  expect(mixed.stderr).toMatch(/Rat.Body.Luck: the value is unknown: .*randomness/);
});

test('eval explains, as text and as JSON', async () => {
  const cwd = tempProject(workshopGame);
  const { stdout } = await runCli(['eval', "Rat.Body.Thresholds.KeyOf('Dead')", '--explain'], { cwd });
  expect(stdout).toMatch(/^200\.5\n.*FixedPoint2.*Resources\/Prototypes\/mobs\.yml:9.*Rat → BaseMob/s);
  const json = await runCli(['eval', 'potion.Water.Price', 'Nope', '--json', '--explain'], { cwd });
  expect(
    json.stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { type: 'float', value: 1, text: '1', origins: [{ kind: 'yaml', at: { line: 12 } }] },
    { type: 'unknown', text: '???', problem: { span: { start: 0, end: 4 } } },
  ]);
});

test('dump --kind gives every member, with names in the chosen language and a revision of its own', async () => {
  const dump = async (files: object, ...flags: string[]) =>
    JSON.parse((await runCli(['dump', ...flags], { cwd: tempProject({ ...workshopGame, ...files }) })).stdout);
  const potions = await dump({}, '--kind', 'potion', '--locale', 'ru-RU');
  expect(Object.keys(potions.data)).toEqual(['Tonic', 'Water']);
  expect(potions.data.Tonic).toMatchObject({
    LocalizedName: { type: 'string', value: 'тоник' },
    Price: { type: 'float', value: 300 },
    Effects: { value: [{ type: 'Heal', value: { Amount: { value: 0.5 } } }, { type: 'Stun' }] },
  });
  const cheaper = {
    'Content.Shared/Workshop.cs': String(workshopGame['Content.Shared/Workshop.cs']).replace('* 3', '* 2'),
  };
  expect((await dump({}, '--kind', 'potion', '--locale', 'ru-RU')).revision).toBe(potions.revision);
  expect((await dump(cheaper, '--kind', 'potion', '--locale', 'ru-RU')).revision).not.toBe(potions.revision);

  const { data } = await dump({}, '--kind', 'entity');
  expect(Object.keys(data)).toEqual(['Rat', 'Mk1.5']);
  expect(data.Rat).toMatchObject({ Body: { Speed: { value: 3 } }, Sprite: { Scale: { type: 'unknown' } } });
  expect((await dump({}, '--kind', 'entity', '--component', 'Sprite')).data).toEqual({
    Rat: { Sprite: data.Rat.Sprite },
  });
});

test('dump --kind reads a plain project, reports faults, and refuses a name that nothing has', async () => {
  const orphan = '- type: armor\n  id: Orphan\n  parent: Gone\n  weight: 1\n';
  const cwd = tempProject({ ...plainWorkshop, 'prototypes/more.yml': orphan });
  const armor = await runCli(['dump', '--kind', 'armor'], { cwd });
  expect(armor).toMatchObject({ code: 1, stderr: expect.stringContaining('parent-missing') });
  expect(JSON.parse(armor.stdout).data).toMatchObject({
    Vest: { Weight: { type: 'int', value: 3 } },
    Orphan: { Weight: { type: 'unknown' } },
  });
  const entities = await runCli(['dump', '--kind', 'entity'], { cwd });
  expect(entities.code).toBe(0);
  expect(JSON.parse(entities.stdout).data.Lamp).toMatchObject({ Item: {}, Light: { Radius: { value: 7.5 } } });
  for (const [flags, message] of [
    ['--kind armour', 'Did you mean armor?'],
    ['--kind entity --component Ligt', 'Did you mean Light?'],
    ['--component Light', 'needs --kind entity'],
  ] as const)
    expect(await runCli(['dump', ...flags.split(' ')], { cwd })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
});

test('the route answers writers, and only writers', async () => {
  const post = ({ server }: { server: { url: string } }, body: object) =>
    fetch(`${server.url}/api/v1/eval`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  const writer = await testPair({ files: plainWorkshop });
  const answer = await post(writer, { expressions: ['Lamp.Light.Radius', 'armor.Vst'], locale: 'ru-RU' });
  expect((await answer.json()).values).toMatchObject([
    { type: 'float', value: 7.5, text: '7,5' },
    { type: 'unknown', text: '???', problem: { span: { start: 6, end: 9 }, nearest: ['Vest'] } },
  ]);
  expect((await post(writer, { expressions: ['1'], locale: 'xx-nope' })).status).toBe(400);
  expect((await post(writer, { expressions: Array(9).fill("''.PadLeft(500000)") })).status).toBe(413);
  const reader = await testPair({ files: plainWorkshop, readOnly: true });
  expect((await post(reader, { expressions: ['armor.Vest.Weight'] })).status).toBe(403);
});
