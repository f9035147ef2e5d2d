import type { Category, Product } from '@state-lab/shared';
import { CACHE_LIMIT } from '@/implementations/implementation';
import { createPageCacheReducer, type PageCache, type PageCacheAction } from '@/state/page-cache';
import {
  createRequestCacheReducer,
  EMPTY_CACHE,
  type RequestCache,
  type RequestCacheAction,
} from '@/state/request-cache';
import { withPart } from '../requests/with-part';

export interface CatalogueState {
  products: PageCache<Product>;
  categories: RequestCache<Category[]>;
}

export type CatalogueAction =
  | { type: 'products'; action: PageCacheAction<Product> }
  | { type: 'categories'; action: RequestCacheAction<Category[]> }
  | { type: 'productsInvalidated' }
  | { type: 'invalidated' };

export const INITIAL_CATALOGUE: CatalogueState = { products: EMPTY_CACHE, categories: EMPTY_CACHE };

const productsReducer = createPageCacheReducer<Product>({ limit: CACHE_LIMIT });
const categoriesReducer = createRequestCacheReducer<Category[]>({ limit: 1 });

export function catalogueReducer(state: CatalogueState, action: CatalogueAction): CatalogueState {
  switch (action.type) {
    case 'products':
      return withPart(state, 'products', productsReducer(state.products, action.action));
    case 'categories':
      return withPart(state, 'categories', categoriesReducer(state.categories, action.action));
    case 'productsInvalidated':
      return { ...state, products: productsReducer(state.products, { type: 'invalidated' }) };
    case 'invalidated':
      return {
        ...state,
        products: productsReducer(state.products, action),
        categories: categoriesReducer(state.categories, action),
      };
  }
}
