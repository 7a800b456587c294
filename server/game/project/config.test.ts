import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { tempProject } from '../../../test/support/temp-project.ts';
import { packageFile } from '../../base/package-file.ts';
import { loadSnapshot } from '../snapshot/build-snapshot.ts';
import { configSchema } from './config-schema.ts';

const lamp = '- {type: entity, id: Lamp, components: [{type: Light, radius: !guidebook 7.5}]}';

/** Format 1, with every key. Later releases must still open it as it stands. */
const formatOne = `version: 1
locale: de-DE
fallbackLocale: en-US
folders:
  resources: content
  prototypes: content\\things/
  guidebook: ./content/pages
  locales: content/words
  textures: content/art
  keybinds: content/keys.yml
severities:
  file-extension: off
  parent-missing: warning
  fork/no-lore: note
declarations:
- id: Light
  members:
    Width:
      type: float
      derived: Radius * 2
`;

test('a format 1 file opens whole', async () => {
  const root = tempProject({
    'protodata.yml': formatOne,
    'content/things/a.yml': `${lamp}\n- {type: entity, id: Orphan, parent: Gone}`,
    'content/things/b.yaml': '',
  });
  const { project, cultures, dictionary, loadDiagnostics } = await loadSnapshot(root);
  expect(project.folders).toEqual({
    resources: 'content',
    prototypes: 'content/things',
    guidebook: 'content/pages',
    locales: 'content/words',
    textures: 'content/art',
    keybinds: 'content/keys.yml',
  });
  expect(cultures).toEqual({ locale: 'de-DE', fallbackLocale: 'en-US' });
  expect(dictionary.get({ prototype: 'Lamp', component: 'Light', member: 'Width' })).toEqual({
    type: 'float',
    value: 15,
  });
  expect(loadDiagnostics()).toMatchObject([{ code: 'parent-missing', severity: 'warning' }]);
});

test.each([
  ['locael: ru-RU', 2, /Unknown key "locael"/, /Did you mean locale/],
  ['folder:\n  prototypes: x', 2, /Unknown key "folder"/, /Did you mean folders/],
  ['folders:\n  prototype: x', 3, /Unknown key "prototype"/, /Did you mean prototypes/],
  ['folders:\n  textures: ../elsewhere', 3, /inside the project/, /configuration/],
  ['severities:\n  parent-mising: off', 3, /Unknown code/, /parent-missing/],
  ['severities:\n  parent-missing: fatal', 3, /"warning"/, /configuration/],
  ['version: 2', 2, /version/, /configuration/],
])('reports %j, and keeps the other settings', async (setting, line, message, hint) => {
  const root = tempProject({ 'protodata.yml': `fallbackLocale: fr-FR\n${setting}\n`, 'prototypes/a.yml': lamp });
  const snapshot = await loadSnapshot(root);
  expect(snapshot.loadDiagnostics()).toMatchObject([
    { code: 'config-invalid', line, message: expect.stringMatching(message), hint: expect.stringMatching(hint) },
  ]);
  expect(snapshot.cultures.fallbackLocale).toBe('fr-FR');
});

test('the JSON Schema is the one that the code checks by (`npm test -- -u` rewrites it)', async () => {
  const schema = { title: 'protodata.yml', ...z.toJSONSchema(configSchema, { io: 'input' }) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(packageFile('protodata.schema.json'));
  const validate = new Ajv2020({ strict: false }).compile(schema);
  expect(validate(parse(formatOne))).toBe(true);
  expect(validate(parse(readFileSync(packageFile('server/hosts/cli/template/protodata.yml'), 'utf8')))).toBe(true);
  expect(validate({ locael: 'ru-RU' })).toBe(false);
});
