import { connect, expectProblem, ifMatch, newProduct } from '@state-lab/shared/contract';
import { expect } from 'vitest';
import { serveForTest } from './servers';

/** Adds, to a dump of format 003, names that were folded apart then and are the same now. */
export const NAMESAKES = `
  insert into users (id, name, email, role, status, gender, age, height, height_unit, created_at, sort_name, search_text)
  values (50, 'مُحَمَّد', 'm@example.com', 'admin', 'active', 'male', 30, 170, 'cm', '2026', 'مُحَمَّد', 'مُحَمَّد m@example.com');
  insert into products values
    (50, 'Mu\u200bg', 2, 1, 1, 1, 'mu\u200bg', 'mu\u200bg'),
    (51, 'Mug', 2, 1, 1, 1, 'mug', 'mug'),
    (52, 'M\u00adug', 2, 1, 1, 1, 'm\u00adug', 'm\u00adug'),
    (53, 'A\u200b b', 2, 1, 1, 1, 'a\u200b b', 'a\u200b b'),
    (54, 'A\ufeffb', 2, 1, 1, 1, 'a b', 'a b');
  insert into categories values
    (50, 1, 'Kit\u200bchen', 'kit\u200bchen'),
    (51, 2, 'Kit\u200bchen', 'kit\u200bchen');`;

export async function expectNamesakesToBeKept(DATABASE_URL: string) {
  const api = connect(`${(await serveForTest({ DATABASE_URL })).url}/api`);
  const names = async (path) => (await api.read(path)).items.map(({ name }) => name);
  const patch = (id, fields) => api.send('PATCH', `/products/${id}`, fields, { 'If-Match': '*' });
  const addMug = () => api.send('POST', '/products', newProduct({ name: 'MUG' }));

  expect((await api.read(`/users?q=${encodeURIComponent('محمد')}`)).items).toMatchObject([
    { id: 50, version: 1 },
  ]);
  expect(await names('/products?q=mug')).toEqual(['Mu\u200bg', 'Mug', 'M\u00adug']);
  expect(await names('/categories')).toHaveLength(4);

  for (const id of [50, 51, 52, 53, 54]) {
    const { name } = await api.read(`/products/${id}`);
    expect(
      (await api.send('PATCH', `/products/${id}`, { name, price: 2 }, ifMatch(1))).status,
    ).toBe(200);
  }
  expectProblem(await patch(1, { name: 'a b' }), 409, 'name_taken');

  // The name is taken until the last of them has let go of it.
  await api.send('DELETE', '/products/51');
  expect((await patch(50, { name: 'Beaker' })).status).toBe(200);
  expectProblem(await addMug(), 409, 'name_taken');
  expectProblem(await patch(50, { name: 'Mug' }), 409, 'name_taken');
  await api.send('DELETE', '/products/52');
  expect((await addMug()).status).toBe(201);

  await api.send('DELETE', '/categories/2');
  expectProblem(
    await api.send('POST', '/categories', { parentId: 1, name: 'Kitchen' }),
    409,
    'name_taken',
  );
  expect((await api.send('POST', '/categories', { parentId: 50, name: 'Kitchen' })).status).toBe(
    201,
  );
}
