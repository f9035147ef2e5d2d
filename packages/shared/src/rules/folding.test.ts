import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareCodePoints, fold, searchWords } from './folding';

test.each([
  ['emile', 'Émile'],
  ['emile', 'E\u0301mile'],
  ['lukasz', 'Łukasz'],
  ['ИВАН', 'Иван'],
  ['иван', 'Ива\u0301н'],
  ['семен', 'Семён'],
  ['STRASSE', 'Straße'],
  ['strasse', 'STRAẞE'],
  ['νικοσ', 'ΝΊΚΟΣ'],
  ['ΚΩΣ', 'Κώστας'],
  ['ilkay', 'İlkay'],
  ['ａｎｎ', 'Ann'],
  ['ｶﾞ', 'ガ'],
  ["o'neill", 'O’Neill'],
])('%s finds %s', (search, text) => {
  expect(fold(text)).toContain(fold(search));
});

test.each([
  ['か', 'が'],
  ['и', 'й'],
  ['하', '한'],
  ['कु', 'कि'],
])('%s does not find %s', (search, text) => {
  expect(fold(text)).not.toContain(fold(search));
});

test('a search is split on any kind of space', () => {
  expect(searchWords(' Ann\u00a0LEE\u3000ann ')).toEqual(['ann', 'lee']);
  expect(searchWords('  ')).toEqual([]);
});

test('code point order is the byte order of UTF-8', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '\uffee', '😀', '😁', '𠮷') });
  fc.assert(
    fc.property(text, text, (a, b) => {
      expect(Math.sign(compareCodePoints(a, b))).toBe(Buffer.from(a).compare(Buffer.from(b)));
    }),
    { seed: 1 },
  );
});
