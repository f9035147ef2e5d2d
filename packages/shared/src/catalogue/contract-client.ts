import { expect } from 'vitest';
import { uniqueWord } from '../contract/client';

export const newProduct = (fields = {}) => ({
  name: uniqueWord(),
  categoryId: 1,
  price: 1000,
  stock: 100,
  ...fields,
});

export async function createProduct(api, fields = {}) {
  const { status, body } = await api.send('POST', '/products', newProduct(fields));
  expect(status).toBe(201);
  return body;
}
