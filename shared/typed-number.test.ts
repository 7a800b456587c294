import { expect, test } from 'vitest';
import { findNumbers, numberHolds, respellNumber } from './typed-number.ts';

test.each([
  ['10 000 W and 4,5 m/s', [10000, 4.5]],
  ['−172 °C, -5, +3 and .5', [-172, -5, 3, 0.5]],
  ['5-10, 5–10, Mk-2 and 2x3', [5, 10, 5, 10, 2, 2, 3]],
  ['0,125, 1,234,567.5 and 1.234,5', [0.125, 1234567.5, 1234.5]],
  ['(.5), x.5, ~.25 and -.5', [0.5, 0.5, 0.25, -0.5]],
  ['It is a box.5 fit (in all).2 do not...3', [5, 2, 3]],
  ['version 1.2.3 of 01.02.2024', []],
  ['It ends at 20.', [20]],
])('%s is read', (text, values) => {
  expect(findNumbers(text).map(({ value }) => value)).toEqual(values);
});

test.each([
  ['en-US', [1250, 1.25, 4.5, 4.5]],
  ['ru-RU', [1.25, 1.25, 4.5, 4.5]],
  ['de-DE', [1.25, 1250, 4.5, 4.5]],
])('in %s a number has one reading', (language, values) => {
  expect(findNumbers('1,250; 1.250; 4.5; 4,5', language).map(({ value }) => value)).toEqual(values);
});

test.each([
  ['101.3', 101.325, 0, true],
  ['101.3', 101.36, 0, false],
  ['20', 20.000004, 0, true],
  ['2', 2.5, 0, false],
  ['3', 2.5, 0, false],
  ['1', 0.5, 0, false],
  ['4', 3.5, 0, false],
  ['4', 3.5, 15, true],
  ['10', 10.4, 0, true],
  ['0', 0.3, 0, false],
  ['0', -0.000006, 0, true],
  ['13', 12.499998, 0, true],
  ['3 000', 3039.75, 0, false],
  ['3 000', 3039.75, 5, true],
  ['5,000', 5, 0, false],
  ['30', -30, 0, false],
  ['1000000', 1000001, 0, false],
  ['5', Number.POSITIVE_INFINITY, 5, false],
])('%s against %d within %d percent: %s', (text, value, within, holds) => {
  expect(numberHolds(findNumbers(text)[0]!, value, within)).toBe(holds);
});

test.each([
  ['10 000', 1250000, '1 250 000'],
  ['4,5', 5, '5,0'],
  ['4,5', 3.25, '3,25'],
  ['−172', -180.2, '−180'],
  ['+5', 7, '+7'],
  ['30', 20.000004, '20'],
  ['1,500', 2000, '2,000'],
  ['1,500', 20, '20'],
  ['5,000', 2, '2'],
  ['101.325', 99.5, '99.500'],
  ['0,125', 1.125, '1.125'],
  ['.5', 0.75, '.75'],
  ['.5', 1.5, '1.5'],
  ['37', 0.5, '0.5'],
  ['3', 3.5, '3.5'],
  ['3', 1 / 3, '0.333'],
  ['2', 0.04, '0.04'],
  ['2', 2.3, '2.3'],
  ['5', 1e21, '1000000000000000000000'],
])('%s becomes %d as %s', (text, value, spelt) => {
  expect(respellNumber(findNumbers(text)[0]!, value)).toBe(spelt);
});

test.each([
  ['3', 3.5, '3,5'],
  ['4.5', 3.25, '3.25'],
  ['1,250', 1250, '1250'],
  ['1,000,000', 1500, '1500'],
])('in Russian %s becomes %d as %s', (text, value, spelt) => {
  expect(respellNumber(findNumbers(text, 'ru-RU')[0]!, value)).toBe(spelt);
});
