import fc from 'fast-check';
import { expect, test } from 'vitest';
import { priceCart } from './pricing';

const line = (price, quantity = 1) => ({ product: { price }, quantity });
const percent = (value, minimum = 0) => ({ kind: 'percent', value, minimum });
const amount = (value, minimum = 0) => ({ kind: 'amount', value, minimum });

test.each([
  ['half a cent rounds up', [line(1005)], percent(10), 101],
  ['less rounds down', [line(1004)], percent(10), 100],
  ['a percentage applies once, not by line', [line(5), line(5), line(5)], percent(10), 2],
  ['the minimum is inclusive', [line(2000, 2)], amount(500, 4000), 500],
  ['nothing is given below it', [line(3999)], amount(500, 4000), 0],
  ['a discount stops at the subtotal', [line(1200)], amount(2000), 1200],
  [
    'the largest cart is exact',
    Array(200).fill(line(99_999_999, 999)),
    percent(99),
    19_780_199_802_198,
  ],
])('%s', (_rule, lines, coupon, discount) => {
  expect(priceCart(lines, coupon).discount).toBe(discount);
});

test('amounts are whole, never negative, and add up', () => {
  const lines = fc.array(fc.tuple(fc.nat(100_000_000), fc.integer({ min: 1, max: 999 })), {
    maxLength: 200,
  });
  const coupon = fc.oneof(
    fc.constant(null),
    fc.tuple(fc.nat(100), fc.nat()).map((terms) => percent(...terms)),
    fc.tuple(fc.nat(), fc.nat()).map((terms) => amount(...terms)),
  );
  fc.assert(
    fc.property(lines, coupon, (pairs, terms) => {
      const { subtotal, discount, total } = priceCart(
        pairs.map((pair) => line(...pair)),
        terms,
      );
      expect(
        [subtotal, discount, total].every((cents) => Number.isSafeInteger(cents) && cents >= 0),
      ).toBe(true);
      expect(BigInt(subtotal)).toBe(
        pairs.reduce((sum, [price, quantity]) => sum + BigInt(price) * BigInt(quantity), 0n),
      );
      expect(total + discount).toBe(subtotal);
    }),
    { seed: 1, numRuns: 300 },
  );
});
