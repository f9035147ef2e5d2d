import { expect, test } from 'vitest';
import { expectPreconditions, expectTags, heardBy, SAME_NAMES } from '../contract/checks';
import { connect, expectProblem, ifMatch, listen, uniqueWord } from '../contract/client';
import { testCursors } from '../contract/cursors';
import { createProduct, newProduct } from './contract-client';

export function productContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());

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

  test.each(SAME_NAMES)('%j is kept as typed, and is the same name as %j', async (typed, plain) => {
    const tag = uniqueWord();
    const [name, twin] = [`${typed} ${tag}`.normalize(), `${plain} ${tag}`];
    const product = await createProduct(api(), { name });
    const category = (await api().send('POST', '/categories', { parentId: 1, name })).body;

    expect([product.name, category.name]).toEqual([name, name]);
    expect((await api().read(`/products?q=${encodeURIComponent(twin)}`)).items).toEqual([product]);
    expectProblem(
      await api().send('POST', '/products', newProduct({ name: twin })),
      409,
      'name_taken',
    );
    expectProblem(
      await api().send('POST', '/categories', { parentId: 1, name: twin }),
      409,
      'name_taken',
    );
  });

  test('products and categories are announced, and obey their preconditions', async () => {
    await expectTags(api(), '/products', newProduct());
    const category = () => ({ parentId: 1, name: uniqueWord() });
    const feed = await listen(baseUrl());
    await heardBy([feed], api());
    const { id } = await createProduct(api());
    const { body: made } = await api().send('POST', '/categories', category());
    await expectPreconditions(api(), [
      ['PATCH', `/products/${id}`, { stock: 1 }],
      ['DELETE', `/products/${id}`],
      ['DELETE', `/categories/${made.id}`],
    ]);

    const [ofProduct, ofTree] = [{ topic: 'catalogue', id }, { topic: 'catalogue' }];
    expect(await heardBy([feed], api())).toEqual([
      [ofProduct, ofTree, ofProduct, ofProduct, ofTree],
    ]);
    await expectPreconditions(api(), [
      ['POST', '/products', newProduct()],
      ['POST', '/categories', category()],
    ]);
  });

  testCursors(baseUrl, {
    list: 'products',
    sorts: ['price', 'stock', 'name'],
    filters: [['categoryId=2&q=e', 4]],
    make: (name, index) =>
      newProduct({ name, price: (index % 2) * 100_000_000, stock: (index % 2) * 1_000_000 }),
  });

  test('a cursor of another list is refused', async () => {
    const response = await api().send(
      'GET',
      `/products?cursor=${(await api().read('/users')).nextCursor}`,
    );
    expectProblem(response, 400, 'invalid_query', ['cursor']);
    expect(response.body.detail).toContain('another list');
  });
}
