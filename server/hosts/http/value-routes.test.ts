import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { limits } from '../../../shared/limits.ts';
import { generatorGame } from '../../../test/support/generator-game.ts';
import { testPair } from '../../../test/support/test-pair.ts';
import { packageFile } from '../../base/package-file.ts';

const fuels = `- { type: fuel, id: Base, abstract: true, heat: 5 }
- { type: fuel, id: Mk1.5, name: power-title, heat: 2 }
`;

async function start() {
  const { server } = await testPair({ files: generatorGame('Text.', { 'Resources/Prototypes/fuels.yml': fuels }) });
  return async (path: string, body?: unknown) => {
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    return (await fetch(`${server.url}/api/v1/${path}`, body ? post : undefined)).json();
  };
}

test('prototypes of any kind are listed and opened, but for abstract ones', async () => {
  const ask = await start();
  expect((await ask('desk/kinds')).kinds).toEqual([
    ['entity', 2],
    ['fuel', 1],
    ['guideEntry', 1],
  ]);
  expect((await ask('desk/kinds/fuel')).prototypes).toEqual([['Mk1.5', 'Power', '']]);
  expect(await ask('desk/kinds/fuel/Mk1.5')).toMatchObject({
    at: { line: 2 },
    value: { value: { Heat: { value: 2 } } },
  });
  for (const path of ['fuel/Base', 'fuel/Absent', 'absent'])
    expect((await ask(`desk/kinds/${path}`)).statusCode).toBe(404);
});

test('an expression comes with the facts that would state it', async () => {
  const ask = await start();
  const facts = async (text: string) =>
    (await ask(`desk/expression?${new URLSearchParams({ text })}`)).facts.map(
      ({ markup }: { markup: string }) => markup,
    );
  expect(await facts('Dynamo.Generator.WarmUpTime')).toEqual([
    '[fact="Dynamo.Generator.WarmUpTime.TotalSeconds"]300[/fact]',
    '[fact="Dynamo.Generator.WarmUpTime.TotalMinutes"]5[/fact]',
  ]);
  expect(await facts('Grid.Mains + 1385')).toEqual([
    '[fact="Grid.Mains + 1385"]1500[/fact]',
    '[fact="(Grid.Mains + 1385) / 1000.0"]1.5[/fact]',
  ]);
  expect(await facts('Dynamo.Generator.Efficiency')).toContain(
    '[fact="(1 - Dynamo.Generator.Efficiency) * 100"]85[/fact]',
  );
  for (const text of ['Dynamo.Generator.Luck', 'Dynamo.Generator.Settings', 'Dynamo.', ''])
    expect(await facts(text)).toEqual([]);
});

test('a body that is too large is told the limit', async () => {
  const { statusCode, message } = await (await start())('expand', { text: 'x'.repeat(limits.requestBytes) });
  expect([statusCode, message]).toEqual([413, expect.stringContaining(`${limits.requestBytes} bytes`)]);
});

test("docs/api.md lists every route once, except the web app's own", async () => {
  const { paths } = await (await start())('openapi.json');
  const routes = Object.entries<object>(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace('{*}', '{path}')}`),
  );
  const listed = readFileSync(packageFile('docs/api.md'), 'utf8').match(/(?<=^\| `)[A-Z]+ \/[^`?]+/gm);
  expect(listed?.toSorted()).toEqual(routes.filter((route) => !route.includes('/desk/')).toSorted());
});
