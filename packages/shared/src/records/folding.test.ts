import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareCodePoints, fold, nameKey, searchWords } from './folding';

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
  ['anna', 'An\u200bna'],
  ['an\u00adna\ufeff', 'Anna'],
  ['emile', 'E\u034f\u0301mile'],
  ['علیرضا', 'علی\u200cرضا'],
  ['محمد', 'مُحَمَّد'],
  ['مُحَمَّد', 'محـــمد'],
  ['דוד', 'דָּוִד'],
  ['葛城', '葛\u{e0100}城'],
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

const flag = (region) =>
  String.fromCodePoint(
    0x1f3f4,
    ...Array.from(Buffer.from(region), (byte) => 0xe0000 + byte),
    0xe007f,
  );

test.each([
  ['Tea\u200bpot', 'teapot', true],
  ['\u202bTea \u2060 pot\u202c', 'Tea pot', true],
  ['I ❤\ufe0f tea', 'I ❤ tea', true],
  ['قَهْوَة', 'قهوة', true],
  ['שָׁלוֹם', 'שלום', true],
  ['Thé', 'The', false],
  ['أمل', 'امل', false],
  ['בן־דוד', 'בןדוד', false],
  ['كوب ١', 'كوب ٢', false],
  [flag('gbeng'), flag('gbsct'), false],
])('%j and %j are one name: %s', (a, b, isSame) => {
  expect(nameKey(a) === nameKey(b)).toBe(isSame);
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
