import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { localeName, Strings } from './translate.ts';

const source = (locale: string) => readFileSync(new URL(`strings/${locale}.ftl`, import.meta.url), 'utf8');
const strings = new Strings().add(source);

test('every message is in both languages', () => {
  const ids = (locale: string) => source(locale).match(/^[\w-]+(?= =)/gm);
  expect(ids('ru-RU')).toEqual(ids('en-US'));
});

test('plurals follow the language, another language gets English, and a missing message shows its id', () => {
  const russian = [21, 3, 11].map((count) => strings.translator('ru-BY')('search-count', { count }));
  expect(russian).toEqual(['21 результат', '3 результата', '11 результатов']);
  expect(strings.translator('nl-NL')('site-title')).toBe('Guidebook');
  expect(strings.translator('ru-RU')('no-such-message')).toBe('no-such-message');
});

test('a language is named in itself, with a region only to tell two apart', () => {
  const all = ['ru-RU', 'en-US', 'en-GB', 'not a tag'];
  expect(all.map((locale) => localeName(locale, all))).toEqual([
    'Русский',
    'American English',
    'British English',
    'not a tag',
  ]);
});
