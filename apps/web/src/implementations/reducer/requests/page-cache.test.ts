import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPageCacheReducer } from './page-cache';
import { dataOf, LOADING, requestReducer } from '@/state/request';
import { EMPTY_CACHE, isFresh } from './request-cache';

const reducer = createPageCacheReducer({ limit: 3 });
const record = fc.record({
  id: fc.integer({ min: 1, max: 3 }),
  version: fc.integer({ min: 1, max: 5 }),
});
const request = fc.record({
  type: fc.constantFrom('started', 'succeeded', 'failed', 'aborted'),
  cacheKey: fc.constantFrom('a', 'b', 'c', 'd', 'e'),
  at: fc.constant(1),
  data: fc.record({ items: fc.uniqueArray(record, { selector: ({ id }) => id }), total: fc.nat() }),
  failure: fc.constant({ status: 0 }),
});
const load = (cacheKey, items) => [
  { type: 'started', cacheKey },
  { type: 'succeeded', cacheKey, at: 1, data: { items, total: 1 } },
];

test('a request never loses its data, and a failure shows only in the error state', () => {
  fc.assert(
    fc.property(fc.array(request), (actions) => {
      actions.reduce((before, action) => {
        const after = requestReducer(before, action);
        expect(dataOf(after)).toBe(action.type === 'succeeded' ? action.data : dataOf(before));
        expect('failure' in after).toBe(after.status === 'error');
        return after;
      }, LOADING);
    }),
    { seed: 1 },
  );
});

test('the cache stays within its limit, and a request changes no other cacheKey', () => {
  fc.assert(
    fc.property(fc.array(request, { minLength: 20, maxLength: 60 }), (actions) => {
      actions.reduce((before, action) => {
        const after = reducer(before, action);
        const { [action.cacheKey]: _, ...others } = after.entries;
        expect(Object.keys(after.entries).length).toBeLessThanOrEqual(3);
        for (const [cacheKey, entry] of Object.entries(others)) {
          expect(entry).toBe(before.entries[cacheKey]);
        }
        return after;
      }, EMPTY_CACHE);
    }),
    { seed: 1 },
  );
});

test('a late answer does not undo a confirmed write', () => {
  const [old, saved] = [
    { id: 1, version: 1 },
    { id: 1, version: 2 },
  ];
  const cache = [
    ...load('a', [old]),
    { type: 'recordSaved', record: saved },
    ...load('b', [old]),
  ].reduce(reducer, EMPTY_CACHE);
  expect(cache.entries.b.request.data.items[0]).toBe(saved);
});

test('an answer is fresh until it ages, or is invalidated, even while on its way', () => {
  const [started, succeeded] = load('a', []);
  const after = (...actions) => actions.reduce(reducer, EMPTY_CACHE);

  expect(isFresh(after(started, succeeded), 'a', 0)).toBe(true);
  expect(isFresh(after(started, succeeded), 'a', 2)).toBe(false);
  expect(isFresh(after(started, succeeded, { type: 'invalidated' }), 'a', 0)).toBe(false);
  expect(isFresh(after(started, { type: 'invalidated' }, succeeded), 'a', 0)).toBe(false);
});
