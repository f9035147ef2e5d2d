import { readdirSync, readFileSync } from 'node:fs';
import { connect, newCart, newUser } from '@state-lab/shared/contract';
import { expect } from 'vitest';
import { serveForTest } from './servers';

const FOLDER = new URL('formats/', import.meta.url);

/** Dumps of released formats. They are never edited: later migrations have to keep opening them. */
export function dumpsFor(kind: 'sqlite' | 'postgres') {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith(`.${kind}.sql`));
  expect(names).not.toEqual([]);
  return names.map((name) => ({ name, sql: readFileSync(new URL(name, FOLDER), 'utf8') }));
}

/** Every dump holds the same data, in every table. */
export async function expectDumpedData(DATABASE_URL: string) {
  const api = connect(`${(await serveForTest({ DATABASE_URL })).url}/api`);
  const cart = newCart(api, '00000000-0000-4000-8000-000000000001');
  const teapot = { id: 1, name: 'Théière', categoryId: 2, price: 2650, stock: 13, version: 2 };
  const zoe = newUser({
    name: 'Zoë 山田',
    email: 'zoe@example.com',
    height: 172.5,
    bio: 'One\nTwo',
  });
  const storedZoe = { ...zoe, id: 1, version: 1, createdAt: '2026-01-02T03:04:05.000Z' };

  expect((await api.read('/users?q=zoe')).items).toEqual([storedZoe]);
  expect(await api.read('/users/summary')).toMatchObject({
    total: 1,
    byRole: { viewer: 1 },
    byStatus: { active: 1 },
  });
  expect((await api.read('/categories')).items).toEqual([
    { id: 1, parentId: null, name: 'All products' },
    { id: 2, parentId: 1, name: 'Kitchen' },
  ]);
  expect((await api.read('/products?q=theiere&categoryId=1')).items).toEqual([teapot]);
  expect(await cart.read()).toEqual({
    lines: [{ product: teapot, quantity: 3 }],
    coupon: { code: 'SAVE10', kind: 'percent', value: 10, minimum: 0 },
    totals: { subtotal: 7950, discount: 795, total: 7155 },
    version: 5,
  });
  expect((await cart.read('/orders')).items).toEqual([
    {
      id: 1,
      lines: [{ productId: 1, name: 'Théière', price: 2650, quantity: 2 }],
      couponCode: 'SAVE10',
      totals: { subtotal: 5300, discount: 530, total: 4770 },
      feedback: 'Pours well',
      createdAt: storedZoe.createdAt,
    },
  ]);
  expect(await api.send('POST', '/users', zoe, { 'Idempotency-Key': 'zoe' })).toMatchObject({
    status: 201,
    body: storedZoe,
  });
  // User 2 was deleted before the dump, and its id stays used.
  expect((await api.send('POST', '/users', newUser())).body.id).toBe(3);
}
