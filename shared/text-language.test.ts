import { expect, test } from 'vitest';
import { languageOf, passageLanguage } from './text-language.ts';

test.each([
  ['The pump holds 1,250 kPa.', 'ru-RU', 'en-US'],
  ['Насос GasPump держит 1,250 kPa.', 'ru-RU', 'ru-RU'],
  ['1,250 kPa', 'ru-RU', 'ru-RU'],
  ['Насос держит 1,250 кПа.', 'en-US', 'ru-RU'],
  ['Насос тримає 1,250 кПа.', 'uk-UA', 'uk-UA'],
  ['Die Pumpe hält 1.250 kPa.', 'de-DE', 'de-DE'],
  ['The pump holds 1,250 kPa.', 'de-DE', 'en-US'],
  ['The pump holds 1,250 kPa.', 'en-IN', 'en-IN'],
])('%s in a %s project is %s', (text, expected, language) => {
  expect(languageOf(text, expected)).toBe(language);
});

test('a paragraph has a language of its own only if it is a sentence', () => {
  expect(passageLanguage('The pump holds 1,250 kPa at most.', 'ru-RU', 'ru-RU')).toBe('en-US');
  expect(passageLanguage('Blunt Slash Piercing Heat Cold: 1,250', 'ru-RU', 'ru-RU')).toBe('ru-RU');
  expect(passageLanguage('Damage: 1,250', 'ru-RU', 'ru-RU')).toBe('ru-RU');
});

test('a short paragraph has its own language where its words leave no doubt', () => {
  expect(passageLanguage('Он весит 1,250 кг.', 'en-US', 'en-US')).toBe('ru-RU');
  expect(passageLanguage('Вес: 1,250', 'en-US', 'ru-RU')).toBe('ru-RU');
  expect(passageLanguage('It holds 1,250 units.', 'ru-RU', 'ru-RU')).toBe('en-US');
  expect(passageLanguage('1,250', 'en-US', 'ru-RU')).toBe('en-US');
});
