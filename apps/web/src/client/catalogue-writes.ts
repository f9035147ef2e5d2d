import type { NewCategory, NewProduct, ProductPatch } from '@state-lab/shared';

// The catalogue's writes, as the views hand them to an implementation.

export interface CategoryCreation {
  key: string;
  fields: NewCategory;
}

export interface ProductCreation {
  key: string;
  fields: NewProduct;
}

export interface ProductUpdate {
  key: string;
  id: number;
  version: number;
  fields: ProductPatch;
}

export interface Deletion {
  key: string;
  id: number;
  name: string;
}
