import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Files } from '../../server/testing/index.ts';
import type { Choice, Progress, ReviewedFile } from '../../shared/protocol/desk-review.ts';
import { guidebook } from '../reader/guidebook.ts';
import { propertyRuns } from '../support/property.ts';
import { testPair } from '../support/test-pair.ts';

const [pagePath, yamlPath, factsPath] = ['guidebook/0.xml', 'prototypes/pump.yml', 'protodata.facts.yml'];

const pump = (rate = 250): string => `- type: entity
  id: Pump
  description: It moves 200 litres, with 5 valves.
  components:
  - type: Pump
    flowRate: ${rate}
    valves: 5
`;

const text = `# The 5 valves
<GuideEntityEmbed Entity="Pump"/>

It has 5, 5 or 5 valves, and a flow rate of 200 litres.

Flow rate: 200

Flow rate: 200`;

/** @param poll Makes the watcher look for changes only this often, in milliseconds. */
async function start(files: Files = {}, poll?: number) {
  const pair = await testPair({ files: { ...guidebook(['Pumps', text]), [yamlPath]: pump(), ...files }, poll });
  const known = new Map<string, ReviewedFile>();
  let cursor = '';
  const ask = async (path: string, body?: object) => {
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const answer = await (await fetch(`${pair.server.url}/api/v1/desk/review${path}`, body && post)).json();
    for (const file of answer.files ?? []) known.set(file.file, file);
    return answer;
  };
  /** Gives every answer until the audit is whole. */
  const follow = async (): Promise<Progress[]> => {
    const answers: Progress[] = [];
    do {
      answers.push(await ask(`?cursor=${cursor}`));
      cursor = answers.at(-1)?.cursor ?? '';
    } while (answers.at(-1)?.work);
    return answers;
  };
  const ref = (file: string, index: number) => ({ file, etag: known.get(file)?.etag ?? '', index });
  const read = (path: string): string | undefined =>
    existsSync(join(pair.root, path)) ? readFileSync(join(pair.root, path), 'utf8') : undefined;
  return { ...pair, known, ask, follow, ref, read };
}

const flowRate: Choice['source'] = { expression: 'Pump.Pump.FlowRate', value: 250 };
const valves: Choice['source'] = { expression: 'Pump.Pump.Valves', value: 5 };

test('the first answer says how much there is to do, and later ones give only what has changed', async () => {
  const { follow, edit, known } = await start();
  const changed = async (): Promise<string[]> => (await follow()).flatMap(({ files }) => files.map(({ file }) => file));
  const [first] = await follow();
  expect(first).toMatchObject({ isFromStart: true, files: [], work: { kind: 'page', done: 0, total: 1 } });
  expect([...known.keys()]).toEqual([pagePath, yamlPath]);
  expect(await changed()).toEqual([]);
  await edit({ 'guidebook/more.xml': 'It has 7 pipes.' });
  expect(await changed()).toEqual(['guidebook/more.xml']);
  await edit({ 'guidebook/more.xml': null, [yamlPath]: pump(200) });
  await follow();
  expect(known.get('guidebook/more.xml')?.numbers).toEqual([]);
  expect(known.get(pagePath)?.numbers.at(-1)).toMatchObject({ verdict: 'agrees', source: { value: 200 } });
});

test('a value that has changed on disk is never written, even before the watcher tells of it', async () => {
  const { follow, ask, ref, read, root, known } = await start({}, 3_600_000);
  await follow();
  const before = read(pagePath);
  writeFileSync(join(root, yamlPath), pump(3000));
  const { results, step } = await ask('/decisions', { choices: [{ ...ref(pagePath, 6), source: flowRate }] });
  expect(results).toMatchObject([{ result: 'refused', changed: 'value' }]);
  expect([step, read(pagePath)]).toEqual([undefined, before]);
  expect(known.get(pagePath)?.numbers[6]?.source?.value).toBe(3000);
});

test('a broken facts file is told of, and is never written', async () => {
  const { follow, ask, ref, read } = await start({ [factsPath]: 'version: [' });
  expect((await follow()).at(-1)?.fault).toContain(`${factsPath}:1`);
  const { results } = await ask('/decisions', { choices: [{ ...ref(yamlPath, 1), source: valves }] });
  expect(results).toMatchObject([{ result: 'refused', reason: expect.stringContaining('First mend') }]);
  expect(read(factsPath)).toBe('version: [');
});

test('a number that the facts file settled before the audit began gets a verdict once it is reopened', async () => {
  const entry = '  - text: "Flow rate: <200>"\n    nofact: true\n';
  const { follow, ask, ref, known } = await start({
    ...guidebook(['Pumps', '<GuideEntityEmbed Entity="Pump"/>\n\nFlow rate: 200']),
    [factsPath]: `version: 1\nfiles:\n- file: ${pagePath}\n  numbers:\n${entry}`,
  });
  await follow();
  expect(known.get(pagePath)?.numbers).toMatchObject([{ ruledOut: true }]);
  await ask('/reopen', ref(pagePath, 0));
  expect(known.get(pagePath)?.numbers).toMatchObject([{ verdict: 'stale', ruledOut: false }]);
  expect(await ask('/reopen', ref(pagePath, 0))).toMatchObject({ statusCode: 422 });
  expect(await ask('/undo', { step: 'unheard of' })).toMatchObject({ statusCode: 404 });
});

test('decisions that are undone in any order leave every text as it was, and no entry behind', async () => {
  const { follow, ask, ref, read, known } = await start();
  await follow();
  const before = [pagePath, yamlPath].map(read);
  const numbers = [...known.values()].flatMap(({ file, numbers }) =>
    numbers.map(({ text }, index) => ({ file, index, source: text === '5' ? valves : flowRate })),
  );
  const step = fc.record({ made: fc.nat(), undone: fc.nat(), beside: fc.boolean(), rulesOut: fc.boolean() });
  const steps = fc.array(step, { minLength: numbers.length, maxLength: numbers.length });
  await fc.assert(
    fc.asyncProperty(steps, async (drawn) => {
      const plan = drawn.map((each, index) => ({ ...each, ...numbers[index]!, step: '' }));
      for (const each of plan.toSorted((a, b) => a.made - b.made)) {
        const choice = { ...ref(each.file, each.index), source: each.rulesOut ? null : each.source };
        const answer = await ask('/decisions', {
          choices: [{ ...choice, despite: ['restated'] }],
          beside: each.beside,
        });
        expect(answer.results[0].reason).toBeUndefined();
        each.step = answer.step;
      }
      for (const { step } of plan.toSorted((a, b) => a.undone - b.undone))
        expect(await ask('/undo', { step })).toMatchObject({ left: 0 });
      expect([pagePath, yamlPath].map(read)).toEqual(before);
      expect(read(factsPath) ?? '').not.toContain('text:');
    }),
    { ...propertyRuns(8), endOnFailure: true },
  );
});
