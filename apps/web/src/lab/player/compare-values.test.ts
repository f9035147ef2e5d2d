import { expect, test } from 'vitest';
import { compareValues } from './compare-values';

const letters = (text) => text.split('');

test.each([
  [{ Apron: 1, Sheet: 2 }, { Apron: 2, Sheet: 2 }, '[Apron: 1] Sheet: 2'],
  [[1, 2, 3, 2, 3], [1, 2, 3], '1 2 3 [2] [3]'],
  [letters('abXcd'), letters('abcd'), 'a b [X] c d'],
  [letters('abcdefghXj'), letters('abcdefghij'), '… [X] …'],
  [letters('abcdefghij'), letters('klmnopqrst'), '[a] [b] [c] …'],
  [letters('abcdefgh'), letters('abcdefghi'), '8 items'],
  [false, true, '[no]'],
  [{}, { Apron: 1 }, '[none]'],
])('%j against %j reads %s', (value, other, words) => {
  const parts = compareValues(JSON.stringify(value), JSON.stringify(other));
  expect(parts.map(({ text, differs }) => (differs ? `[${text}]` : text)).join(' ')).toBe(words);
});
