import { expect, test } from 'vitest';
import { readCount, readDecimal, readPrice } from './typed-input';

test.each([
  ['172,5', 172.5],
  ['172.5', 172.5],
  ['１７２．５', 172.5],
  ['\u00a0 172\u200b ', 172],
  ['172.125', 172.125],
])('the height %j is %d', (text, value) => {
  expect(readDecimal(text)).toEqual({ value });
});

test.each([
  ['$12.50', 1250],
  ['12,50', 1250],
  ['12,5', 1250],
  ['1,299.00', 129900],
  ['1.299,00', 129900],
  ['1\u202f299', 129900],
  ['＄１２．５０', 1250],
  ['12 $', 1200],
  ['.99', 99],
  ['0', 0],
  ['19.99', 1999],
  ['1,000,000', 100_000_000],
])('the price %j is %d cents', (text, value) => {
  expect(readPrice(text)).toEqual({ value });
});

test.each([
  ['1,299', /ambiguous: the comma .* Write 1299/],
  ['1.299', /ambiguous: the point/],
  ['0.125', /two decimals/],
  ['$', /Fill/],
  ['-5', /number/],
  ['1e3', /number/],
  ['2²', /number/],
  ['12,34,56', /number/],
  ['1 2', /number/],
  ['€5', /number/],
  ['1,299,00', /number/],
])('the price %j gets a message', (text, message) => {
  expect(readPrice(text).errorText).toMatch(message);
});

test('a count has no decimals to confuse with its thousands', () => {
  expect(readCount('1,299')).toEqual({ value: 1299 });
});

test('a pasted number loses every invisible character', () => {
  expect(readPrice('\u2060$12\u200d.50\u00ad')).toEqual({ value: 1250 });
});
