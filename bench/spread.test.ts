import { expect, test } from 'vitest';
import { ratioOf, spreadOf } from './spread';

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

test('a spread is the median and the quartiles', () => {
  expect(spreadOf(upTo(9).toReversed())).toEqual({ median: 5, low: 3, high: 7 });
  expect(spreadOf([3, 1, 2])).toEqual({ median: 2, low: 1, high: 3 });
});

test('a ratio is taken round by round, so a slow spell cancels out', () => {
  expect(ratioOf([2, 200, 20], [1, 100, 10])).toEqual({ median: 2, low: 2, high: 2 });
});

test('of 101 ratios, the interval runs from the 41st to the 61st', () => {
  expect(ratioOf(upTo(101), Array(101).fill(1))).toEqual({ median: 51, low: 41, high: 61 });
});
