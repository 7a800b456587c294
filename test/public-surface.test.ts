/** What programs are written against. A release may add to public-surface.json, and may never take from it. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as client from '../client/index.ts';
import { packageFile } from '../server/base/package-file.ts';
import { createProgram } from '../server/hosts/cli/program.ts';
import * as main from '../server/index.ts';
import * as testing from '../server/testing/index.ts';
import * as format from '../shared/format/index.ts';
import { lamp } from './support/lamps.ts';
import { testPair } from './support/test-pair.ts';

const members = (object: object) => [...Object.keys(object)].sort();
const entries = (part: object, prefix = ''): string[] =>
  Array.isArray(part)
    ? part.map((name) => prefix + name)
    : Object.entries(part).flatMap(([key, inner]) => entries(inner, `${prefix}${key}: `));

test('the entry points, commands, routes and diagnostic codes are the pinned ones', async () => {
  const pair = await testPair({ prototypes: lamp(1) });
  const { paths } = await (await fetch(`${pair.server.url}/api/v1/openapi.json`)).json();
  const program = createProgram();
  const surface = {
    entryPoints: Object.keys(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).exports),
    exports: { main: members(main), client: members(client), format: members(format), testing: members(testing) },
    server: members(pair.server),
    pair: members(pair),
    commands: [program, ...program.commands].flatMap((command) => [
      `${command.name()} ${command.usage()}`,
      ...command.options.map((option) => `${command.name()} ${option.flags}`),
    ]),
    routes: Object.entries<object>(paths)
      .flatMap(([path, methods]) => Object.keys(methods).map((method) => `${path} ${method.toUpperCase()}`))
      .sort(),
    codes: members(main.diagnosticCodes),
  };
  for (const version of ['0.1.0', '0.2.0']) {
    const released = JSON.parse(
      readFileSync(packageFile(`test/fixtures/release-${version}/public-surface.json`), 'utf8'),
    );
    expect(entries(surface)).toEqual(expect.arrayContaining(entries(released)));
  }
  await expect(`${JSON.stringify(surface, null, 2)}\n`).toMatchFileSnapshot('public-surface.json');
});
