import { readFileSync } from 'node:fs';
import { FluentResource } from '@fluent/bundle';
import { expect, test } from 'vitest';
import { secondFeatures } from '../../../../server/features/audit/match/matcher.ts';

const folders = ['.', '../editor/strings', '../audit/strings'];

test.each(folders)('both languages in %s have every message, and all of them parse', (folder) => {
  const sources = ['en-US', 'ru-RU'].map((locale) =>
    readFileSync(new URL(`${folder}/${locale}.ftl`, import.meta.url), 'utf8'),
  );
  const written = sources[0]!.match(/^desk-[\w-]+/gm);
  for (const source of sources) expect(new FluentResource(source).body.map(({ id }) => id)).toEqual(written);
});

test('no message is in two files, where one would hide the other', () => {
  const sources = folders.map((folder) => readFileSync(new URL(`${folder}/en-US.ftl`, import.meta.url)));
  const ids = sources.join('\n').match(/^desk-[\w-]+/gm) ?? [];
  expect(ids.filter((id, index) => ids.indexOf(id) < index)).toEqual([]);
});

test("Russian words each of the matcher's reasons, and no others", () => {
  const source = readFileSync(new URL('../audit/strings/ru-RU.ftl', import.meta.url), 'utf8');
  const message = /^desk-evidence =.*?\*\[other\]/ms.exec(source)![0];
  const worded = Array.from(message.matchAll(/ \[([\w-]+)\]/g), ([, name]) => name);
  const reasons = secondFeatures.flatMap(({ name, words }) => (words ? name.replace(':', '-') : []));
  expect(worded.sort()).toEqual(reasons.sort());
});
