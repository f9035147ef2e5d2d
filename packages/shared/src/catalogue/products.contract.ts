import { expect, test } from 'vitest';
import {
  connect,
  createProduct,
  expectProblem,
  ifMatch,
  inSandbox,
  newProduct,
  uniqueWord,
} from '../contract/client';

export function productContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());

  test('the sample catalogue has one root, 60 products, one sold out and one last unit', async () => {
    const sandbox = await inSandbox(baseUrl());
    const { items } = await sandbox.read('/categories');
    const scarce = await sandbox.read('/products?sort=stock&pageSize=3');

    expect(items).toHaveLength(25);
    expect(items.filter(({ parentId }) => parentId === null)).toEqual([
      { id: 1, parentId: null, name: 'All products' },
    ]);
    expect([scarce.total, scarce.items.map(({ stock }) => stock)]).toEqual([60, [0, 1, 6]]);
  });

  test('a category includes its descendants, and an unknown one has no products', async () => {
    const names = async (query) =>
      (await api().read(`/products?${query}`)).items.map(({ name }) => name);
    expect(await names('categoryId=2&q=GRIND&sort=price&order=desc')).toEqual([
      'Burr grinder',
      'Hand grinder',
    ]);
    expect(await names('categoryId=10&q=grind')).toEqual([]);
    expect(await names('categoryId=999999')).toEqual([]);
    expect(await names('q=crepe')).toEqual(['Crêpe pan']);
  });

  test('a product is created, patched by version, and deleted', async () => {
    const product = await createProduct(api());
    const path = `/products/${product.id}`;
    const { body: patched } = await api().send('PATCH', path, { price: 0 }, ifMatch(1));

    expect(patched).toEqual({ ...product, price: 0, version: 2 });
    expect((await api().send('PATCH', path, { price: 5 }, ifMatch(1))).body).toMatchObject({
      status: 412,
      current: patched,
    });
    expectProblem(await api().send('PATCH', path, { price: 5 }), 428, 'version_required');
    expectProblem(await api().send('DELETE', path, undefined, ifMatch(1)), 412, 'version_conflict');
    expect(await api().read(path)).toEqual(patched);
    expect((await api().send('DELETE', path)).status).toBe(204);
    expectProblem(await api().send('GET', path), 404, 'not_found');
  });

  test('a name is unique whatever its case and spacing, but accents count', async () => {
    const word = uniqueWord();
    await createProduct(api(), { name: `Straße é ${word}` });
    const other = await createProduct(api(), { name: `Straße e ${word}` });
    const name = ` STRASSE\u00a0 E\u0301 ${word}`;

    expectProblem(await api().send('POST', '/products', newProduct({ name })), 409, 'name_taken', [
      'name',
    ]);
    expectProblem(
      await api().send('PATCH', `/products/${other.id}`, { name }, ifMatch(1)),
      409,
      'name_taken',
      ['name'],
    );
  });

  test.each([{ price: 1.5 }, { price: 100_000_001 }, { stock: -1 }, { categoryId: 999_999 }])(
    'refuses a product with %j',
    async (fields) => {
      const { id } = await createProduct(api());
      expectProblem(
        await api().send('POST', '/products', newProduct(fields)),
        422,
        'invalid_body',
        Object.keys(fields),
      );
      expectProblem(
        await api().send('PATCH', `/products/${id}`, fields, ifMatch(1)),
        422,
        'invalid_body',
        Object.keys(fields),
      );
    },
  );
}
