import { readdirSync, readFileSync } from 'node:fs';
import { endpoints, resourceEndpoints } from '@state-lab/shared';
import { expect, test } from 'vitest';
import { createRecords } from './records';
import { recordEndpoint, topicsOf } from './requests';

test('the general guards name no resource, so a new one gets them all', () => {
  const folder = import.meta.dirname;
  const named = new RegExp(`'(${Object.keys(endpoints).join('|')}|users|products|catalogue)'|Cart`);
  const files = readdirSync(folder).filter((name) => /(?<!\.test)\.ts$/.test(name));

  expect(files).toContain('sync.ts');
  expect(files.filter((name) => named.test(readFileSync(`${folder}/${name}`, 'utf8')))).toEqual([]);
});

test('every endpoint of a resource has a topic, which a failed write refetches', () => {
  expect(Object.keys(resourceEndpoints).filter((name) => topicsOf(name).length === 0)).toEqual([]);
  expect(['deleteCategory', 'sendFeedback', 'getCart'].map(topicsOf)).toEqual([
    ['catalogue'],
    ['orders'],
    ['catalogue', 'cart'],
  ]);
});

test('a record’s own endpoints are found by its path', () => {
  expect(recordEndpoint('createProduct', 'PATCH')).toBe('updateProduct');
  expect(recordEndpoint('deleteUser', 'GET')).toBe('getUser');
  expect(recordEndpoint('deleteCategory', 'GET')).toBeUndefined();
});

test('any record with a version keeps its newest copy, apart from other collections', () => {
  const { newestIn } = createRecords();
  const [older, newer] = [1, 2].map((version) => ({ id: 7, version, items: [] }));
  newestIn('listCategories', { items: [newer] });

  expect(newestIn('createCategory', older)).toBe(newer);
  expect(newestIn('listOrders', { items: [older] }).items).toEqual([older]);
});
