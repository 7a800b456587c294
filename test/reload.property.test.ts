import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { loadSnapshot, type Snapshot } from '../server/index.ts';
import { startPair } from '../server/testing/index.ts';
import { miniGame } from './support/lamps.ts';
import { propertyRuns } from './support/property.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

// Few ids, so that duplicates, missing parents and cycles all come and go.
const id = fc.constantFrom('A', 'B', 'C', 'D', 'E', 'Lamp');
const entity = fc
  .tuple(id, fc.uniqueArray(id, { maxLength: 2 }), fc.boolean(), fc.option(fc.option(fc.nat(9)), { nil: undefined }))
  .map(([name, parents, abstract, radius]) => {
    const light = radius === undefined ? '' : `{type: Light${radius === null ? '' : `, radius: ${radius}`}}`;
    return `- {type: entity, id: ${name}, parent: [${parents}], abstract: ${abstract}, components: [${light}]}\n`;
  });
const orRemoved = (content: fc.Arbitrary<string>) => fc.option(content, { freq: 4 });
const edit = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(
      fc.constantFrom('a.yml', 'b.yml', 'x/c.yml', 'x/y/d.yml').map((name) => `Resources/Prototypes/${name}`),
      orRemoved(fc.array(entity, { minLength: 1, maxLength: 3 }).map((entities) => entities.join(''))),
    ),
  },
  fc.tuple(fc.constant('Resources/Prototypes/x'), fc.constant(null)),
  fc.tuple(
    fc.constantFrom('Resources/IgnoredPrototypes/l.yml', 'Resources/PartialPrototypes/l.yml'),
    orRemoved(fc.constant('- /Prototypes/x')),
  ),
  fc.tuple(
    fc.constant('Content.Shared/Optics.cs'),
    orRemoved(fc.nat(9).map((reach) => miniGame(reach)['Content.Shared/Optics.cs']!)),
  ),
  fc.tuple(
    fc.constant('Content.Shared/LightComponent.cs'),
    orRemoved(fc.constant(miniGame()['Content.Shared/LightComponent.cs']!)),
  ),
);
const edits = fc.array(edit, { minLength: 1, maxLength: 12 });

function outline({ dictionary, prototypes, loadDiagnostics, read }: Snapshot) {
  return {
    json: dictionary.serialised.body(),
    revision: dictionary.revision,
    diagnostics: loadDiagnostics(),
    entities: prototypes.ofKind('entity').map(({ id, abstract, fault, parents }) => ({
      id,
      abstract,
      fault,
      parents: parents.map((parent) => parent.id),
      origin: read({ prototype: id, component: 'Light', member: 'Radius' })?.origin(),
    })),
  };
}

test('after each of any run of valid edits, the snapshot equals a fresh scan', async () => {
  const property = fc.asyncProperty(edits, async (run) => {
    const root = tempProject(miniGame());
    let snapshot = await loadSnapshot(root);
    for (const [path, content] of run) {
      writeFiles(root, { [path]: content });
      snapshot = await nextSnapshot(snapshot, snapshot.files.reread([path]));
      expect(outline(snapshot)).toEqual(outline(await loadSnapshot(root)));
    }
  });
  await fc.assert(property, propertyRuns(60));
});

test('and so do a watching server and its client, however the edits are batched', async () => {
  const property = fc.asyncProperty(edits, fc.constantFrom(0, 3, 15), async (run, gap) => {
    const pair = await startPair({ files: miniGame() });
    try {
      for (const [path, content] of run) {
        writeFiles(pair.root, { [path]: content });
        if (gap > 0) await new Promise((resolve) => setTimeout(resolve, gap));
      }
      const fresh = await loadSnapshot(pair.root);
      await expect.poll(() => outline(pair.server.snapshot)).toEqual(outline(fresh));
      await expect.poll(() => pair.client.data).toEqual(fresh.dictionary.data());
    } finally {
      await pair.close();
    }
  });
  await fc.assert(property, propertyRuns(10));
});
