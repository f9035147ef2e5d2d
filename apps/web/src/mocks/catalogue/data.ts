import type { Category, Product } from '@state-lab/shared';
import { sampleCategories, sampleProducts } from '@state-lab/shared/sample-data';
import { Table } from '../table';

export function createCatalogueData() {
  const categories = new Table<Category>('category');
  for (const category of sampleCategories()) {
    categories.put({ ...category, id: categories.nextId() });
  }
  const products = new Table<Product>('product');
  for (const product of sampleProducts()) {
    products.put({ ...product, id: products.nextId(), version: 1 });
  }
  return { categories, products };
}
