import type { NewCategory, NewProduct, ProductPatch } from '@state-lab/shared';

export interface CategoryCreation {
  idempotencyKey: string;
  fields: NewCategory;
}

export interface ProductCreation {
  idempotencyKey: string;
  draftId: string;
  fields: NewProduct;
}

export interface ProductUpdate {
  idempotencyKey: string;
  id: number;
  version: number;
  fields: ProductPatch;
}

export interface ProductDeletion {
  idempotencyKey: string;
  id: number;
}
