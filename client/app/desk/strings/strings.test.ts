import { readFileSync } from 'node:fs';
import { FluentResource } from '@fluent/bundle';
import { expect, test } from 'vitest';

test('both languages have every message, and all of them parse', () => {
  const sources = ['en-US', 'ru-RU'].map((locale) => readFileSync(new URL(`${locale}.ftl`, import.meta.url), 'utf8'));
  const written = sources[0]!.match(/^desk-[\w-]+/gm);
  for (const source of sources) expect(new FluentResource(source).body.map(({ id }) => id)).toEqual(written);
});
