import { describe, expect, test } from 'vitest';
import { SearchIndex } from './search-index.ts';
import { snippet } from './search-snippet.ts';

const section = (page: string, heading: string, text: string) => ({ page, title: page, heading, headingId: '', text });

/** The passage shown for `query`, with its marks in brackets; undefined if `text` is not found. */
function found(text: string, query: string) {
  const [hit] = new SearchIndex([section('Page', '', text)]).search(query);
  return (
    hit &&
    snippet(text, hit.terms)
      .map((part) => (part.marked ? `[${part.text}]` : part.text))
      .join('')
  );
}

describe('a query', () => {
  test.each([
    ['It gives 8,000 W.', '8000', 'It gives [8,000] W.'],
    ['It gives 8000 W.', '8,000', 'It gives [8000] W.'],
    ['Даёт 8\u00a0000,50 Вт', '8,000.5', 'Даёт [8\u00a0000,50] Вт'],
    ['Даёт 8\u00a0000 Вт', '8 000', 'Даёт [8\u00a0000] Вт'],
    ['Take 5 100 times', '100', 'Take 5 [100] times'],
    ['Add 15u at 263.15K', '263,15 15u', 'Add [15u] at [263.15]K'],
    ['Тяжёлый генератор', 'ТЯЖЕЛЫЙ ген', '[Тяжёлый] [генератор]'],
    ['Один генератор', 'генераторы', 'Один [генератор]'],
    ['Start the A.P.E. first', 'ape', 'Start the [A.P.E]. first'],
    ['Watermelon\nMostly water.', 'water', 'Mostly [water].'],
    ['Crème brûlée', 'creme', '[Crème] brûlée'],
    ['この発電機は燃料を使う', '発電機', 'この[発電機]は燃料を使う'],
    ['把水倒进锅里', '水', '把[水]倒进锅里'],
    ['输出8,000瓦的PACMAN发电机', 'pacman 8000', '输出[8,000]瓦的[PACMAN]发电机'],
    ['เครื่องกำเนิดไฟฟ้า', 'ไฟฟ้า', 'เครื่องกำเนิด[ไฟฟ้า]'],
    ['The constructor of __proto__', '__proto__ constructor', 'The [constructor] of __[proto]__'],
  ])('finds %j by %j', (text, query, shown) => {
    expect(found(text, query)).toBe(shown);
  });

  test.each([
    ['It gives 9,000 W.', '8000'],
    ['A hot lamp', 'cold lamp'],
    ['電気と発明', '発電'],
    ['Anything', ' ?! '],
  ])('does not find %j by %j', (text, query) => {
    expect(found(text, query)).toBeUndefined();
  });
});

test('a whole number hides longer ones that start with it', () => {
  const index = new SearchIndex([section('A', '', '8,000 W'), section('B', '', '800 W')]);
  expect(index.search('800').map((hit) => hit.section.page)).toEqual(['B']);
});

test("a page's title finds its opening once, ahead of mentions elsewhere", () => {
  const sections = [
    section('Power', '', 'Ask about botany.'),
    section('Botany', '', 'Plants.'),
    section('Botany', 'Trays', 'Water them.'),
  ];
  const hits = (query: string) => new SearchIndex(sections).search(query).map((hit) => hit.section.text);
  expect(hits('botany')).toEqual(['Plants.', 'Ask about botany.']);
  expect(hits('botany water')).toEqual(['Water them.']);
});

test('the snippet is the line that names the thing, not the first to mention it', () => {
  expect(found('Soup\nMade of salt and water.\n\nSalt\nGrainy.', 'salt')).toBe('[Salt] · Grainy.');
  expect(found(`${'word '.repeat(100)}needle ${'word '.repeat(100)}`, 'needle')).toMatch(
    /^…(word )+\[needle\]( word)+…$/,
  );
});

test('a card with exactly that name leads, and its copies on other pages trail', () => {
  const card = (page: string, name: string, text: string) => ({ ...section(page, name, text), headingId: name });
  const sections = [
    card('Gases', 'Water vapour', 'Water, water and more water.'),
    card('Drinks', 'Water', 'Wet.'),
    card('Drinks', 'Tea', 'Leaves in water.'),
    card('Medicine', 'Water', 'Wet.'),
  ];
  const names = new SearchIndex(sections).search('water').map(({ section }) => section.heading);
  expect(names).toEqual(['Water', 'Water vapour', 'Tea', 'Water']);
});

test('other forms of a word follow the form that was typed, and a card that the query names leads', () => {
  const sections = [
    section('Bar', 'Рецепты', 'Налейте воды.'),
    section('Bar', 'Водка', 'Рецепт: спирт.'),
    section('Bar', 'Чай', 'Рецепт: листья с водой.'),
    { ...section('Chemistry', 'Вода', 'Рецепт: водород и кислород.'), headingId: 'reagent.Water' },
  ];
  const hits = new SearchIndex(sections).search('рецепт воды');
  expect(hits.map(({ section }) => section.heading)).toEqual(['Вода', 'Рецепты', 'Чай']);
  expect(hits[0]?.terms).toEqual(['рецепт', 'вода']);
});
