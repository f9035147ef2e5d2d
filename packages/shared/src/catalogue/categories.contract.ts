import { expect, test } from 'vitest';
import { connect, expectProblem, uniqueWord } from '../contract/client';
import { createProduct } from './contract-client';

export function categoryContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());
  const post = (parentId, name = uniqueWord()) =>
    api().send('POST', '/categories', { parentId, name });
  const create = async (parentId, name?) => (await post(parentId, name)).body;

  test('a category needs a parent, and a name that no sibling has', async () => {
    const parent = await create(1);
    expect(await post(parent.id, ' Odds and ends ')).toMatchObject({
      status: 201,
      body: { parentId: parent.id, name: 'Odds and ends' },
    });

    expectProblem(await post(parent.id, 'ODDS  and ends'), 409, 'name_taken', ['name']);
    expect((await post(parent.id, parent.name)).status).toBe(201);
    expectProblem(await post(null), 422, 'invalid_body', ['parentId']);
    expectProblem(await post(999_999), 422, 'invalid_body', ['parentId']);
  });

  test('a deletion takes the subtree, and moves its products to the parent', async () => {
    const parent = await create(1);
    const before = await api().read('/categories');
    const child = await create(parent.id);
    const product = await createProduct(api(), { categoryId: (await create(child.id)).id });

    expect((await api().send('DELETE', `/categories/${child.id}`)).status).toBe(204);
    expect(await api().read('/categories')).toEqual(before);
    expect(await api().read(`/products/${product.id}`)).toEqual({
      ...product,
      categoryId: parent.id,
      version: 2,
    });
    expectProblem(await api().send('DELETE', `/categories/${child.id}`), 404, 'not_found');
  });

  test('the root stays', async () => {
    expectProblem(await api().send('DELETE', '/categories/1'), 409, 'root_category');
  });
}
