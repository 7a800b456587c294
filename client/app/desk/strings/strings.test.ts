import { readFileSync } from 'node:fs';
import { FluentResource } from '@fluent/bundle';
import { expect, test } from 'vitest';

test.each(['.', '../editor/strings'])('both languages in %s have every message, and all of them parse', (folder) => {
  const sources = ['en-US', 'ru-RU'].map((locale) =>
    readFileSync(new URL(`${folder}/${locale}.ftl`, import.meta.url), 'utf8'),
  );
  const written = sources[0]!.match(/^desk-[\w-]+/gm);
  for (const source of sources) expect(new FluentResource(source).body.map(({ id }) => id)).toEqual(written);
});
